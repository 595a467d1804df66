package scala.collection
package mutable

import scala.annotation.later
import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A buffer in a circular array: indexing takes constant time, and so does a change at either end, on average. */
@later @serializable
class ArrayDeque[A](initialSize: Int = 16) extends Buffer[A] with IndexedSeq[A]
    with GenericTraversableTemplate[A, ArrayDeque] with BufferLike[A, ArrayDeque[A]]
    with IndexedSeqOptimized[A, ArrayDeque[A]] with Builder[A, ArrayDeque[A]] {
  // The length of the ring is a power of two, so that a mask wraps an index around.
  private[this] var ring = new Array[AnyRef](java.lang.Integer.highestOneBit(Bounds.max(initialSize, 4) * 2 - 1))
  private[this] var front = 0
  private[this] var used = 0

  override def companion: GenericCompanion[ArrayDeque] = ArrayDeque
  def result(): ArrayDeque[A] = this
  override def stringPrefix: String = "ArrayDeque"

  private def slot(index: Int): Int = (front + index) & (ring.length - 1)
  private def checkedSlot(index: Int): Int = if (index < 0 || index >= used) Fail.index(index) else slot(index)

  final def length: Int = used
  override final def isEmpty: Boolean = used == 0
  final def apply(index: Int): A = ring(checkedSlot(index)).asInstanceOf[A]
  final def update(index: Int, elem: A): Unit = ring(checkedSlot(index)) = elem.asInstanceOf[AnyRef]

  private def grow(): Unit = {
    val larger = new Array[AnyRef](Bounds.grown(ring.length, ring.length * 2))
    System.arraycopy(ring, front, larger, 0, ring.length - front)
    System.arraycopy(ring, 0, larger, ring.length - front, front)
    ring = larger
    front = 0
  }

  def +=(elem: A): this.type = {
    if (used == ring.length) grow()
    ring(slot(used)) = elem.asInstanceOf[AnyRef]
    used += 1
    this
  }

  def +=:(elem: A): this.type = {
    if (used == ring.length) grow()
    front = slot(-1)
    ring(front) = elem.asInstanceOf[AnyRef]
    used += 1
    this
  }

  override def ++=(xs: TraversableOnce[A]): this.type = super.++=(if (xs eq this) toList else xs)
  def append(elem: A): this.type = this += elem
  def prepend(elem: A): this.type = this.+=:(elem)

  private def vacate(index: Int): A = {
    if (used == 0) Fail.noElement("empty collection")
    val elem = ring(slot(index))
    ring(slot(index)) = null
    used -= 1
    elem.asInstanceOf[A]
  }

  def removeHead(): A = {
    val elem = vacate(0)
    front = slot(1)
    elem
  }

  def removeLast(): A = vacate(used - 1)
  def removeHeadOption(): Option[A] = if (used == 0) None else Some(removeHead())
  def removeLastOption(): Option[A] = if (used == 0) None else Some(removeLast())
  def removeHeadWhile(p: A => Boolean): immutable.Seq[A] = List.fill(prefixLength(p))(removeHead())
  def removeLastWhile(p: A => Boolean): immutable.Seq[A] = List.fill(reverseIterator.takeWhile(p).size)(removeLast())
  def removeAll(): immutable.Seq[A] = removeHeadWhile(_ => true)
  def removeAllReverse(): immutable.Seq[A] = removeLastWhile(_ => true)
  def clear(): Unit = while (used > 0) removeLast()

  def removeFirst(p: A => Boolean, from: Int = 0): Option[A] = {
    val index = indexWhere(p, from)
    if (index < 0) None else Some(remove(index))
  }

  /** Moves `count` elements from index `from` to index `to`. */
  private def move(from: Int, to: Int, count: Int): Unit =
    if (to < from) for (i <- 0 until count) ring(slot(to + i)) = ring(slot(from + i))
    else for (i <- count - 1 to 0 by -1) ring(slot(to + i)) = ring(slot(from + i))

  // An insertion or a removal moves the shorter side.
  def insertAll(index: Int, elems: scala.collection.Traversable[A]): Unit = {
    if (index < 0 || index > used) Fail.index(index)
    val added = elems.toList
    val count = added.length
    val after = used - index
    if (index < after) { added.foreach(prepend(_)); move(count, 0, index) }
    else { added.foreach(append(_)); move(index, index + count, after) }
    added.foldLeft(index) { (at, elem) => update(at, elem); at + 1 }
  }

  override def remove(index: Int, count: Int): Unit = {
    if (count < 0) Fail.argument("requirement failed: removing negative number of elements: " + count)
    if (count > 0) {
      checkedSlot(index)
      val gone = Bounds.min(count, used - index)
      val after = used - index - gone
      if (index < after) { move(0, gone, index); for (_ <- 0 until gone) removeHead() }
      else { move(index + gone, index, after); for (_ <- 0 until gone) removeLast() }
    }
  }

  def remove(index: Int): A = {
    val elem = apply(index)
    remove(index, 1)
    elem
  }
}

@later object ArrayDeque extends SeqFactory[ArrayDeque] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ArrayDeque[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, ArrayDeque[A]] = new ArrayDeque[A]()
}
