// The brace that opens the object is never closed.
object UnclosedBrace {
  def main(args: Array[String]) {
    println("hello")
  } // error
