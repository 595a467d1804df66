// A recursive method has no declared result type.
object RecursiveMethodNeedsType {
  def factorial(n: Int) = if (n == 0) 1 else n * factorial(n - 1) // error

  def main(args: Array[String]) { println("unreachable") }
}
