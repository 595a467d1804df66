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
  def getValue(): Long = ~remainder & 0xffffffffL
  def reset(): Unit = remainder = -1
}

private object CRC32 {
  private final val Polynomial = 0xedb88320

  /** The remainder of each byte, with the bits reversed. */
  val remainders: Array[Int] = new Array[Int](256)
  Arrays.forRange(0, 256)(byte => remainders(byte) = divided(byte, 8))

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
