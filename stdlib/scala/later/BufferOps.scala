package scala.later

import scala.annotation.later
import scala.collection.{immutable, mutable}
import scala.collection.generic.{Growable, Shrinkable}

@later final class GrowableOps[A, C](target: C with Growable[A]) {
  def addOne(elem: A): C = { target += elem; target }
  def addAll(elems: TraversableOnce[A]): C = { target ++= elems; target }
}

@later final class ShrinkableOps[A, C](target: C with Shrinkable[A]) {
  def subtractOne(elem: A): C = { target -= elem; target }
  def subtractAll(elems: TraversableOnce[A]): C = { target --= elems; target }
}

@later final class BufferOps[A, B <: mutable.Buffer[A] with mutable.BufferLike[A, B]](
    buffer: mutable.BufferLike[A, B]) {
  private def replacedBy(elems: Iterator[A]): B = {
    val kept = elems.toBuffer[A]
    buffer.clear()
    (buffer ++= kept).repr
  }

  private def atMost(n: Int): Int = scala.collection.Bounds.clamp(n, buffer.length)

  def append(elem: A): B = (buffer += elem).repr
  def appendAll(elems: TraversableOnce[A]): B = (buffer ++= elems).repr
  def prepend(elem: A): B = buffer.+=:(elem).repr
  def filterInPlace(p: A => Boolean): B = replacedBy(buffer.iterator.filter(p))
  def flatMapInPlace(f: A => TraversableOnce[A]): B = replacedBy(buffer.iterator.flatMap(elem => f(elem).toIterator))
  def dropInPlace(n: Int): B = { buffer.trimStart(atMost(n)); buffer.repr }
  def dropRightInPlace(n: Int): B = { buffer.trimEnd(atMost(n)); buffer.repr }
  def takeInPlace(n: Int): B = dropRightInPlace(buffer.length - atMost(n))
  def takeRightInPlace(n: Int): B = dropInPlace(buffer.length - atMost(n))
  def sliceInPlace(start: Int, end: Int): B = { takeInPlace(end); dropInPlace(start) }
  def dropWhileInPlace(p: A => Boolean): B = dropInPlace(buffer.prefixLength(p))
  def takeWhileInPlace(p: A => Boolean): B = takeInPlace(buffer.prefixLength(p))
  def padToInPlace(len: Int, elem: A): B = (buffer ++= Iterator.fill(len - buffer.length)(elem)).repr
  def insertAll(index: Int, elems: TraversableOnce[A]): Unit = buffer.insertAll(index, elems.toList)

  def patchInPlace(from: Int, patch: TraversableOnce[A], replaced: Int): B =
    replacedBy(buffer.iterator.patch(from, patch.toIterator, replaced))
}

@later final class ListBufferOps[A](buffer: mutable.ListBuffer[A]) {
  def mapInPlace(f: A => A): mutable.ListBuffer[A] =
    new BufferOps[A, mutable.ListBuffer[A]](buffer).flatMapInPlace(elem => f(elem) :: Nil)
}

@later final class QueueOps[A](queue: mutable.Queue[A]) {
  def enqueueAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def append(elem: A): mutable.Queue[A] = queue += elem
  def appendAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def prepend(elem: A): mutable.Queue[A] = queue.+=:(elem)
  def removeHead(): A = queue.dequeue()
  def removeHeadOption(): Option[A] = if (queue.isEmpty) None else Some(queue.dequeue())
  def removeAll(): immutable.Seq[A] = dequeueWhile(_ => true)
  def filterInPlace(p: A => Boolean): mutable.Queue[A] = { queue.dequeueAll(elem => !p(elem)); queue }
  def dequeueWhile(p: A => Boolean): immutable.Seq[A] = List.fill(queue.prefixLength(p))(queue.dequeue())
}

@later final class StackOps[A](stack: mutable.Stack[A]) {
  /** Adds at the end of the sequence, which is the bottom of the stack. */
  def addOne(elem: A): mutable.Stack[A] = addAll(elem :: Nil)
  def addAll(elems: TraversableOnce[A]): mutable.Stack[A] = { stack.elems = stack.elems ::: elems.toList; stack }
  def +=(elem: A): mutable.Stack[A] = addOne(elem)
  def append(elem: A): mutable.Stack[A] = addOne(elem)
  def prepend(elem: A): mutable.Stack[A] = stack.push(elem)
  def update(index: Int, elem: A): Unit = stack.elems = stack.elems.updated(index, elem)
  def removeHead(): A = stack.pop()
  def popAll(): immutable.Seq[A] = popWhile(_ => true)
  def removeAll(): immutable.Seq[A] = popAll()
  def popWhile(p: A => Boolean): immutable.Seq[A] = List.fill(stack.prefixLength(p))(stack.pop())
}

@later final class PriorityQueueOps[A](queue: mutable.PriorityQueue[A]) {
  def dequeueAll[B >: A]: immutable.Seq[B] = Vector.fill[B](queue.length)(queue.dequeue())
  def mapInPlace(f: A => A): mutable.PriorityQueue[A] = queue ++= dequeueAll[A].map(f)
}

@later final class ImmutableQueueOps[A](queue: immutable.Queue[A]) {
  def enqueueAll[B >: A](elems: Iterable[B]): immutable.Queue[B] =
    elems.foldLeft[immutable.Queue[B]](queue)((longer, elem) => longer.enqueue[B](elem))

  def dequeueOption: Option[(A, immutable.Queue[A])] = if (queue.isEmpty) None else Some(queue.dequeue)
}
