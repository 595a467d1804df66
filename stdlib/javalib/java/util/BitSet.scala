package java.util

import java.lang.Math
import scalade.runtime.Host
import java.util.stream.{IntStream, Pipe}

class BitSet private (private var words: Array[Long]) extends Cloneable with java.io.Serializable {
  def this(bits: Int) =
    this(if (bits < 0) throw new NegativeArraySizeException("nbits < 0: " + bits) else new Array[Long](bits + 63 >>> 6))

  def this() = this(64)

  def size(): Int = 64 * words.length
  def isEmpty(): Boolean = length() == 0
  def length(): Int = previousSetBit(Integer.MAX_VALUE) + 1
  def get(index: Int): Boolean = (word(checked("bitIndex", index) >>> 6) >>> index & 1) != 0
  def set(index: Int): Unit = { reach(index); words(index >>> 6) |= 1L << index }
  def flip(index: Int): Unit = { reach(index); words(index >>> 6) ^= 1L << index }
  def clear(index: Int): Unit = if (get(index)) flip(index)
  def set(index: Int, on: Boolean): Unit = if (on) set(index) else clear(index)
  def clear(): Unit = Arrays.fill(words, 0L)
  def set(from: Int, to: Int): Unit = changeRange(from, to)(_ | _)
  def flip(from: Int, to: Int): Unit = changeRange(from, to)(_ ^ _)

  def clear(from: Int, to: Int): Unit = {
    checkRange(from, to)
    changeRange(Math.min(from, size()), Math.min(to, size()))(_ & ~_)
  }

  def set(from: Int, to: Int, on: Boolean): Unit = if (on) set(from, to) else clear(from, to)
  def and(other: BitSet): Unit = combine(other)(_ & _)
  def andNot(other: BitSet): Unit = combine(other)(_ & ~_)
  def or(other: BitSet): Unit = { reach(Math.max(other.length() - 1, 0)); combine(other)(_ | _) }
  def xor(other: BitSet): Unit = { reach(Math.max(other.length() - 1, 0)); combine(other)(_ ^ _) }

  def intersects(other: BitSet): Boolean = {
    val common = new BitSet(toLongArray())
    common.and(other)
    !common.isEmpty()
  }

  def nextSetBit(from: Int): Int = next(checked("fromIndex", from), 0L)
  def nextClearBit(from: Int): Int = next(checked("fromIndex", from), -1L)
  def previousSetBit(from: Int): Int = previous(Math.min(from, size() - 1), 0L)
  def previousClearBit(from: Int): Int = previous(from, -1L)
  def toLongArray(): Array[Long] = Arrays.copyOf(words, length() + 63 >>> 6)
  override def clone(): AnyRef = new BitSet(toLongArray())

  override def equals(other: Any): Boolean =
    other.isInstanceOf[BitSet] && Arrays.equals(toLongArray(), other.asInstanceOf[BitSet].toLongArray())

  def get(from: Int, to: Int): BitSet = {
    checkRange(from, to)
    val part = new BitSet(0)
    forEachBit(from, to)(bit => part.set(bit - from))
    part
  }

  def stream(): IntStream = IntStream.over(Pipe.iterate(nextSetBit(0))(bit => nextSetBit(bit + 1)).takeWhile(_ >= 0))

  def cardinality(): Int = {
    var count = 0
    Arrays.forRange(0, words.length)(i => count += Host.bitCount(words(i)))
    count
  }

  def toByteArray(): Array[Byte] = {
    val bytes = new Array[Byte](length() + 7 >>> 3)
    Arrays.forRange(0, bytes.length)(i => bytes(i) = (words(i >>> 3) >>> 8 * i).toByte)
    bytes
  }

  override def hashCode(): Int = {
    var mixed = 1234L
    Arrays.forRange(0, words.length)(i => mixed ^= words(i) * (i + 1))
    java.lang.Long.hashCode(mixed)
  }

  override def toString(): String = {
    val text = new StringJoiner(", ", "{", "}")
    forEachBit(0, Integer.MAX_VALUE)(bit => text.add(String.valueOf(bit)))
    text.toString
  }

  private def word(index: Int): Long = if (index < words.length) words(index) else 0L

  private def checked(name: String, index: Int): Int =
    if (index < 0) throw new IndexOutOfBoundsException(name + " < 0: " + index) else index

  private def reach(index: Int): Unit =
    if (checked("bitIndex", index) >>> 6 >= words.length)
      words = Arrays.copyOf(words, Math.max(2 * words.length, (index >>> 6) + 1))

  private def combine(other: BitSet)(operation: (Long, Long) => Long): Unit =
    Arrays.forRange(0, words.length)(i => words(i) = operation(words(i), other.word(i)))

  private def checkRange(from: Int, to: Int): Unit =
    if (checked("fromIndex", from) > checked("toIndex", to))
      throw new IndexOutOfBoundsException("fromIndex: " + from + " > toIndex: " + to)

  private def changeRange(from: Int, to: Int)(operation: (Long, Long) => Long): Unit = {
    checkRange(from, to)
    if (from < to) {
      reach(to - 1)
      val last = to - 1 >>> 6
      Arrays.forRange(from >>> 6, last + 1)(i => words(
        i) = operation(words(i), (if (i == from >>> 6) -1L << from else -1L) & (if (i == last) -1L >>> -to else -1L)))
    }
  }

  private def forEachBit(from: Int, to: Int)(action: Int => Unit): Unit = {
    var bit = nextSetBit(from)
    while (bit >= 0 && bit < to) {
      action(bit)
      bit = nextSetBit(bit + 1)
    }
  }

  /** The first bit from `from` that differs from those of `skipped`. */
  private def next(from: Int, skipped: Long): Int = {
    val rest = (word(from >>> 6) ^ skipped) >>> from
    if (rest != 0) from + Host.trailingZeros(rest)
    else if (from >>> 6 >= words.length) -1
    else next((from | 63) + 1, skipped)
  }

  private def previous(from: Int, skipped: Long): Int =
    if (from < -1) throw new IndexOutOfBoundsException("fromIndex < -1: " + from)
    else if (from == -1) -1
    else {
      val rest = (word(from >>> 6) ^ skipped) << ~from
      if (rest != 0) from - Host.leadingZeros(rest) else previous((from & ~63) - 1, skipped)
    }
}

object BitSet {
  def valueOf(words: Array[Long]): BitSet = new BitSet(words.clone())

  def valueOf(bytes: Array[Byte]): BitSet = {
    val words = new Array[Long](bytes.length + 7 >>> 3)
    Arrays.forRange(0, bytes.length)(i => words(i >>> 3) |= (bytes(i) & 0xffL) << 8 * i)
    new BitSet(words)
  }
}
