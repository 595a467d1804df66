package java.util.zip

import java.nio.ByteBuffer
import java.util.Arrays

trait Checksum {
  def update(byte: Int): Unit
  def update(bytes: Array[Byte], offset: Int, length: Int): Unit
  def getValue(): Long
  def reset(): Unit

  def update(bytes: Array[Byte]): Unit = update(bytes, 0, bytes.length)
  def update(bytes: ByteBuffer): Unit = while (bytes.hasRemaining()) update(bytes.get().toInt)
}

private[zip] abstract class BytewiseChecksum extends Checksum {
  def update(bytes: Array[Byte], offset: Int, length: Int): Unit =
    if (java.lang.Bounds.fits(offset, length, bytes.length))
      Arrays.forRange(offset, offset + length)(i => update(bytes(i).toInt))
    else throw new ArrayIndexOutOfBoundsException()
}

class CRC32 extends BytewiseChecksum {
  private[this] val table = CRC32.remainders
  private[this] var remainder = -1

  def update(byte: Int): Unit = remainder = table((remainder ^ byte) & 0xff) ^ remainder >>> 8

  /** Takes eight bytes at a step, whose look-ups do not wait for each other. */
  override def update(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    if (!java.lang.Bounds.fits(offset, length, bytes.length)) throw new ArrayIndexOutOfBoundsException()
    var at = offset
    while (offset + length - at >= 8) {
      var next, k = 0
      while (k < 8) {
        next ^= table((7 - k) << 8 | (bytes(at + k) ^ (if (k < 4) remainder >>> 8 * k else 0)) & 0xff)
        k += 1
      }
      remainder = next
      at += 8
    }
    super.update(bytes, at, offset + length - at)
  }

  def getValue(): Long = ~remainder & 0xffffffffL
  def reset(): Unit = remainder = -1
}

private object CRC32 {
  private final val Polynomial = 0xedb88320

  /** The remainder, with the bits reversed, of each byte that is followed by no zero byte, then by one, and so on. */
  val remainders: Array[Int] = new Array[Int](8 * 256)
  Arrays.forRange(0, remainders.length)(i => remainders(i) = divided(if (i < 256) i else remainders(i - 256), 8))

  private def divided(bits: Int, steps: Int): Int =
    if (steps == 0) bits else divided(bits >>> 1 ^ -(bits & 1) & Polynomial, steps - 1)
}

class Adler32 extends BytewiseChecksum {
  private[this] var sum = 1
  private[this] var sumOfSums = 0

  def update(byte: Int): Unit = {
    sum = reduced(sum + (byte & 0xff))
    sumOfSums = reduced(sumOfSums + sum)
  }

  def getValue(): Long = sumOfSums.toLong << 16 | sum
  def reset(): Unit = { sum = 1; sumOfSums = 0 }

  private def reduced(n: Int): Int = if (n >= 65521) n - 65521 else n
}
