package scala.collection
package mutable

/** A linked list that knows its length and its last cell, so that it can grow at both ends in constant time. */
@serializable
class MutableList[A] extends LinearSeq[A] with LinearSeqOptimized[A, MutableList[A]] with Builder[A, MutableList[A]] {
  protected var first0: LinkedList[A] = new LinkedList[A]

  /** The cell of the last element; meaningless while the list is empty. */
  protected var last0: LinkedList[A] = first0
  protected var len: Int = 0

  override protected[this] def newBuilder: MutableList[A] = new MutableList[A]
  def result(): MutableList[A] = this

  override def isEmpty: Boolean = len == 0
  override def length: Int = len
  override def head: A = if (len == 0) Fail.noElement() else first0.elem
  override def last: A = if (len == 0) Fail.noElement() else last0.elem

  /** Shares its cells with this list. */
  override def tail: MutableList[A] = {
    if (len == 0) Fail.argument("requirement failed: tail of empty list")
    val rest = new MutableList[A]
    if (len > 1) { rest.first0 = first0.next; rest.last0 = last0; rest.len = len - 1 }
    rest
  }

  override def drop(n: Int): MutableList[A] = newBuilder ++= iterator.drop(n)
  override def apply(n: Int): A = first0(n)
  def update(n: Int, x: A): Unit = first0(n) = x
  def get(n: Int): Option[A] = first0.get(n)
  override def iterator: Iterator[A] = first0.iterator
  override def foreach[U](f: A => U): Unit = iterator.foreach(f)

  protected def prependElem(elem: A): Unit = {
    first0 = new LinkedList(elem, first0)
    if (len == 0) last0 = first0
    len += 1
  }

  protected def appendElem(elem: A): Unit =
    if (len == 0) prependElem(elem)
    else {
      val cell = new LinkedList(elem, last0.next)
      last0.next = cell
      last0 = cell
      len += 1
    }

  def +=(elem: A): this.type = { appendElem(elem); this }
  def +=:(elem: A): this.type = { prependElem(elem); this }
  override def ++=(xs: TraversableOnce[A]): this.type = super.++=(if (xs eq this) toList else xs)

  def clear(): Unit = {
    first0 = new LinkedList[A]
    last0 = first0
    len = 0
  }

  @deprecated("use clear") def reset(): Unit = clear()
}
