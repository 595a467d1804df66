package scala.collection
package mutable

import scala.annotation.later
import generic.Growable

/** A queue that hands out its greatest element first: a binary heap in the slots from 1 on.
  * `iterator` and `toList` go by priority; `foreach` and `apply` follow the heap.
  */
@serializable
class PriorityQueue[A](implicit ord: Ordering[A]) extends Seq[A] with SeqLike[A, PriorityQueue[A]] with Growable[A]
    with Cloneable[PriorityQueue[A]] with Builder[A, PriorityQueue[A]] {
  private var heap = new Array[AnyRef](16)
  private var used = 0

  override protected[this] def newBuilder: PriorityQueue[A] = new PriorityQueue[A]()(ord)
  def result(): PriorityQueue[A] = clone()

  override def length: Int = used
  override def isEmpty: Boolean = used == 0

  private def less(a: AnyRef, b: AnyRef): Boolean = ord.lt(a.asInstanceOf[A], b.asInstanceOf[A])

  /** Moves the element in slot `m` towards the root, as far as it belongs. */
  protected def fixUp(as: Array[AnyRef], m: Int): Unit = {
    val rising = as(m)
    var hole = m
    while (hole > 1 && less(as(hole >> 1), rising)) { as(hole) = as(hole >> 1); hole >>= 1 }
    as(hole) = rising
  }

  /** Moves the element in slot `m` away from the root, within the slots up to `n`. */
  protected def fixDown(as: Array[AnyRef], m: Int, n: Int): Unit = {
    val sinking = as(m)
    var hole = m
    var child = 2 * m
    while (child <= n) {
      if (child < n && less(as(child), as(child + 1))) child += 1
      if (less(sinking, as(child))) { as(hole) = as(child); hole = child; child *= 2 } else child = n + 1
    }
    as(hole) = sinking
  }

  def +=(elem: A): this.type = {
    used += 1
    if (used == heap.length) heap = Slots.resized(heap, Bounds.grown(heap.length, used + 1))
    heap(used) = elem.asInstanceOf[AnyRef]
    fixUp(heap, used)
    this
  }

  def enqueue(elems: A*): Unit = elems.foreach { elem => this += elem }
  def ++(xs: TraversableOnce[A]): PriorityQueue[A] = clone() ++= xs

  def dequeue(): A = {
    if (used == 0) Fail.noElement("no element to remove from heap")
    val greatest = heap(1)
    heap(1) = heap(used)
    heap(used) = null
    used -= 1
    fixDown(heap, 1, used)
    greatest.asInstanceOf[A]
  }

  def max: A = if (used == 0) Fail.noElement("queue is empty") else heap(1).asInstanceOf[A]
  override def head: A = max

  def clear(): Unit = {
    Slots.erase(heap, 1, used + 1)
    used = 0
  }

  def apply(idx: Int): A = if (idx < 0 || idx >= length) Fail.index(idx) else iterator.drop(idx).next()

  def update(idx: Int, elem: A): Unit = {
    if (idx < 0 || idx >= length) Fail.index(idx)
    val greater = List.fill(idx)(dequeue())
    dequeue()
    (this += elem) ++= greater
  }

  override def foreach[U](f: A => U): Unit = {
    var i = 1
    while (i <= used) { f(heap(i).asInstanceOf[A]); i += 1 }
  }

  override def iterator: Iterator[A] = {
    val rest = clone()
    Iterator.fill(used)(rest.dequeue())
  }

  override def toList: List[A] = iterator.toList
  override def reverseIterator: Iterator[A] = toList.reverseIterator
  override def reverse: PriorityQueue[A] = new PriorityQueue[A]()(ord.reverse) ++= this
  def toQueue: Queue[A] = new Queue[A] ++= iterator

  override def clone(): PriorityQueue[A] = {
    val twin = newBuilder
    twin.heap = heap.clone()
    twin.used = used
    twin
  }

  override def hashCode(): Int = Fail.unsupported("unsuitable as hash key")
  override def toString(): String = iterator.mkString("PriorityQueue(", ", ", ")")

  @deprecated("use +=") def +(elem: A): PriorityQueue[A] = clone() += elem
  @deprecated("use +=") def +(elem1: A, elem2: A, elems: A*): PriorityQueue[A] = clone().+=(elem1, elem2, elems: _*)
}

@later object PriorityQueue {
  def empty[A](implicit ord: Ordering[A]): PriorityQueue[A] = new PriorityQueue[A]()(ord)
  def apply[A](elems: A*)(implicit ord: Ordering[A]): PriorityQueue[A] = from(elems)(ord)
  def from[A](source: TraversableOnce[A])(implicit ord: Ordering[A]): PriorityQueue[A] = empty[A](ord) ++= source
  def newBuilder[A](implicit ord: Ordering[A]): Builder[A, PriorityQueue[A]] = empty[A](ord)
}
