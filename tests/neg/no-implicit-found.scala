// There is an instance of the type class for Int but none for String.
trait Show[T] { def text(x: T): String }

object NoImplicitFound {
  implicit val showInt: Show[Int] = new Show[Int] { def text(x: Int) = "#" + x }
  def describe[T](x: T)(implicit s: Show[T]) = s.text(x)

  def main(args: Array[String]) {
    println(describe(1))
    println(describe("one")) // error
  }
}
