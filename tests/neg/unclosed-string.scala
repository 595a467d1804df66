// A string literal is still open at the end of its line.
object UnclosedString {
  def main(args: Array[String]) {
    val greeting = "hello // error
    println(greeting)
  }
}
