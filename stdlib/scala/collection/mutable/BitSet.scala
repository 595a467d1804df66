package scala.collection
package mutable

import generic.{BitSetFactory, CanBuildFrom}

@serializable
class BitSet(protected var elems: Array[Long]) extends Set[Int] with scala.collection.BitSet
    with BitSetLike[BitSet] with SetLike[Int, BitSet] {
  def this(initSize: Int) = this(new Array[Long](Bounds.max((initSize + 63) >> 6, 1)))
  def this() = this(0)

  override def empty: BitSet = new BitSet
  protected def nwords: Int = elems.length
  protected def word(idx: Int): Long = if (idx < elems.length) elems(idx) else 0L
  protected def fromArray(words: Array[Long]): BitSet = new BitSet(words)

  def +=(elem: Int): this.type = {
    val index = BitSetLike.wordIndex(elem)
    if (index >= elems.length) elems = BitSetLike.resized(elems, Bounds.max(elems.length * 2, index + 1))
    elems(index) |= 1L << elem
    this
  }

  def -=(elem: Int): this.type = {
    val index = BitSetLike.wordIndex(elem)
    if (index < elems.length) elems(index) &= ~(1L << elem)
    this
  }

  override def clear(): Unit = elems = new Array[Long](elems.length)
  override def clone(): BitSet = new BitSet(elems.clone())
  private[scala] def become(fresh: BitSet): this.type = { elems = fresh.elems; this }
  def toImmutable: immutable.BitSet = immutable.BitSet.fromArray(elems.clone())
}

object BitSet extends BitSetFactory[BitSet] {
  def empty: BitSet = new BitSet
  def newBuilder: Builder[Int, BitSet] = new BitSet
  implicit def canBuildFrom: CanBuildFrom[BitSet, Int, BitSet] = bitsetCanBuildFrom
}
