class Plain(hidden: Int)
class Heir extends Plain(1) {
  class Inner extends super.Absent // error
  val other = new Plain(2)
  import other.hidden // error
}
object Overloads {
  def twice(s: String): String = s + s
  def twice(n: Int) = twice(n.toString) // error
}
object Halves { def unapply(s: String) = Some((s, s)) }
object Patterns {
  "" match { case Halves(both) => } // error
  trait Term[+T]
  case class Open(n: Int) extends Term[Int]
  final case class Closed(n: Int) extends Term[Int]
  def value[T](term: Term[T]): T = term match {
    case Closed(n) => n
    case Open(n) => n // error
  }
}
