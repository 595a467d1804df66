package scala.collection
package mutable

import scala.annotation.later

/** A last-in, first-out stack in an array. As a sequence, it starts at its top. */
@serializable
class ArrayStack[T] private (private var bottomFirst: ArrayBuffer[T])
    extends scala.collection.Seq[T] with Cloneable[ArrayStack[T]] {
  def this() = this(new ArrayBuffer[T])

  def length: Int = bottomFirst.length
  override def isEmpty: Boolean = length == 0
  def apply(n: Int): T = bottomFirst(length - 1 - n)
  def iterator: Iterator[T] = bottomFirst.reverseIterator

  def push(x: T): Unit = bottomFirst += x
  def +=(x: T): this.type = { push(x); this }
  def ++=(xs: TraversableOnce[T]): this.type = { xs.foreach { elem => push(elem) }; this }

  def pop: T = if (isEmpty) throw new RuntimeException("Stack empty") else bottomFirst.remove(length - 1)
  def top: T = apply(0)
  @deprecated("use top") def peek: T = top
  def dup: Unit = push(top)
  def clear: Unit = bottomFirst.clear()

  /** Pops each element into `f`. */
  def drain(f: T => Unit): Unit = while (!isEmpty) f(pop)

  /** Replaces the two top elements by `f` of the top one and the one below it. */
  def combine(f: (T, T) => T): Unit = push(f(pop, pop))
  def reduceWith(f: (T, T) => T): Unit = while (length > 1) combine(f)

  /** Runs `action`, and then gives the stack its former contents back. */
  def preserving[U](action: => U): U = {
    val saved = bottomFirst.clone()
    try action finally bottomFirst = saved
  }

  override def clone(): ArrayStack[T] = new ArrayStack[T](bottomFirst.clone())
}

@later object ArrayStack {
  def empty[T]: ArrayStack[T] = new ArrayStack[T]

  /** The first argument ends up on top. */
  def apply[T](elems: T*): ArrayStack[T] = empty[T] ++= elems.reverseIterator
}
