// A covariant type parameter is used as the type of a method's parameter.
class Box[+A](content: A) {
  def get: A = content
  def replace(other: A): Box[A] = new Box(other) // error
}

object Variance {
  def main(args: Array[String]) { println(new Box(1).get) }
}
