// A misspelt value, and a type that was never imported.
object UnknownName {
  def fill(buffer: ListBuffer[Int]) {} // error

  def main(args: Array[String]) {
    val total = 10
    println(totl) // error
  }
}
