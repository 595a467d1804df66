package scala.collection
package mutable

import generic.{Addable, Growable}

/** Collects elements, and then makes a `To` of them. */
trait Builder[-Elem, +To] extends Growable[Elem] {
  def +=(elem: Elem): this.type
  def clear(): Unit
  def result(): To

  /** Says how many elements to expect in all. It need not be right. */
  def sizeHint(size: Int): Unit = ()

  /** Expects `delta` more elements than `coll` has, if that is cheap to find out. */
  def sizeHint(coll: TraversableLike[_, _], delta: Int = 0): Unit =
    if (coll.isInstanceOf[scala.collection.IndexedSeqLike[_, _]]) sizeHint(coll.size + delta)

  def sizeHintBounded(size: Int, boundingColl: TraversableLike[_, _]): Unit =
    if (boundingColl.isInstanceOf[scala.collection.IndexedSeqLike[_, _]]) sizeHint(Bounds.min(size, boundingColl.size))

  def mapResult[NewTo](f: To => NewTo): Builder[Elem, NewTo] = new MappedBuilder[Elem, To, NewTo](this, f)
}

private[mutable] class MappedBuilder[-Elem, From, +To](inner: Builder[Elem, From], f: From => To)
    extends Builder[Elem, To] {
  def +=(elem: Elem): this.type = { inner += elem; this }
  override def ++=(xs: TraversableOnce[Elem]): this.type = { inner ++= xs; this }
  override def sizeHint(size: Int): Unit = inner.sizeHint(size)
  def clear(): Unit = inner.clear()
  def result(): To = f(inner.result())
}

/** Builds an immutable collection through its `+`. */
class AddingBuilder[Elem, To <: Addable[Elem, To] with scala.collection.Iterable[Elem] with IterableLike[Elem, To]](
    empty: To) extends Builder[Elem, To] {
  protected var elems: To = empty

  def +=(x: Elem): this.type = { elems += x; this }
  def clear(): Unit = elems = empty
  def result(): To = elems
}

class SetBuilder[A, Coll <: Addable[A, Coll] with scala.collection.Iterable[A] with IterableLike[A, Coll]](empty: Coll)
    extends AddingBuilder[A, Coll](empty)

/** Builds a map through its `+`, which must keep the kind of the map. */
class MapBuilder[A, B, Coll <: scala.collection.Map[A, B] with scala.collection.MapLike[A, B, Coll]](empty: Coll)
    extends Builder[(A, B), Coll] {
  protected var elems: Coll = empty

  def +=(x: (A, B)): this.type = { elems = (elems + x).asInstanceOf[Coll]; this }
  def clear(): Unit = elems = empty
  def result(): Coll = elems
}

/** Builds a mutable collection through its `+=`. */
class GrowingBuilder[Elem, To <: Growable[Elem]](empty: To) extends Builder[Elem, To] {
  protected var elems: To = empty

  def +=(x: Elem): this.type = { elems.+=(x); this }
  def clear(): Unit = elems.clear()
  def result(): To = elems
}

/** Keeps the collections that it is given without looking into them. */
abstract class LazyBuilder[Elem, +To] extends Builder[Elem, To] {
  protected var parts: ListBuffer[TraversableOnce[Elem]] = new ListBuffer[TraversableOnce[Elem]]

  def +=(x: Elem): this.type = this ++= (x :: immutable.Nil)
  override def ++=(xs: TraversableOnce[Elem]): this.type = { parts += xs; this }
  def result(): To
  def clear(): Unit = parts.clear()
}
