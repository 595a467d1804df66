package geometry

case class Point(x: Int, y: Int, z: Int)
object Flat { case class Point(x: Int, y: Int) }
