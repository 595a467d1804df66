package scala.later

import scala.annotation.later
import scala.collection.{Fail, immutable, mutable}

/** In later versions a mutable queue or stack is an `ArrayDeque`, and its transformations keep its kind. */
@later sealed abstract class DequeOps[A, CC[_]](xs: Seq[A]) {
  protected def from[B](elems: TraversableOnce[B]): CC[B]

  /** Replaces all the elements. */
  protected def refilled(elems: Seq[A]): CC[A]

  def removeHead(): A
  def removeLast(): A

  final def ++(that: TraversableOnce[A]): CC[A] = from(xs.iterator ++ that.toIterator)
  final def :+(elem: A): CC[A] = this ++ (elem :: Nil)
  final def map[B](f: A => B): CC[B] = from(xs.iterator.map(f))
  final def appended(elem: A): CC[A] = this :+ elem
  final def prepended(elem: A): CC[A] = from(Iterator.single(elem) ++ xs.iterator)
  final def flatMap[B](f: A => TraversableOnce[B]): CC[B] = from(xs.iterator.flatMap(elem => f(elem).toIterator))
  final def filter(p: A => Boolean): CC[A] = from(xs.iterator.filter(p))
  final def filterNot(p: A => Boolean): CC[A] = from(xs.iterator.filterNot(p))
  final def slice(start: Int, end: Int): CC[A] = from(xs.iterator.slice(start, end))
  final def take(n: Int): CC[A] = from(xs.iterator.take(n))
  final def drop(n: Int): CC[A] = from(xs.iterator.drop(n))
  final def tail: CC[A] = from(xs.tail)
  final def reverse: CC[A] = from(xs.reverseIterator)
  final def init: CC[A] = from(xs.toList.init)
  final def takeRight(n: Int): CC[A] = drop(xs.length - (n max 0))
  final def dropRight(n: Int): CC[A] = take(xs.length - (n max 0))
  final def takeWhile(p: A => Boolean): CC[A] = from(xs.iterator.takeWhile(p))
  final def dropWhile(p: A => Boolean): CC[A] = from(xs.iterator.dropWhile(p))
  final def splitAt(n: Int): (CC[A], CC[A]) = (take(n), drop(n))
  final def span(p: A => Boolean): (CC[A], CC[A]) = splitAt(xs.prefixLength(p))
  final def collect[B](pf: PartialFunction[A, B]): CC[B] = from(xs.iterator.collect(pf))
  final def zipWithIndex: CC[(A, Int)] = from(xs.iterator.zipWithIndex)
  final def distinct: CC[A] = from(xs.toList.distinct)
  final def sorted[B >: A](implicit ord: Ordering[B]): CC[A] = from(xs.toList.sorted[B](ord))
  final def sortBy[B](f: A => B)(implicit ord: Ordering[B]): CC[A] = from(xs.toList.sortBy(f)(ord))
  final def sortWith(lt: (A, A) => Boolean): CC[A] = from(xs.toList.sortWith(lt))

  final def partition(p: A => Boolean): (CC[A], CC[A]) = {
    val (chosen, others) = xs.toList.partition(p)
    (from(chosen), from(others))
  }

  /** Makes a change in a copy of the elements, which takes linear time. */
  private def edited[R](edit: mutable.ArrayDeque[A] => R): R = {
    val copy = new mutable.ArrayDeque[A] ++= xs
    val result = edit(copy)
    refilled(copy)
    result
  }

  final def removeHeadOption(): Option[A] = if (xs.isEmpty) None else Some(removeHead())
  final def removeLastOption(): Option[A] = if (xs.isEmpty) None else Some(removeLast())
  final def removeHeadWhile(p: A => Boolean): immutable.Seq[A] = List.fill(xs.prefixLength(p))(removeHead())
  final def removeLastWhile(p: A => Boolean): immutable.Seq[A] = edited(_.removeLastWhile(p))
  final def removeAll(): immutable.Seq[A] = removeHeadWhile(_ => true)
  final def removeAll(p: A => Boolean): Seq[A] = edited(new ArrayDequeOps(_).removeAll(p))
  final def removeAllReverse(): immutable.Seq[A] = removeAll().reverse
  final def removeFirst(p: A => Boolean, from: Int = 0): Option[A] = edited(_.removeFirst(p, from))
  final def remove(index: Int): A = if (index == 0 && !xs.isEmpty) removeHead() else edited(_.remove(index))
  final def remove(index: Int, count: Int): Unit = edited(_.remove(index, count))
  final def insert(index: Int, elem: A): Unit = insertAll(index, elem :: Nil)
  final def insertAll(index: Int, elems: TraversableOnce[A]): Unit = edited(_.insertAll(index, elems.toList))

  final def -=(elem: A): CC[A] = this --= (elem :: Nil)
  final def --=(elems: TraversableOnce[A]): CC[A] = refilled(xs.diff(elems.toList))
  final def subtractOne(elem: A): CC[A] = this -= elem
  final def subtractAll(elems: TraversableOnce[A]): CC[A] = this --= elems
  final def prependAll(elems: TraversableOnce[A]): CC[A] = refilled(elems.toList ++ xs)
  final def ++=:(elems: TraversableOnce[A]): CC[A] = prependAll(elems)

  final def mapInPlace(f: A => A): CC[A] = refilled(xs.toList.map(f))
  final def filterInPlace(p: A => Boolean): CC[A] = refilled(xs.toList.filter(p))
  final def dropInPlace(n: Int): CC[A] = refilled(xs.toList.drop(n))
  final def dropRightInPlace(n: Int): CC[A] = refilled(xs.toList.dropRight(n))
  final def dropWhileInPlace(p: A => Boolean): CC[A] = refilled(xs.toList.dropWhile(p))
  final def takeInPlace(n: Int): CC[A] = refilled(xs.toList.take(n))
  final def takeRightInPlace(n: Int): CC[A] = refilled(xs.toList.takeRight(n))
  final def takeWhileInPlace(p: A => Boolean): CC[A] = refilled(xs.toList.takeWhile(p))
  final def flatMapInPlace(f: A => TraversableOnce[A]): CC[A] = refilled(xs.toList.flatMap(f(_).toList))
  final def sliceInPlace(start: Int, end: Int): CC[A] = refilled(xs.toList.slice(start, end))
  final def padToInPlace(len: Int, elem: A): CC[A] = refilled(xs.toList.padTo(len, elem))
  final def trimStart(n: Int): Unit = dropInPlace(n)
  final def trimEnd(n: Int): Unit = dropRightInPlace(n)
  final def sortInPlace[B >: A]()(implicit ord: Ordering[B]): CC[A] = refilled(xs.toList.sorted[B](ord))
  final def sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): CC[A] = refilled(xs.toList.sortBy(f)(ord))
  final def sortInPlaceWith(lt: (A, A) => Boolean): CC[A] = refilled(xs.toList.sortWith(lt))
}

@later final class QueueOps[A](queue: mutable.Queue[A]) extends DequeOps[A, mutable.Queue](queue) {
  protected def from[B](elems: TraversableOnce[B]): mutable.Queue[B] = mutable.Queue.from(elems)
  protected def refilled(elems: Seq[A]): mutable.Queue[A] = { queue.clear(); queue ++= elems }

  def enqueue(elem: A): mutable.Queue[A] = queue += elem
  def enqueueAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def append(elem: A): mutable.Queue[A] = queue += elem
  def appendAll(elems: TraversableOnce[A]): mutable.Queue[A] = queue ++= elems
  def prepend(elem: A): mutable.Queue[A] = queue.+=:(elem)
  def removeHead(): A = queue.dequeue()
  def dequeueWhile(p: A => Boolean): immutable.Seq[A] = removeHeadWhile(p)

  def removeLast(): A = {
    var left = queue.length
    queue.dequeueFirst { _ => left -= 1; left == 0 }.getOrElse(Fail.noElement("empty collection"))
  }
}

@later final class StackOps[A](stack: mutable.Stack[A]) extends DequeOps[A, mutable.Stack](stack) {
  protected def from[B](elems: TraversableOnce[B]): mutable.Stack[B] = mutable.Stack.from(elems)
  protected def refilled(elems: Seq[A]): mutable.Stack[A] = { stack.elems = elems.toList; stack }

  /** Adds at the end of the sequence, which is the bottom of the stack. */
  def addOne(elem: A): mutable.Stack[A] = addAll(elem :: Nil)
  def addAll(elems: TraversableOnce[A]): mutable.Stack[A] = refilled(stack.elems ::: elems.toList)
  def +=(elem: A): mutable.Stack[A] = addOne(elem)
  def append(elem: A): mutable.Stack[A] = addOne(elem)
  def appendAll(elems: TraversableOnce[A]): mutable.Stack[A] = addAll(elems)
  def prepend(elem: A): mutable.Stack[A] = stack.push(elem)
  def +=:(elem: A): mutable.Stack[A] = stack.push(elem)
  def update(index: Int, elem: A): Unit = stack.elems = stack.elems.updated(index, elem)
  def removeHead(): A = stack.pop()
  def removeLast(): A = { val bottom = stack.last; stack.elems = stack.elems.init; bottom }
  def popAll(): immutable.Seq[A] = removeAll()
  def popWhile(p: A => Boolean): immutable.Seq[A] = removeHeadWhile(p)
}

@later final class ArrayStackOps[A](stack: mutable.ArrayStack[A]) {
  def pop(): A = stack.pop
  def clear(): Unit = stack.clear
}

@later final class ArrayDequeOps[A](deque: mutable.ArrayDeque[A]) {
  def removeAll(p: A => Boolean): Seq[A] = {
    val (removed, kept) = deque.removeAll().partition(p)
    deque ++= kept
    removed
  }

  // The argument asks for a smaller array, and has no effect here.
  def removeHead(resizeInternalRepr: Boolean): A = deque.removeHead()
  def removeLast(resizeInternalRepr: Boolean): A = deque.removeLast()
  def removeHeadOption(resizeInternalRepr: Boolean): Option[A] = deque.removeHeadOption()
  def removeLastOption(resizeInternalRepr: Boolean): Option[A] = deque.removeLastOption()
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
