// A concrete class leaves one of its trait's methods undefined.
trait Shape {
  def area: Double
  def perimeter: Double
}

class Square(side: Double) extends Shape { // error
  def area = side * side
}

object UnimplementedAbstractMember {
  def main(args: Array[String]) { println(new Square(2).area) }
}
