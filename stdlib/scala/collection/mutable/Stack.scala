package scala.collection
package mutable

import scala.annotation.later
import immutable.Nil

/** A last-in, first-out stack in a list. As a sequence, it starts at its top. */
@serializable
class Stack[A] private (var elems: List[A]) extends scala.collection.Seq[A] with Cloneable[Stack[A]] {
  def this() = this(Nil)
  @later def this(initialSize: Int) = this(Nil)

  override def isEmpty: Boolean = elems.isEmpty

  // `depth` is the length of `counted`. Anyone may assign to `elems`, so it holds only while the two are one list.
  private[this] var counted: List[A] = Nil
  private[this] var depth = 0

  override def length: Int = {
    if (counted ne elems) { counted = elems; depth = elems.length }
    depth
  }

  private def become(next: List[A], growth: Int): Unit = {
    if (counted eq elems) { counted = next; depth += growth }
    elems = next
  }

  override def apply(index: Int): A = elems(index)
  override def iterator: Iterator[A] = elems.iterator
  override def toList: List[A] = elems

  def push(elem: A): this.type = { become(elem :: elems, 1); this }
  def push(elem1: A, elem2: A, elems: A*): this.type = pushAll(elem1 :: elem2 :: elems.toList)
  def pushAll(xs: TraversableOnce[A]): this.type = { xs.foreach { elem => push(elem) }; this }
  @deprecated("use pushAll") def ++=(xs: TraversableOnce[A]): this.type = pushAll(xs)

  def top: A = elems.head

  def pop(): A = {
    val elem = elems.head
    become(elems.tail, -1)
    elem
  }

  def clear(): Unit = { elems = Nil; counted = Nil; depth = 0 }
  override def clone(): Stack[A] = new Stack[A](elems)
}

object Stack {
  /** The last argument ends up on top. */
  def apply[A](xs: A*): Stack[A] = new Stack[A].pushAll(xs)

  @later def empty[A]: Stack[A] = new Stack[A]

  /** The first element ends up on top. */
  @later def from[A](source: TraversableOnce[A]): Stack[A] = new Stack[A](source.toList)
  @later def fill[A](n: Int)(elem: => A): Stack[A] = from(Iterator.fill(n)(elem))
  @later def tabulate[A](n: Int)(f: Int => A): Stack[A] = from(Iterator.tabulate(n)(f))
  @later def range(start: Int, end: Int): Stack[Int] = from(Range(start, end))
  @later def unapplySeq[A](stack: Stack[A]): Some[Stack[A]] = Some(stack)
  @later def newBuilder[A]: Builder[A, Stack[A]] = new ListBuffer[A].mapResult(elems => from(elems))
}
