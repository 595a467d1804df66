package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.{Builder, ListBuffer}

/** A last-in, first-out stack. As a sequence, it starts at its top. */
@serializable
class Stack[+A] protected (protected val elems: List[A])
    extends LinearSeq[A] with GenericTraversableTemplate[A, Stack] with LinearSeqOptimized[A, Stack[A]] {
  def this() = this(Nil)

  override def companion: GenericCompanion[Stack] = Stack

  override def isEmpty: Boolean = elems.isEmpty
  override def head: A = elems.head
  override def tail: Stack[A] = new Stack(elems.tail)
  override def iterator: Iterator[A] = elems.iterator
  override def foreach[U](f: A => U): Unit = elems.foreach(f)

  def push[B >: A](elem: B): Stack[B] = new Stack[B](elem :: elems)
  def push[B >: A](elem1: B, elem2: B, elems: B*): Stack[B] = pushAll(elem1 :: elem2 :: elems.toList)
  def pushAll[B >: A](xs: TraversableOnce[B]): Stack[B] = new Stack[B](elems.reverse_:::(xs.toList))

  def top: A = if (isEmpty) Fail.noElement("top of empty stack") else head
  def pop: Stack[A] = if (isEmpty) Fail.noElement("pop of empty stack") else tail

  def pop2: (A, Stack[A]) = {
    val rest = pop
    (head, rest)
  }

  override def stringPrefix: String = "Stack"
}

object Stack extends SeqFactory[Stack] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Stack[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Stack[A]] = new ListBuffer[A].mapResult(elems => new Stack[A](elems))

  @deprecated("use Stack.empty") val Empty: Stack[Nothing] = new Stack[Nothing]
}
