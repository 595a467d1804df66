package java.nio

import java.lang.Bounds

final class CharBuffer private (private[nio] val units: Array[Char], start: Int, size: Int, readOnly: Boolean)
    extends Buffer(start, size, readOnly) with Comparable[CharBuffer] with Appendable with CharSequence with Readable {
  def array(): Array[Char] = { checkWritable(); units }
  def order(): ByteOrder = ByteOrder.nativeOrder()

  override def position(index: Int): CharBuffer = { super.position(index); this }
  override def limit(index: Int): CharBuffer = { super.limit(index); this }
  override def mark(): CharBuffer = { super.mark(); this }
  override def reset(): CharBuffer = { super.reset(); this }
  override def clear(): CharBuffer = { super.clear(); this }
  override def flip(): CharBuffer = { super.flip(); this }
  override def rewind(): CharBuffer = { super.rewind(); this }
  def compact(): CharBuffer = { compactIn(units); this }
  def slice(): CharBuffer = slice(position(), remaining())
  def slice(index: Int, length: Int): CharBuffer = new CharBuffer(units, readable(index, length), length, readOnly)
  def duplicate(): CharBuffer = placedLikeThis(new CharBuffer(units, offset, capacity(), readOnly))
  def asReadOnlyBuffer(): CharBuffer = placedLikeThis(new CharBuffer(units, offset, capacity(), true))

  def get(): Char = units(take(1))
  def get(index: Int): Char = units(readable(index, 1))
  def get(target: Array[Char]): CharBuffer = get(target, 0, target.length)
  def put(c: Char): CharBuffer = { units(claim(1)) = c; this }
  def put(index: Int, c: Char): CharBuffer = { units(writable(index, 1)) = c; this }
  def put(source: Array[Char]): CharBuffer = put(source, 0, source.length)
  def put(text: String): CharBuffer = put(text.value)
  def put(text: String, from: Int, until: Int): CharBuffer = put(text.value, from, until - from)

  def get(target: Array[Char], at: Int, length: Int): CharBuffer = {
    Bounds.checkSlice(at, length, target.length)
    System.arraycopy(units, take(length), target, at, length)
    this
  }

  def put(source: Array[Char], at: Int, length: Int): CharBuffer = {
    Bounds.checkSlice(at, length, source.length)
    System.arraycopy(source, at, units, claim(length), length)
    this
  }

  def put(source: CharBuffer): CharBuffer = {
    if (source eq this) throw new IllegalArgumentException("The source buffer is this buffer")
    put(source.toString)
    source.position(source.limit())
    this
  }

  def read(target: CharBuffer): Int =
    if (!hasRemaining()) -1
    else {
      val count = java.lang.Math.min(remaining(), target.remaining())
      target.put(units, take(count), count)
      count
    }

  def append(c: Char): CharBuffer = put(c)
  def append(text: CharSequence): CharBuffer = put(String.valueOf(text))
  def append(text: CharSequence, from: Int, until: Int): CharBuffer = put(String.valueOf(text), from, until)
  def length(): Int = remaining()
  def charAt(index: Int): Char = { Bounds.checkIndex(index, remaining()); get(position() + index) }

  def subSequence(from: Int, until: Int): CharBuffer = {
    Bounds.checkSlice(from, until - from, remaining())
    duplicate().limit(position() + until).position(position() + from)
  }

  def compareTo(other: CharBuffer): Int = compareRemaining(other)
  private[nio] def peek(index: Int): Long = charAt(index).toLong
  override def toString(): String = new String(units, offset + position(), remaining())
}

object CharBuffer {
  def allocate(capacity: Int): CharBuffer = wrap(new Array[Char](Buffer.checkedCapacity(capacity)))
  def wrap(units: Array[Char]): CharBuffer = new CharBuffer(units, 0, units.length, false)
  def wrap(units: Array[Char], start: Int, length: Int): CharBuffer = Buffer.around(wrap(units), start, length)
  def wrap(text: CharSequence): CharBuffer = wrap(text.toString.value).asReadOnlyBuffer()
  def wrap(text: CharSequence, start: Int, end: Int): CharBuffer = Buffer.around(wrap(text), start, end - start)
}
