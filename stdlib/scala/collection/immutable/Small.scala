package scala.collection
package immutable

import mutable.Builder

/** What the smallest sets and maps share. They search an array, and hash nothing. */
private[immutable] object Small {
  final val Limit = 4

  /** Looks for `key` in every `stride`th slot. */
  def indexOf(slots: Array[AnyRef], stride: Int, key: Any): Int = {
    var at = 0
    while (at < slots.length && key != slots(at)) at += stride
    if (at < slots.length) at else -1
  }
}

/** Adds to a small collection until it outgrows `Small.Limit`, then goes on with the faster builder of a trie. */
private[immutable] final class SmallFirstBuilder[A, To <: Iterable[A]](
    empty: To, add: (To, A) => To, large: => Builder[A, To]) extends Builder[A, To] {
  private[this] var small = empty
  private[this] var overflow: Builder[A, To] = null

  def +=(elem: A): this.type = {
    if (overflow ne null) overflow += elem
    else if (small.size <= Small.Limit) small = add(small, elem)
    else overflow = (large ++= small) += elem
    this
  }

  def result(): To = if (overflow eq null) small else overflow.result()

  def clear(): Unit = {
    small = empty
    overflow = null
  }
}
