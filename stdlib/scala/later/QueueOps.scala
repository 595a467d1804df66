package scala.later

import scala.annotation.later
import scala.collection.{Fail, immutable, mutable}

/** The transformations of a mutable queue or stack, whose results in 2.8 are plain sequences. */
@later sealed abstract class RebuildingOps[A, CC[_]](xs: Seq[A]) {
  protected def from[B](elems: TraversableOnce[B]): CC[B]

  final def ++(that: TraversableOnce[A]): CC[A] = from(xs.iterator ++ that.toIterator)
  final def :+(elem: A): CC[A] = this ++ (elem :: Nil)
  final def map[B](f: A => B): CC[B] = from(xs.iterator.map(f))
  final def filter(p: A => Boolean): CC[A] = from(xs.iterator.filter(p))
  final def filterNot(p: A => Boolean): CC[A] = from(xs.iterator.filterNot(p))
  final def slice(start: Int, end: Int): CC[A] = from(xs.iterator.slice(start, end))
  final def take(n: Int): CC[A] = from(xs.iterator.take(n))
  final def drop(n: Int): CC[A] = from(xs.iterator.drop(n))
  final def tail: CC[A] = from(xs.tail)
  final def reverse: CC[A] = from(xs.reverseIterator)
}

@later final class QueueOps[A](queue: mutable.Queue[A]) extends RebuildingOps[A, mutable.Queue](queue) {
  protected def from[B](elems: TraversableOnce[B]): mutable.Queue[B] = mutable.Queue.from(elems)

  def enqueue(elem: A): mutable.Queue[A] = queue += elem
  def enqueueAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def append(elem: A): mutable.Queue[A] = queue += elem
  def appendAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def prepend(elem: A): mutable.Queue[A] = queue.+=:(elem)
  def removeHead(): A = queue.dequeue()
  def removeHeadOption(): Option[A] = if (queue.isEmpty) None else Some(queue.dequeue())
  def removeLast(): A = remove(queue.length - 1)
  def removeLastOption(): Option[A] = if (queue.isEmpty) None else Some(removeLast())

  def remove(index: Int): A = {
    var seen = -1
    queue.dequeueFirst { _ => seen += 1; seen == index }.getOrElse(Fail.index(index))
  }

  def -=(elem: A): mutable.Queue[A] = { queue.dequeueFirst(_ == elem); queue }
  def removeAll(): immutable.Seq[A] = dequeueWhile(_ => true)
  def filterInPlace(p: A => Boolean): mutable.Queue[A] = { queue.dequeueAll(elem => !p(elem)); queue }
  def dequeueWhile(p: A => Boolean): immutable.Seq[A] = List.fill(queue.prefixLength(p))(queue.dequeue())
}

@later final class StackOps[A](stack: mutable.Stack[A]) extends RebuildingOps[A, mutable.Stack](stack) {
  protected def from[B](elems: TraversableOnce[B]): mutable.Stack[B] = mutable.Stack.from(elems)

  /** Adds at the end of the sequence, which is the bottom of the stack. */
  def addOne(elem: A): mutable.Stack[A] = addAll(elem :: Nil)
  def addAll(elems: TraversableOnce[A]): mutable.Stack[A] = { stack.elems = stack.elems ::: elems.toList; stack }
  def +=(elem: A): mutable.Stack[A] = addOne(elem)
  def append(elem: A): mutable.Stack[A] = addOne(elem)
  def prepend(elem: A): mutable.Stack[A] = stack.push(elem)
  def update(index: Int, elem: A): Unit = stack.elems = stack.elems.updated(index, elem)
  def removeHead(): A = stack.pop()
  def removeLast(): A = { val bottom = stack.last; stack.elems = stack.elems.init; bottom }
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
