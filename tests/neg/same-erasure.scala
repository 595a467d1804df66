class Lists {
  def sum(xs: List[Int]) = 1
  def sum(xs: List[Long]) = 2 // error
}
class Box[T] { def put(x: T) {} }
class Strings extends Box[String] {
  def put(x: AnyRef) {} // error
}
