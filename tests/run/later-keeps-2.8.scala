// Where Scala 2.8 gives a program a meaning, the later additions leave it alone.
object Mine { class ClassTag; def classTag = "mine"; def valueOf(n: Int) = -n }

object Main {
  import Mine._
  implicit def runnable(body: () => Unit): Runnable = new Runnable { def run() { print("view "); body() } }
  def take(any: Any) = "any"
  def take(task: java.util.concurrent.Callable[Int]) = "callable"
  object text { def s(literal: String) = literal.length }
  def unchecked[A: ClassManifest](value: Any) = value match { case _: A @unchecked => "always"; case _ => "never" }

  def main(args: Array[String]) {
    import scala.reflect._
    println(classTag + valueOf(1) + new ClassTag().isInstanceOf[Mine.ClassTag])
    val task: Runnable = () => println("ran")
    task.run()
    println(take(() => 1))
    println(text s"$four")
    println(unchecked[String](1))
  }
}
