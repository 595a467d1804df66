package java.nio

import java.lang.Bounds

/** Direct buffers are arrays too: a native program has no other kind of memory to prefer. */
final class ByteBuffer private (private[nio] val bytes: Array[Byte], start: Int, size: Int, readOnly: Boolean,
    direct: Boolean)
    extends Buffer(start, size, readOnly) with Comparable[ByteBuffer] {
  private[this] var bigEndian = true

  def array(): Array[Byte] = if (direct) throw new UnsupportedOperationException() else { checkWritable(); bytes }
  override def hasArray(): Boolean = !direct && !readOnly
  override def isDirect(): Boolean = direct
  def order(): ByteOrder = if (bigEndian) ByteOrder.BIG_ENDIAN else ByteOrder.LITTLE_ENDIAN
  def order(order: ByteOrder): ByteBuffer = { bigEndian = order eq ByteOrder.BIG_ENDIAN; this }

  override def position(index: Int): ByteBuffer = { super.position(index); this }
  override def limit(index: Int): ByteBuffer = { super.limit(index); this }
  override def mark(): ByteBuffer = { super.mark(); this }
  override def reset(): ByteBuffer = { super.reset(); this }
  override def clear(): ByteBuffer = { super.clear(); this }
  override def flip(): ByteBuffer = { super.flip(); this }
  override def rewind(): ByteBuffer = { super.rewind(); this }
  def compact(): ByteBuffer = { compactIn(bytes); this }
  def slice(): ByteBuffer = slice(position(), remaining())

  def slice(index: Int, length: Int): ByteBuffer =
    new ByteBuffer(bytes, readable(index, length), length, readOnly, direct)

  def duplicate(): ByteBuffer = placedLikeThis(new ByteBuffer(bytes, offset, capacity(), readOnly, direct))
  def asReadOnlyBuffer(): ByteBuffer = placedLikeThis(new ByteBuffer(bytes, offset, capacity(), true, direct))

  def get(): Byte = bytes(take(1))
  def get(index: Int): Byte = bytes(readable(index, 1))
  def get(target: Array[Byte]): ByteBuffer = get(target, 0, target.length)
  def put(byte: Byte): ByteBuffer = { bytes(claim(1)) = byte; this }
  def put(index: Int, byte: Byte): ByteBuffer = { bytes(writable(index, 1)) = byte; this }
  def put(source: Array[Byte]): ByteBuffer = put(source, 0, source.length)

  def get(target: Array[Byte], at: Int, length: Int): ByteBuffer = {
    Bounds.checkSlice(at, length, target.length)
    System.arraycopy(bytes, take(length), target, at, length)
    this
  }

  def put(source: Array[Byte], at: Int, length: Int): ByteBuffer = {
    Bounds.checkSlice(at, length, source.length)
    System.arraycopy(source, at, bytes, claim(length), length)
    this
  }

  def put(source: ByteBuffer): ByteBuffer = {
    if (source eq this) throw new IllegalArgumentException("The source buffer is this buffer")
    put(source.bytes, source.offset + source.position(), source.remaining())
    source.position(source.limit())
    this
  }

  def getChar(): Char = load(take(2), 2).toChar
  def getShort(): Short = load(take(2), 2).toShort
  def getInt(): Int = load(take(4), 4).toInt
  def getLong(): Long = load(take(8), 8)
  def getFloat(): Float = java.lang.Float.intBitsToFloat(getInt())
  def getDouble(): Double = java.lang.Double.longBitsToDouble(getLong())
  def getChar(index: Int): Char = load(readable(index, 2), 2).toChar
  def getShort(index: Int): Short = load(readable(index, 2), 2).toShort
  def getInt(index: Int): Int = load(readable(index, 4), 4).toInt
  def getLong(index: Int): Long = load(readable(index, 8), 8)
  def getFloat(index: Int): Float = java.lang.Float.intBitsToFloat(getInt(index))
  def getDouble(index: Int): Double = java.lang.Double.longBitsToDouble(getLong(index))

  def putChar(value: Char): ByteBuffer = store(claim(2), 2, value.toLong)
  def putShort(value: Short): ByteBuffer = store(claim(2), 2, value.toLong)
  def putInt(value: Int): ByteBuffer = store(claim(4), 4, value.toLong)
  def putLong(value: Long): ByteBuffer = store(claim(8), 8, value)
  def putFloat(value: Float): ByteBuffer = putInt(java.lang.Float.floatToRawIntBits(value))
  def putDouble(value: Double): ByteBuffer = putLong(java.lang.Double.doubleToRawLongBits(value))
  def putChar(index: Int, value: Char): ByteBuffer = store(writable(index, 2), 2, value.toLong)
  def putShort(index: Int, value: Short): ByteBuffer = store(writable(index, 2), 2, value.toLong)
  def putInt(index: Int, value: Int): ByteBuffer = store(writable(index, 4), 4, value.toLong)
  def putLong(index: Int, value: Long): ByteBuffer = store(writable(index, 8), 8, value)
  def putFloat(index: Int, value: Float): ByteBuffer = putInt(index, java.lang.Float.floatToRawIntBits(value))
  def putDouble(index: Int, value: Double): ByteBuffer = putLong(index, java.lang.Double.doubleToRawLongBits(value))

  def asShortBuffer(): ShortBuffer = new ShortBuffer(asNumbers(2), 0, remaining() / 2, readOnly)
  def asIntBuffer(): IntBuffer = new IntBuffer(asNumbers(4), 0, remaining() / 4, readOnly)
  def asLongBuffer(): LongBuffer = new LongBuffer(asNumbers(8), 0, remaining() / 8, readOnly)
  def asFloatBuffer(): FloatBuffer = new FloatBuffer(asNumbers(4), 0, remaining() / 4, readOnly)
  def asDoubleBuffer(): DoubleBuffer = new DoubleBuffer(asNumbers(8), 0, remaining() / 8, readOnly)
  private def asNumbers(width: Int): NumberStore = new NumberStore(null, slice().order(order()), width)

  def compareTo(other: ByteBuffer): Int = compareRemaining(other)
  private[nio] def peek(index: Int): Long = get(position() + index).toLong

  private def shiftOf(index: Int, width: Int): Int = 8 * (if (bigEndian) width - 1 - index else index)

  private[nio] def load(at: Int, width: Int): Long = {
    var value = 0L
    var i = 0
    while (i < width) {
      value |= (bytes(at + i) & 0xffL) << shiftOf(i, width)
      i += 1
    }
    value
  }

  private[nio] def store(at: Int, width: Int, value: Long): ByteBuffer = {
    var i = 0
    while (i < width) {
      bytes(at + i) = (value >> shiftOf(i, width)).toByte
      i += 1
    }
    this
  }
}

object ByteBuffer {
  def allocate(capacity: Int): ByteBuffer = wrap(new Array[Byte](Buffer.checkedCapacity(capacity)))
  def allocateDirect(capacity: Int): ByteBuffer = new ByteBuffer(allocate(capacity).bytes, 0, capacity, false, true)
  def wrap(bytes: Array[Byte]): ByteBuffer = new ByteBuffer(bytes, 0, bytes.length, false, false)
  def wrap(bytes: Array[Byte], start: Int, length: Int): ByteBuffer = Buffer.around(wrap(bytes), start, length)
}
