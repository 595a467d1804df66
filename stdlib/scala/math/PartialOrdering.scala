package scala.math

/** An equivalence relation. */
trait Equiv[T] {
  def equiv(x: T, y: T): Boolean
}

/** An order on `T` in which some pairs are not comparable. */
trait PartialOrdering[T] extends Equiv[T] { forward =>
  def tryCompare(x: T, y: T): Option[Int]
  def lteq(x: T, y: T): Boolean

  def gteq(x: T, y: T): Boolean = lteq(y, x)
  def lt(x: T, y: T): Boolean = lteq(x, y) && !equiv(x, y)
  def gt(x: T, y: T): Boolean = gteq(x, y) && !equiv(x, y)
  def equiv(x: T, y: T): Boolean = lteq(x, y) && lteq(y, x)

  def reverse: PartialOrdering[T] = new PartialOrdering[T] {
    def tryCompare(x: T, y: T): Option[Int] = forward.tryCompare(y, x)
    def lteq(x: T, y: T): Boolean = forward.lteq(y, x)
    override def reverse: PartialOrdering[T] = forward
  }
}
