package scala.collection

import generic.{BitSetFactory, CanBuildFrom}
import mutable.Builder

/** A set of integers that are not negative, stored as one bit each. */
trait BitSet extends Set[Int] with BitSetLike[BitSet] {
  override def empty: BitSet = BitSet.empty
}

object BitSet extends BitSetFactory[BitSet] {
  val empty: BitSet = immutable.BitSet.empty
  def newBuilder: Builder[Int, immutable.BitSet] = immutable.BitSet.newBuilder
  implicit def canBuildFrom: CanBuildFrom[BitSet, Int, BitSet] = bitsetCanBuildFrom
}

trait BitSetLike[+This <: BitSetLike[This] with Set[Int]] extends SetLike[Int, This] {
  def empty: This
  protected def nwords: Int

  /** The bits of the elements from `64 * idx` on; zero beyond `nwords`. */
  protected def word(idx: Int): Long
  protected def fromArray(elems: Array[Long]): This

  def contains(elem: Int): Boolean = elem >= 0 && (word(elem >> 6) & (1L << elem)) != 0L

  override def size: Int = {
    var total = 0
    var i = nwords
    while (i > 0) { i -= 1; total += java.lang.Long.bitCount(word(i)) }
    total
  }

  def iterator: Iterator[Int] = new AbstractIterator[Int] {
    private[this] var index = -1
    private[this] var unseen = 0L

    def hasNext: Boolean = {
      while (unseen == 0L && index + 1 < nwords) { index += 1; unseen = word(index) }
      unseen != 0L
    }

    def next(): Int = {
      if (!hasNext) Fail.exhausted()
      val bit = java.lang.Long.numberOfTrailingZeros(unseen)
      unseen &= unseen - 1
      index * 64 + bit
    }
  }

  override def isEmpty: Boolean = !iterator.hasNext

  private def combine(other: BitSetLike[_], op: (Long, Long) => Long): Array[Long] = {
    val words = new Array[Long](Bounds.max(nwords, other.nwords))
    var i = 0
    while (i < words.length) { words(i) = op(word(i), other.word(i)); i += 1 }
    words
  }

  private[scala] def copyOfWords: Array[Long] = combine(this, _ | _)

  def |(other: BitSet): This = fromArray(combine(other, _ | _))
  def &(other: BitSet): This = fromArray(combine(other, _ & _))
  def &~(other: BitSet): This = fromArray(combine(other, _ & ~_))
  def ^(other: BitSet): This = fromArray(combine(other, _ ^ _))
  def subsetOf(other: BitSet): Boolean = (this &~ other).isEmpty

  override def stringPrefix: String = "BitSet"
}

object BitSetLike {
  private[collection] def wordIndex(elem: Int): Int =
    if (elem < 0) Fail.argument("requirement failed: bitset element must be >= 0") else elem >> 6

  private[collection] def resized(words: Array[Long], length: Int): Array[Long] = {
    val result = new Array[Long](length)
    System.arraycopy(words, 0, result, 0, Bounds.min(length, words.length))
    result
  }
}
