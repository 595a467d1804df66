// One call has too few arguments and one has too many.
object WrongArgumentCount {
  def area(width: Int, height: Int) = width * height

  def main(args: Array[String]) {
    println(area(3)) // error
    println(area(3, 4))
    println(area(3, 4, 5)) // error
  }
}
