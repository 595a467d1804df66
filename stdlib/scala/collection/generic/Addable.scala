package scala.collection
package generic

/** A collection whose `+` gives a new one with a further element. */
trait Addable[A, +Repr <: Addable[A, Repr]] {
  protected def repr: Repr
  def +(elem: A): Repr
  def +(elem1: A, elem2: A, elems: A*): Repr = this + elem1 + elem2 ++ elems
  def ++(xs: TraversableOnce[A]): Repr = xs.foldLeft[Repr](repr)(_ + _)
}

/** A collection whose `-` gives a new one without an element. */
trait Subtractable[A, +Repr <: Subtractable[A, Repr]] {
  protected def repr: Repr
  def -(elem: A): Repr
  def -(elem1: A, elem2: A, elems: A*): Repr = this - elem1 - elem2 -- elems
  def --(xs: TraversableOnce[A]): Repr = xs.foldLeft[Repr](repr)(_ - _)
}
