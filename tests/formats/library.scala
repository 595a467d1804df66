// The source of the stored jars beside it. Each was written by `scalade build --lib --target jvm` in its format's time.
package stored

sealed abstract class Shape[+A]
case class Square[A](side: Int = 3, label: A) extends Shape[A] { def area: Int = side * side }
case object Dot extends Shape[Nothing]

trait Counter {
  type Step <: AnyVal
  private var count = 0
  lazy val name: String = "counter"
  def next(): Int = { count += 1; count }
}

trait Loud extends Counter { override def next(): Int = super.next() * 10 }

object Tools {
  final val Limit = 2
  implicit def sized(side: Int): Square[String] = Square(side, "sized")
  def areas(shapes: Shape[_]*): List[Int] = shapes.toList.map {
    case square: Square[_] => square.area
    case Dot => 0
  }
}
