package scala.collection
package mutable

import scala.annotation.later
import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A buffer in an array: indexing takes constant time, and so does appending, on average. */
@serializable
class ArrayBuffer[A](override protected val initialSize: Int) extends Buffer[A]
    with GenericTraversableTemplate[A, ArrayBuffer] with BufferLike[A, ArrayBuffer[A]]
    with IndexedSeqOptimized[A, ArrayBuffer[A]] with Builder[A, ArrayBuffer[A]] with ResizableArray[A] {
  def this() = this(8)

  override def companion: GenericCompanion[ArrayBuffer] = ArrayBuffer

  def clear(): Unit = reduceToSize(0)
  def result(): ArrayBuffer[A] = this
  override def sizeHint(len: Int): Unit = if (len > array.length) array = Slots.resized(array, len)
  @later def trimToSize(): Unit = array = java.util.Arrays.copyOf[AnyRef](array, Bounds.max(size0, 1))
  @later def clearAndShrink(size: Int = 16): this.type = { clear(); array = new Array(Bounds.max(size, 1)); this }

  def +=(elem: A): this.type = {
    val index = size0
    if (index == array.length) ensureSize(index + 1)
    array(index) = elem.asInstanceOf[AnyRef]
    size0 = index + 1
    this
  }

  override def ++=(xs: TraversableOnce[A]): this.type = xs match {
    case other: ArrayBuffer[_] => splice(size0, other.array, other.size0)
    case _ => super.++=(xs)
  }

  def +=:(elem: A): this.type = splice(0, Slots.of(elem), 1)

  def insertAll(n: Int, seq: scala.collection.Traversable[A]): Unit = {
    if (n < 0 || n > size0) Fail.index(n)
    val elems = Slots.from(seq.toSeq)
    splice(n, elems, elems.length)
  }

  private def splice(at: Int, elems: Array[AnyRef], count: Int): this.type = {
    ensureSize(size0 + count)
    copy(at, at + count, size0 - at)
    System.arraycopy(elems, 0, array, at, count)
    size0 += count
    this
  }

  override def remove(n: Int, count: Int): Unit = {
    if (count < 0) Fail.argument("requirement failed: removing negative number of elements")
    if (n < 0 || n > size0 - count) Fail.index(n)
    val after = size0 - n - count
    if (after > 0) copy(n + count, n, after)
    reduceToSize(size0 - count)
  }

  def remove(n: Int): A = {
    val elem = apply(n)
    remove(n, 1)
    elem
  }

  override def stringPrefix: String = "ArrayBuffer"
}

object ArrayBuffer extends SeqFactory[ArrayBuffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ArrayBuffer[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, ArrayBuffer[A]] = new ArrayBuffer[A]
}
