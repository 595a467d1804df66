package java.util

import java.nio.ByteBuffer
import java.security.{MessageDigest, SecureRandom}

final class UUID(high: Long, low: Long) extends java.io.Serializable with Comparable[UUID] {
  def getMostSignificantBits(): Long = high
  def getLeastSignificantBits(): Long = low
  def version(): Int = (high >> 12).toInt & 15
  def variant(): Int = if (low >= 0) 0 else if (low << 1 >= 0) 2 else (low >>> 61).toInt
  override def hashCode(): Int = java.lang.Long.hashCode(high ^ low)
  override def equals(other: Any): Boolean = other.isInstanceOf[UUID] && compareTo(other.asInstanceOf[UUID]) == 0

  override def toString(): String =
    hex(high >> 32, 8) + "-" + hex(high >> 16, 4) + "-" + hex(high, 4) + "-" + hex(low >> 48, 4) + "-" + hex(low, 12)

  def compareTo(other: UUID): Int =
    if (high != other.getMostSignificantBits()) java.lang.Long.compare(high, other.getMostSignificantBits())
    else java.lang.Long.compare(low, other.getLeastSignificantBits())

  private def hex(bits: Long, digits: Int): String = java.lang.Long.toHexString(bits | 1L << 63).substring(16 - digits)
}

object UUID {
  def randomUUID(): UUID = stamped(SecureRandom.getSeed(16), 4)
  def nameUUIDFromBytes(name: Array[Byte]): UUID = stamped(MessageDigest.getInstance("MD5").digest(name), 3)

  def fromString(text: String): UUID = {
    val parts = text.splitAt('-', -1)
    if (text.length() > 36) throw new IllegalArgumentException("UUID string too large")
    if (parts.length != 5) throw new IllegalArgumentException("Invalid UUID string: " + text)
    def part(index: Int, bits: Int) = java.lang.Long.parseLong(parts(index), 16) & (1L << bits) - 1
    new UUID(part(0, 32) << 32 | part(1, 16) << 16 | part(2, 16), part(3, 16) << 48 | part(4, 48))
  }

  private def stamped(bytes: Array[Byte], version: Int): UUID = {
    val halves = ByteBuffer.wrap(bytes)
    new UUID(halves.getLong() & ~0xf000L | version << 12, halves.getLong() & -1L >>> 2 | 1L << 63)
  }
}
