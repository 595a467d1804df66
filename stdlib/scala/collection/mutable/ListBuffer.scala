package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory, SeqForwarder}
import immutable.{::, Nil}

/** A buffer in a list. Appending, prepending and `toList` take constant time. */
@serializable
final class ListBuffer[A] extends Buffer[A] with GenericTraversableTemplate[A, ListBuffer]
    with BufferLike[A, ListBuffer[A]] with Builder[A, List[A]] with SeqForwarder[A] {
  private[this] var cells: List[A] = Nil
  private[this] var lastCell: ::[A] = null
  private[this] var used = 0

  /** Whether `toList` has handed out the cells, so that they must be copied before any change. */
  private[this] var shared = false

  override def companion: GenericCompanion[ListBuffer] = ListBuffer
  protected def underlying: immutable.Seq[A] = cells

  override def length: Int = used
  override def isEmpty: Boolean = used == 0
  override def last: A = if (used == 0) Fail.noElement() else lastCell.head
  override def apply(n: Int): A = if (n == used - 1 && n >= 0) lastCell.head else cells(n)
  override def iterator: Iterator[A] = new LinearIterator[A, List[A]](cells).take(used)

  def +=(x: A): this.type = {
    if (shared) unshare()
    val cell = new ::[A](x, Nil)
    if (lastCell eq null) cells = cell else lastCell.tl = cell
    lastCell = cell
    used += 1
    this
  }

  override def ++=(xs: TraversableOnce[A]): this.type = super.++=(if (xs eq this) toList else xs)

  def +=:(x: A): this.type = {
    if (used == 0) this += x
    else { cells = x :: cells; used += 1 }
    this
  }

  private def unshare() {
    val old = cells
    clear()
    old.foreach { elem => this += elem }
  }

  def clear(): Unit = {
    cells = Nil
    lastCell = null
    used = 0
    shared = false
  }

  /** Replaces the `removed` elements from index `at` on by `inserted`. */
  private def splice(at: Int, removed: Int, inserted: List[A]) {
    if (shared) unshare()
    val before = if (at == 0) null else cells.drop(at - 1).asInstanceOf[::[A]]
    val after = (if (at == 0) cells else before.tail).drop(removed)
    val oldLast = lastCell
    lastCell = before
    if (at == 0) cells = Nil else before.tl = Nil
    used -= removed
    inserted.foreach { elem => this += elem }
    if (!after.isEmpty) {
      if (lastCell eq null) cells = after else lastCell.tl = after
      lastCell = oldLast
    }
  }

  def update(n: Int, x: A): Unit = if (n < 0 || n >= used) Fail.index(n) else splice(n, 1, x :: Nil)

  def insertAll(n: Int, seq: scala.collection.Traversable[A]): Unit =
    if (n < 0 || n > used) Fail.index(n) else splice(n, 0, seq.toList)

  def remove(n: Int): A = {
    val elem = apply(n)
    splice(n, 1, Nil)
    elem
  }

  override def remove(n: Int, count: Int): Unit = {
    val at = Bounds.clamp(n, used)
    splice(at, Bounds.clamp(count, used - at), Nil)
  }

  override def toList: List[A] = {
    shared = used > 0
    cells
  }

  def result(): List[A] = toList
  def prependToList(xs: List[A]): List[A] = toList ::: xs
  override def readOnly: List[A] = toList
  override def toSeq: scala.collection.Seq[A] = toList
  override def toIterable: scala.collection.Iterable[A] = toList
  override def toStream: Stream[A] = toList.toStream
  override def stringPrefix: String = "ListBuffer"

  /** A list is read back into new cells, so `lastCell` would not be among them. */
  private def readObject(in: java.io.ObjectInputStream) {
    in.defaultReadObject()
    unshare()
  }
}

object ListBuffer extends SeqFactory[ListBuffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ListBuffer[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, ListBuffer[A]] = new GrowingBuilder[A, ListBuffer[A]](new ListBuffer[A])
}
