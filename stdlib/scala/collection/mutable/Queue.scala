package scala.collection
package mutable

import scala.annotation.later

/** A first-in, first-out queue. */
@serializable
class Queue[A] extends MutableList[A] with Cloneable[Queue[A]] {
  @later def this(initialSize: Int) = this()

  def enqueue(elems: A*): Unit = elems.foreach { elem => this += elem }
  def front: A = head

  def dequeue(): A = {
    if (len == 0) Fail.noElement("queue empty")
    val cell = first0
    first0 = cell.next
    len -= 1
    cell.elem
  }

  def dequeueFirst(p: A => Boolean): Option[A] =
    if (len == 0) None else if (p(first0.elem)) Some(dequeue()) else extractFirst(first0, p).map(_.elem)

  def dequeueAll(p: A => Boolean): Seq[A] = {
    val (taken, kept) = toList.partition(p)
    clear()
    kept.foreach { elem => appendElem(elem) }
    new ArrayBuffer[A] ++= taken
  }

  /** Unlinks the first cell after `start` whose element satisfies `p`. */
  def extractFirst(start: LinkedList[A], p: A => Boolean): Option[LinkedList[A]] = {
    var before = start
    while (!before.next.isEmpty && !p(before.next.elem)) before = before.next
    val found = before.next
    if (found.isEmpty) None
    else {
      before.next = found.next
      if (found eq last0) last0 = before
      len -= 1
      Some(found)
    }
  }

  override def clone(): Queue[A] = new Queue[A] ++= this
}

object Queue {
  def apply[A](xs: A*): Queue[A] = new Queue[A] ++= xs

  @later def empty[A]: Queue[A] = new Queue[A]
  @later def from[A](source: TraversableOnce[A]): Queue[A] = new Queue[A] ++= source
  @later def fill[A](n: Int)(elem: => A): Queue[A] = from(Iterator.fill(n)(elem))
  @later def tabulate[A](n: Int)(f: Int => A): Queue[A] = from(Iterator.tabulate(n)(f))
  @later def range(start: Int, end: Int): Queue[Int] = from(Range(start, end))
  @later def iterate[A](start: A, len: Int)(f: A => A): Queue[A] = from(Iterator.iterate(start)(f).take(len))
  @later def unapplySeq[A](queue: Queue[A]): Some[Queue[A]] = Some(queue)
  @later def newBuilder[A]: Builder[A, Queue[A]] = new GrowingBuilder[A, Queue[A]](new Queue[A])
}
