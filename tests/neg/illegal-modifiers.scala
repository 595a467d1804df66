abstract class Holder {
  sealed def a = 1 // error
  abstract def b = 1 // error
  private def c: Int // error
  final def d: Int // error
  abstract override def toString = "" // error
  private override def hashCode = 1 // error
  implicit type T = Int // error
  final sealed class E // error
  override class F // error
  val g_= = 1 // error
}
implicit object Everywhere // error
case class Hidden(private[this] val x: Int) // error
