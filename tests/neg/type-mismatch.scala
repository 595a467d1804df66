// A String is given where an Int is required, and an Int is returned where a String is.
object TypeMismatch {
  def label(n: Int): String = n // error

  def main(args: Array[String]) {
    val count: Int = "three" // error
    println(label(count))
  }
}
