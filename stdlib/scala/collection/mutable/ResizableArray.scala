package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A sequence in the first `size0` slots of an array that is replaced when it is full. */
trait ResizableArray[A] extends IndexedSeq[A]
    with GenericTraversableTemplate[A, ResizableArray] with IndexedSeqOptimized[A, ResizableArray[A]] {
  override def companion: GenericCompanion[ResizableArray] = ResizableArray

  protected def initialSize: Int = 16
  protected var array: Array[AnyRef] = new Array[AnyRef](Bounds.max(initialSize, 1))
  protected var size0: Int = 0

  def length: Int = size0
  def apply(idx: Int): A = if (idx < size0) array(idx).asInstanceOf[A] else Fail.index(idx)
  def update(idx: Int, elem: A): Unit = if (idx < size0) array(idx) = elem.asInstanceOf[AnyRef] else Fail.index(idx)

  /** Also visits the elements that `f` appends. */
  override def foreach[U](f: A => U): Unit = {
    var i = 0
    while (i < size0) { f(array(i).asInstanceOf[A]); i += 1 }
  }

  def reduceToSize(sz: Int): Unit = {
    if (sz > size0 || sz < 0) Fail.argument("requirement failed: cannot reduce to size " + sz)
    Slots.erase(array, sz, size0)
    size0 = sz
  }

  protected def ensureSize(n: Int): Unit =
    if (n > array.length) array = Slots.resized(array, Bounds.grown(array.length, n))

  protected def swap(a: Int, b: Int): Unit = {
    val displaced = array(b)
    array(b) = array(a)
    array(a) = displaced
  }

  /** Moves `len` elements from index `m` to index `n`. */
  protected def copy(m: Int, n: Int, len: Int): Unit = System.arraycopy(array, m, array, n, len)
}

object ResizableArray extends SeqFactory[ResizableArray] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ResizableArray[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, ResizableArray[A]] = new ArrayBuffer[A]
}
