package java.nio

import java.lang.{Bounds, Math}

final class ByteOrder private (name: String) {
  override def toString(): String = name
}

object ByteOrder {
  val BIG_ENDIAN: ByteOrder = new ByteOrder("BIG_ENDIAN")
  val LITTLE_ENDIAN: ByteOrder = new ByteOrder("LITTLE_ENDIAN")

  /** As on every processor that Scalade targets. */
  def nativeOrder(): ByteOrder = LITTLE_ENDIAN
}

/** The positions of a buffer. Its elements start at `offset` in the storage of the subclass. */
abstract class Buffer private[nio] (private[nio] final val offset: Int, size: Int, readOnly: Boolean) {
  private[this] var marked = -1
  private[this] var cursor = 0
  private[this] var end = size

  def array(): AnyRef
  def hasArray(): Boolean = !readOnly
  def arrayOffset(): Int = { array(); offset }
  def isDirect(): Boolean = false
  def isReadOnly(): Boolean = readOnly
  def slice(): Buffer
  def duplicate(): Buffer

  final def capacity(): Int = size
  final def position(): Int = cursor
  final def limit(): Int = end
  final def remaining(): Int = end - cursor
  final def hasRemaining(): Boolean = cursor < end

  def position(index: Int): Buffer = {
    if (index < 0 || index > end) throw Buffer.outOfRange("newPosition", index, "limit", end)
    cursor = index
    if (marked > index) marked = -1
    this
  }

  def limit(index: Int): Buffer = {
    if (index < 0 || index > size) throw Buffer.outOfRange("newLimit", index, "capacity", size)
    end = index
    cursor = Math.min(cursor, index)
    if (marked > index) marked = -1
    this
  }

  def mark(): Buffer = { marked = cursor; this }
  def reset(): Buffer = if (marked < 0) throw new InvalidMarkException() else position(marked)
  def clear(): Buffer = place(-1, 0, size)
  def flip(): Buffer = place(-1, 0, cursor)
  def rewind(): Buffer = place(-1, 0, end)

  private def place(mark: Int, position: Int, limit: Int): Buffer = {
    marked = mark
    cursor = position
    end = limit
    this
  }

  private[nio] final def placedLikeThis[B <: Buffer](copy: B): B = { (copy: Buffer).place(marked, cursor, end); copy }
  private[nio] final def checkWritable(): Unit = if (readOnly) throw new ReadOnlyBufferException()

  // Each of these checks an access to `count` elements, and returns their index in the storage.

  private[nio] final def take(count: Int): Int =
    if (count > end - cursor) throw new BufferUnderflowException() else advance(count)

  private[nio] final def claim(count: Int): Int = {
    checkWritable()
    if (count > end - cursor) throw new BufferOverflowException() else advance(count)
  }

  private[nio] final def readable(index: Int, count: Int): Int =
    if (Bounds.fits(index, count, end)) offset + index else throw new IndexOutOfBoundsException()

  private[nio] final def writable(index: Int, count: Int): Int = { checkWritable(); readable(index, count) }
  private def advance(count: Int): Int = { cursor += count; offset + cursor - count }

  /** Moves the remaining elements of an array to its front. */
  private[nio] final def compactIn(storage: AnyRef): Unit = {
    checkWritable()
    System.arraycopy(storage, offset + cursor, storage, offset, remaining())
    place(-1, remaining(), size)
  }

  /** The remaining element `index` places on, widened; only for comparing and hashing. */
  private[nio] def peek(index: Int): Long

  private[nio] final def compareRemaining(other: Buffer): Int = {
    val common = Math.min(remaining(), other.remaining())
    var i = 0
    while (i < common && peek(i) == other.peek(i)) i += 1
    if (i == common) remaining() - other.remaining() else java.lang.Long.compare(peek(i), other.peek(i))
  }

  override def equals(other: Any): Boolean = other match {
    case that: Buffer => (that.getClass() eq getClass()) && compareRemaining(that) == 0
    case _ => false
  }

  override def hashCode(): Int = {
    var hash = 1
    var i = remaining()
    while (i > 0) {
      i -= 1
      hash = hash * 31 + peek(i).toInt
    }
    hash
  }

  override def toString(): String =
    getClass().getName().replace("nio.", if (isDirect()) "nio.Direct" else "nio.Heap") + (if (readOnly) "R" else "") +
      "[pos=" + cursor + " lim=" + end + " cap=" + size + "]"
}

private[nio] object Buffer {
  def checkedCapacity(capacity: Int): Int =
    if (capacity < 0) throw outOfRange("capacity", capacity, "", 0) else capacity

  /** The buffer with its position and limit around a part of it. */
  def around[B <: Buffer](buffer: B, start: Int, length: Int): B = {
    if (!Bounds.fits(start, length, buffer.capacity())) throw new IndexOutOfBoundsException()
    buffer.position(start).limit(start + length)
    buffer
  }

  def outOfRange(name: String, value: Int, boundName: String, bound: Int): Throwable =
    new IllegalArgumentException(
      if (value < 0) name + " < 0: (" + value + " < 0)"
      else name + " > " + boundName + ": (" + value + " > " + bound + ")")
}
