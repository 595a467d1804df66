package scala.collection

import generic.{Addable, Subtractable}
import mutable.{AddingBuilder, Builder}

/** The operations of a collection without duplicates, in terms of `contains`, `iterator`, `+` and `-`. */
trait SetLike[A, +This <: SetLike[A, This] with Set[A]]
    extends IterableLike[A, This] with Addable[A, This] with Subtractable[A, This] {
  def empty: This
  def contains(elem: A): Boolean
  def +(elem: A): This
  def -(elem: A): This

  override protected[this] def newBuilder: Builder[A, This] = new AddingBuilder[A, This](empty)

  override def isEmpty: Boolean = size == 0
  def apply(elem: A): Boolean = contains(elem)

  def intersect(that: Set[A]): This = filter(elem => that.contains(elem))
  def union(that: Set[A]): This = this.++(that)
  def diff(that: Set[A]): This = this.--(that)
  def &(that: Set[A]): This = intersect(that)
  def |(that: Set[A]): This = union(that)
  def &~(that: Set[A]): This = diff(that)
  @deprecated("use &") def **(that: Set[A]): This = intersect(that)

  def subsetOf(that: Set[A]): Boolean = forall(elem => that.contains(elem))

  override def stringPrefix: String = "Set"
  override def toString(): String = super[IterableLike].toString()
  override def hashCode(): Int = Hashing.unordered(this)

  override def equals(that: Any): Boolean = that match {
    case other: Set[_] =>
      (this eq other) || other.canEqual(this) && size == other.size && {
        // A sorted set or a bit set cannot look up an element of another type.
        try subsetOf(other.asInstanceOf[Set[A]]) catch { case _: ClassCastException => false }
      }
    case _ => false
  }
}
