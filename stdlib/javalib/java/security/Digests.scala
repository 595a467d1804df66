package java.security

import java.lang.Math
import java.math.BigInteger
import java.nio.{ByteBuffer, ByteOrder}
import java.util.Arrays

/** A digest that compresses padded blocks of sixteen words into its state. A word of 32 bits is the low half of a Long.
 */
private abstract class BlockDigest(algorithm: String, digestLength: Int, wordSize: Int, order: ByteOrder)
    extends MessageDigest(algorithm) with Cloneable {
  private var block = ByteBuffer.allocate(16 * wordSize).order(order)
  private var state = initialState
  private[this] var total = 0L

  protected def initialState: Array[Long]

  /** The working variables after all rounds over a block. */
  protected def rounds(state: Array[Long], block: ByteBuffer): Array[Long]

  protected override def engineGetDigestLength(): Int = digestLength
  protected def engineReset(): Unit = { block.clear(); state = initialState; total = 0 }
  protected def engineUpdate(byte: Byte): Unit = { block.put(byte); added(1) }

  protected def engineUpdate(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    var done = 0
    while (done < length) {
      val count = Math.min(length - done, block.remaining())
      block.put(bytes, offset + done, count)
      added(count)
      done += count
    }
  }

  protected def engineDigest(): Array[Byte] = {
    val bits = total * 8
    engineUpdate(0x80.toByte)
    while (block.remaining() != 2 * wordSize) engineUpdate(0.toByte)
    while (block.remaining() > 8) engineUpdate(0.toByte)
    block.putLong(bits)
    added(8)
    Arrays.forRange(0, state.length)(i => if (wordSize == 4) block.putInt(state(i).toInt) else block.putLong(state(i)))
    try { Arrays.copyOf(block.array(), digestLength) } finally { engineReset() }
  }

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[BlockDigest]
    copy.block = ByteBuffer.wrap(block.array().clone()).order(order).position(block.position())
    copy.state = state.clone()
    copy
  }

  private def added(count: Int): Unit = {
    total += count
    if (!block.hasRemaining()) {
      val mixed = rounds(state, block.flip())
      Arrays.forRange(0, state.length)(i => state(i) += mixed(i))
      block.clear()
    }
  }

  protected final def words(a: Int, b: Int, c: Int, d: Int, more: Int): Array[Long] = {
    val all = new Array[Long](4 + more)
    all(0) = a.toLong; all(1) = b.toLong; all(2) = c.toLong; all(3) = d.toLong
    all
  }

  protected final def countingWords(more: Int): Array[Long] =
    words(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, more)
}

/** RFC 1321 */
private final class Md5(algorithm: String) extends BlockDigest(algorithm, 16, 4, ByteOrder.LITTLE_ENDIAN) {
  protected def initialState: Array[Long] = countingWords(0)

  protected def rounds(state: Array[Long], block: ByteBuffer): Array[Long] = {
    var a = state(0).toInt; var b = state(1).toInt; var c = state(2).toInt; var d = state(3).toInt
    var i = 0
    while (i < 64) {
      val mixed =
        if (i < 16) b & c | ~b & d else if (i < 32) d & b | ~d & c else if (i < 48) b ^ c ^ d else c ^ (b | ~d)
      val word = if (i < 16) i else if (i < 32) 5 * i + 1 else if (i < 48) 3 * i + 5 else 7 * i
      val next = b + Integer.rotateLeft(a + mixed + Md5.sines(i) + block.getInt(4 * (word & 15)), Md5.rotation(i))
      a = d; d = c; c = b; b = next
      i += 1
    }
    words(a, b, c, d, 0)
  }
}

private object Md5 {
  val sines: Array[Int] = new Array[Int](64)
  Arrays.forRange(0, 64)(i => sines(i) = Math.scalb(Math.abs(StrictMath.sin(i + 1.0)), 32).toLong.toInt)

  /** Four distances for each of the four rounds, as digits of base 36. */
  def rotation(step: Int): Int = Character.asciiDigit("7chm59ek4bgn6afl".charAt(step / 16 * 4 + step % 4).toInt, 36)
}

/** FIPS 180-4, section 6.1 */
private final class Sha1(algorithm: String) extends BlockDigest(algorithm, 20, 4, ByteOrder.BIG_ENDIAN) {
  protected def initialState: Array[Long] = { val state = countingWords(1); state(4) = 0xc3d2e1f0L; state }

  protected def rounds(state: Array[Long], block: ByteBuffer): Array[Long] = {
    val w = new Array[Int](80)
    var a =
      state(0).toInt; var b = state(1).toInt; var c = state(2).toInt; var d = state(3).toInt; var e = state(4).toInt
    var i = 0
    while (i < 80) {
      w(i) = if (i < 16) block.getInt() else Integer.rotateLeft(w(i - 3) ^ w(i - 8) ^ w(i - 14) ^ w(i - 16), 1)
      val mixed =
        if (i < 20) (b & c | ~b & d) + 0x5a827999
        else if (i < 40) (b ^ c ^ d) + 0x6ed9eba1
        else if (i < 60) (b & c | b & d | c & d) + 0x8f1bbcdc
        else (b ^ c ^ d) + 0xca62c1d6
      val next = Integer.rotateLeft(a, 5) + mixed + e + w(i)
      e = d; d = c; c = Integer.rotateLeft(b, 30); b = a; a = next
      i += 1
    }
    val result = words(a, b, c, d, 1)
    result(4) = e.toLong
    result
  }
}

/** FIPS 180-4, sections 6.2 to 6.5. Digests longer than 32 bytes use words of 64 bits. */
private final class Sha2(algorithm: String, length: Int)
    extends BlockDigest(algorithm, length, if (length > 32) 8 else 4, ByteOrder.BIG_ENDIAN) {
  private def wide: Boolean = length > 32

  /** The truncated digests start from the second eight primes. */
  protected def initialState: Array[Long] = {
    val state =
      if (length % 32 == 0) Arrays.copyOf(Sha2.squareRoots, 8) else Arrays.copyOfRange(Sha2.squareRoots, 8, 16)
    if (length == 32) Arrays.forRange(0, 8)(i => state(i) >>>= 32)
    state
  }

  protected def rounds(state: Array[Long], block: ByteBuffer): Array[Long] = {
    val w = new Array[Long](if (wide) 80 else 64)
    val v = state.clone()
    var i = 0
    while (i < w.length) {
      w(i) =
        if (i < 16) { if (wide) block.getLong() else block.getInt().toLong }
        else if (wide) w(i - 16) + w(i - 7) + spread(w(i - 15), 1, 8, 7) + spread(w(i - 2), 19, 61, 6)
        else w(i - 16) + w(i - 7) + spread(w(i - 15), 7, 18, 3) + spread(w(i - 2), 17, 19, 10)
      // The variables a to h move one place round the array in each step.
      val a = v(-i & 7); val b = v(1 - i & 7); val c = v(2 - i & 7); val e = v(4 - i & 7)
      val constant = if (wide) Sha2.cubeRoots(i) else Sha2.cubeRoots(i) >>> 32
      val first =
        v(7 - i & 7) + (if (wide) sum(e, 14, 18, 41) else sum(e, 6, 11, 25)) + (e & v(5 - i & 7) ^ ~e & v(6 - i & 7)) +
          constant + w(i)
      v(3 - i & 7) += first
      v(7 - i & 7) = first + (if (wide) sum(a, 28, 34, 39) else sum(a, 2, 13, 22)) + (a & b ^ a & c ^ b & c)
      i += 1
    }
    v
  }

  private def rotated(x: Long, n: Int): Long =
    if (wide) java.lang.Long.rotateRight(x, n) else Integer.rotateRight(x.toInt, n).toLong

  private def sum(x: Long, p: Int, q: Int, r: Int): Long = rotated(x, p) ^ rotated(x, q) ^ rotated(x, r)

  private def spread(x: Long, p: Int, q: Int, shift: Int): Long =
    rotated(x, p) ^ rotated(x, q) ^ (if (wide) x else x & 0xffffffffL) >>> shift
}

private object Sha2 {
  val squareRoots: Array[Long] = fractionsOfRoots(2, 16)
  val cubeRoots: Array[Long] = fractionsOfRoots(3, 80)

  /** The first 64 bits after the point in the roots of the first primes, found by Newton's method from above. */
  private def fractionsOfRoots(degree: Int, count: Int): Array[Long] = {
    val fractions = new Array[Long](count)
    var prime = BigInteger.ONE
    Arrays.forRange(0, count) { i =>
      prime = prime.nextProbablePrime()
      var root, next = BigInteger.ONE.shiftLeft(67)
      do {
        root = next
        next =
          prime.shiftLeft(64 * degree).divide(root.pow(degree - 1)).add(
            root.multiply(BigInteger.valueOf(degree - 1L))).divide(BigInteger.valueOf(degree.toLong))
      } while (next.compareTo(root) < 0)
      fractions(i) = root.longValue()
    }
    fractions
  }
}
