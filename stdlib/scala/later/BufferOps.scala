package scala.later

import scala.annotation.later
import scala.collection.mutable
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
