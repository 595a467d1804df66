package scala.collection
package immutable

import generic.{BitSetFactory, CanBuildFrom}
import mutable.Builder

@serializable
abstract class BitSet extends Set[Int] with scala.collection.BitSet with BitSetLike[BitSet] {
  override def empty: BitSet = BitSet.empty
  override protected[this] def newBuilder: Builder[Int, BitSet] = BitSet.newBuilder
  def fromArray(elems: Array[Long]): BitSet = BitSet.fromArray(elems)

  protected def updateWord(idx: Int, w: Long): BitSet

  def +(elem: Int): BitSet = {
    val index = BitSetLike.wordIndex(elem)
    if (contains(elem)) this else updateWord(index, word(index) | (1L << elem))
  }

  def -(elem: Int): BitSet = {
    val index = BitSetLike.wordIndex(elem)
    if (contains(elem)) updateWord(index, word(index) ^ (1L << elem)) else this
  }
}

object BitSet extends BitSetFactory[BitSet] {
  val empty: BitSet = new BitSet1(0L)

  def newBuilder: Builder[Int, BitSet] = new mutable.BitSet().mapResult(_.toImmutable)
  implicit def canBuildFrom: CanBuildFrom[BitSet, Int, BitSet] = bitsetCanBuildFrom

  /** The set takes over the array. */
  def fromArray(elems: Array[Long]): BitSet = if (elems.length == 1) new BitSet1(elems(0)) else new BitSetN(elems)

  class BitSet1(val elems: Long) extends BitSet {
    protected def nwords: Int = 1
    protected def word(idx: Int): Long = if (idx == 0) elems else 0L

    protected def updateWord(idx: Int, w: Long): BitSet =
      if (idx == 0) new BitSet1(w) else withWord(Array(elems), idx, w)
  }

  class BitSet2(val elems0: Long, elems1: Long) extends BitSet {
    protected def nwords: Int = 2
    protected def word(idx: Int): Long = if (idx == 0) elems0 else if (idx == 1) elems1 else 0L

    protected def updateWord(idx: Int, w: Long): BitSet =
      if (idx == 0) new BitSet2(w, elems1)
      else if (idx == 1) new BitSet2(elems0, w)
      else withWord(Array(elems0, elems1), idx, w)
  }

  class BitSetN(val elems: Array[Long]) extends BitSet {
    protected def nwords: Int = elems.length
    protected def word(idx: Int): Long = if (idx < elems.length) elems(idx) else 0L
    protected def updateWord(idx: Int, w: Long): BitSet = withWord(elems, idx, w)
  }

  private def withWord(words: Array[Long], index: Int, word: Long): BitSet = {
    val copy = BitSetLike.resized(words, Bounds.max(words.length, index + 1))
    copy(index) = word
    if (copy.length == 2) new BitSet2(copy(0), copy(1)) else fromArray(copy)
  }
}
