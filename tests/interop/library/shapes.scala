package shapes

import scala.reflect.{BeanProperty, BooleanBeanProperty}

trait Shape {
  def area: Double
  def describe: String = "area " + area
}

@SerialVersionUID(7L) case class Square(side: Int = 3) extends Shape { def area: Double = side * side }

@serializable @cloneable class Settings {
  @BeanProperty var title: String = "none"
  @BooleanBeanProperty @volatile var open: Boolean = false
  @transient var cache: String = "warm"
  def copy: Settings = clone().asInstanceOf[Settings]
  @Deprecated @native def probe(): Int
}

class Box[A <: Shape](val content: A) {
  type Content = A
  class Lid[B]
  def lids[F[_]](holder: Holder[F]): Holder[Lid] = null
  def all: List[A] = List(content, content)
}

class Holder[F[_]]

object Shapes {
  implicit def squareOf(side: Int): Square = Square(side)
  def total(shapes: java.util.List[_ <: Shape]): Double = (0 until shapes.size).map(shapes.get(_).area).sum
  @throws(classOf[java.io.IOException]) def load(name: String): Shape = throw new java.io.IOException(name)
}
