import scala.annotation.unchecked.uncheckedVariance
class Cell[T]
abstract class Slot[+A] { var current: A } // error
abstract class Out[+A] {
  def put(x: A) // error
  def array: Array[A] // error
  def upper[B <: A](x: B) // error
  type Consumer = A => Unit
  def consumer: Consumer // error
  class Inner extends Cell[A] // error
  def lower[B >: A](x: B): Out[B]
  def each(f: A => Unit)
  def trusted(x: A @uncheckedVariance)
  private[this] def own(x: A) {}
}
abstract class In[-A] {
  def get: A // error
}
