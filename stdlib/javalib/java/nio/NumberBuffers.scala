package java.nio

/** Where a buffer of numbers keeps them: in an array of their type, or in bytes of a fixed order. */
private[nio] final class NumberStore(val array: AnyRef, val bytes: ByteBuffer, val width: Int) {
  def load(at: Int): Long = bytes.load(bytes.offset + at * width, width)
  def store(at: Int, bits: Long): Unit = bytes.store(bytes.offset + at * width, width, bits)
}

/** The buffers of numbers wider than a byte. `B` is the subclass, which adds little but its erased signatures. */
private[nio] abstract class NumberBuffer[B <: NumberBuffer[B]](
  private[nio] final val numbers: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends Buffer(start, size, readOnly) { self: B =>
  private[nio] def over(numbers: NumberStore, start: Int, size: Int, readOnly: Boolean): B

  /** Copies one element, given by its index in the storage, to another buffer of the same type. */
  private[nio] def copyElement(from: Int, target: B, to: Int): Unit

  override def hasArray(): Boolean = isInArray && !readOnly
  override def isDirect(): Boolean = !isInArray && numbers.bytes.isDirect()
  def order(): ByteOrder = if (isInArray) ByteOrder.nativeOrder() else numbers.bytes.order()

  private[nio] final def isInArray: Boolean = numbers.array ne null

  private[nio] final def exposed: AnyRef =
    if (isInArray) { checkWritable(); numbers.array } else throw new UnsupportedOperationException()

  private[nio] final def sliced: B = over(numbers, offset + position(), remaining(), readOnly)
  private[nio] final def copied(frozen: Boolean): B = placedLikeThis(over(numbers, offset, capacity(), frozen))

  private[nio] final def compacted: B = {
    val rest = sliced
    clear()
    receive(rest)
  }

  private[nio] final def receive(source: B): B = {
    if (source eq this) throw new IllegalArgumentException("The source buffer is this buffer")
    val count = source.remaining()
    move(source, claim(count), count)
  }

  private[nio] final def send(target: B): B = {
    if (target.remaining() > remaining()) throw new BufferUnderflowException()
    target.move(this, target.claim(0), target.remaining())
    this
  }

  private[nio] final def move(source: B, to: Int, count: Int): B = {
    val from = source.take(count)
    if (isInArray && source.isInArray) System.arraycopy(source.numbers.array, from, numbers.array, to, count)
    else java.util.Arrays.forRange(0, count)(i => source.copyElement(from + i, this, to + i))
    this
  }
}

final class ShortBuffer private[nio] (store: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends NumberBuffer[ShortBuffer](store, start, size, readOnly) with Comparable[ShortBuffer] {
  def array(): Array[Short] = exposed.asInstanceOf[Array[Short]]
  def get(): Short = read(take(1))
  def get(index: Int): Short = read(readable(index, 1))
  def get(target: Array[Short]): ShortBuffer = send(ShortBuffer.wrap(target))
  def get(target: Array[Short], at: Int, length: Int): ShortBuffer = send(ShortBuffer.wrap(target, at, length))
  def put(x: Short): ShortBuffer = write(claim(1), x)
  def put(index: Int, x: Short): ShortBuffer = write(writable(index, 1), x)
  def put(source: Array[Short]): ShortBuffer = receive(ShortBuffer.wrap(source))
  def put(source: Array[Short], at: Int, length: Int): ShortBuffer = receive(ShortBuffer.wrap(source, at, length))
  def put(source: ShortBuffer): ShortBuffer = receive(source)
  def compareTo(other: ShortBuffer): Int = compareRemaining(other)
  def compact(): ShortBuffer = compacted
  def slice(): ShortBuffer = sliced
  def duplicate(): ShortBuffer = copied(isReadOnly())
  def asReadOnlyBuffer(): ShortBuffer = copied(true)
  override def position(index: Int): ShortBuffer = { super.position(index); this }
  override def limit(index: Int): ShortBuffer = { super.limit(index); this }
  override def mark(): ShortBuffer = { super.mark(); this }
  override def reset(): ShortBuffer = { super.reset(); this }
  override def clear(): ShortBuffer = { super.clear(); this }
  override def flip(): ShortBuffer = { super.flip(); this }
  override def rewind(): ShortBuffer = { super.rewind(); this }

  private def read(at: Int): Short =
    if (isInArray) numbers.array.asInstanceOf[Array[Short]](at) else numbers.load(at).toShort

  private def write(at: Int, x: Short): ShortBuffer = {
    if (isInArray) array()(at) = x else numbers.store(at, x.toLong)
    this
  }

  private[nio] def peek(index: Int): Long = get(position() + index).toLong
  private[nio] def copyElement(from: Int, target: ShortBuffer, to: Int): Unit = target.write(to, read(from))

  private[nio] def over(store: NumberStore, start: Int, size: Int, readOnly: Boolean): ShortBuffer =
    new ShortBuffer(store, start, size, readOnly)
}

object ShortBuffer {
  def allocate(capacity: Int): ShortBuffer = wrap(new Array[Short](Buffer.checkedCapacity(capacity)))
  def wrap(array: Array[Short]): ShortBuffer = new ShortBuffer(new NumberStore(array, null, 2), 0, array.length, false)
  def wrap(array: Array[Short], start: Int, length: Int): ShortBuffer = Buffer.around(wrap(array), start, length)
}

final class IntBuffer private[nio] (store: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends NumberBuffer[IntBuffer](store, start, size, readOnly) with Comparable[IntBuffer] {
  def array(): Array[Int] = exposed.asInstanceOf[Array[Int]]
  def get(): Int = read(take(1))
  def get(index: Int): Int = read(readable(index, 1))
  def get(target: Array[Int]): IntBuffer = send(IntBuffer.wrap(target))
  def get(target: Array[Int], at: Int, length: Int): IntBuffer = send(IntBuffer.wrap(target, at, length))
  def put(x: Int): IntBuffer = write(claim(1), x)
  def put(index: Int, x: Int): IntBuffer = write(writable(index, 1), x)
  def put(source: Array[Int]): IntBuffer = receive(IntBuffer.wrap(source))
  def put(source: Array[Int], at: Int, length: Int): IntBuffer = receive(IntBuffer.wrap(source, at, length))
  def put(source: IntBuffer): IntBuffer = receive(source)
  def compareTo(other: IntBuffer): Int = compareRemaining(other)
  def compact(): IntBuffer = compacted
  def slice(): IntBuffer = sliced
  def duplicate(): IntBuffer = copied(isReadOnly())
  def asReadOnlyBuffer(): IntBuffer = copied(true)
  override def position(index: Int): IntBuffer = { super.position(index); this }
  override def limit(index: Int): IntBuffer = { super.limit(index); this }
  override def mark(): IntBuffer = { super.mark(); this }
  override def reset(): IntBuffer = { super.reset(); this }
  override def clear(): IntBuffer = { super.clear(); this }
  override def flip(): IntBuffer = { super.flip(); this }
  override def rewind(): IntBuffer = { super.rewind(); this }

  private def read(at: Int): Int = if (isInArray) numbers.array.asInstanceOf[Array[Int]](at) else numbers.load(at).toInt

  private def write(at: Int, x: Int): IntBuffer = {
    if (isInArray) array()(at) = x else numbers.store(at, x.toLong)
    this
  }

  private[nio] def peek(index: Int): Long = get(position() + index).toLong
  private[nio] def copyElement(from: Int, target: IntBuffer, to: Int): Unit = target.write(to, read(from))

  private[nio] def over(store: NumberStore, start: Int, size: Int, readOnly: Boolean): IntBuffer =
    new IntBuffer(store, start, size, readOnly)
}

object IntBuffer {
  def allocate(capacity: Int): IntBuffer = wrap(new Array[Int](Buffer.checkedCapacity(capacity)))
  def wrap(array: Array[Int]): IntBuffer = new IntBuffer(new NumberStore(array, null, 4), 0, array.length, false)
  def wrap(array: Array[Int], start: Int, length: Int): IntBuffer = Buffer.around(wrap(array), start, length)
}

final class LongBuffer private[nio] (store: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends NumberBuffer[LongBuffer](store, start, size, readOnly) with Comparable[LongBuffer] {
  def array(): Array[Long] = exposed.asInstanceOf[Array[Long]]
  def get(): Long = read(take(1))
  def get(index: Int): Long = read(readable(index, 1))
  def get(target: Array[Long]): LongBuffer = send(LongBuffer.wrap(target))
  def get(target: Array[Long], at: Int, length: Int): LongBuffer = send(LongBuffer.wrap(target, at, length))
  def put(x: Long): LongBuffer = write(claim(1), x)
  def put(index: Int, x: Long): LongBuffer = write(writable(index, 1), x)
  def put(source: Array[Long]): LongBuffer = receive(LongBuffer.wrap(source))
  def put(source: Array[Long], at: Int, length: Int): LongBuffer = receive(LongBuffer.wrap(source, at, length))
  def put(source: LongBuffer): LongBuffer = receive(source)
  def compareTo(other: LongBuffer): Int = compareRemaining(other)
  def compact(): LongBuffer = compacted
  def slice(): LongBuffer = sliced
  def duplicate(): LongBuffer = copied(isReadOnly())
  def asReadOnlyBuffer(): LongBuffer = copied(true)
  override def position(index: Int): LongBuffer = { super.position(index); this }
  override def limit(index: Int): LongBuffer = { super.limit(index); this }
  override def mark(): LongBuffer = { super.mark(); this }
  override def reset(): LongBuffer = { super.reset(); this }
  override def clear(): LongBuffer = { super.clear(); this }
  override def flip(): LongBuffer = { super.flip(); this }
  override def rewind(): LongBuffer = { super.rewind(); this }

  private def read(at: Int): Long = if (isInArray) numbers.array.asInstanceOf[Array[Long]](at) else numbers.load(at)
  private def write(at: Int, x: Long): LongBuffer = { if (isInArray) array()(at) = x else numbers.store(at, x); this }
  private[nio] def peek(index: Int): Long = get(position() + index)
  private[nio] def copyElement(from: Int, target: LongBuffer, to: Int): Unit = target.write(to, read(from))

  private[nio] def over(store: NumberStore, start: Int, size: Int, readOnly: Boolean): LongBuffer =
    new LongBuffer(store, start, size, readOnly)
}

object LongBuffer {
  def allocate(capacity: Int): LongBuffer = wrap(new Array[Long](Buffer.checkedCapacity(capacity)))
  def wrap(array: Array[Long]): LongBuffer = new LongBuffer(new NumberStore(array, null, 8), 0, array.length, false)
  def wrap(array: Array[Long], start: Int, length: Int): LongBuffer = Buffer.around(wrap(array), start, length)
}

final class FloatBuffer private[nio] (store: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends NumberBuffer[FloatBuffer](store, start, size, readOnly) with Comparable[FloatBuffer] {
  def array(): Array[Float] = exposed.asInstanceOf[Array[Float]]
  def get(): Float = read(take(1))
  def get(index: Int): Float = read(readable(index, 1))
  def get(target: Array[Float]): FloatBuffer = send(FloatBuffer.wrap(target))
  def get(target: Array[Float], at: Int, length: Int): FloatBuffer = send(FloatBuffer.wrap(target, at, length))
  def put(x: Float): FloatBuffer = write(claim(1), x)
  def put(index: Int, x: Float): FloatBuffer = write(writable(index, 1), x)
  def put(source: Array[Float]): FloatBuffer = receive(FloatBuffer.wrap(source))
  def put(source: Array[Float], at: Int, length: Int): FloatBuffer = receive(FloatBuffer.wrap(source, at, length))
  def put(source: FloatBuffer): FloatBuffer = receive(source)
  def compareTo(other: FloatBuffer): Int = compareRemaining(other)
  def compact(): FloatBuffer = compacted
  def slice(): FloatBuffer = sliced
  def duplicate(): FloatBuffer = copied(isReadOnly())
  def asReadOnlyBuffer(): FloatBuffer = copied(true)
  override def position(index: Int): FloatBuffer = { super.position(index); this }
  override def limit(index: Int): FloatBuffer = { super.limit(index); this }
  override def mark(): FloatBuffer = { super.mark(); this }
  override def reset(): FloatBuffer = { super.reset(); this }
  override def clear(): FloatBuffer = { super.clear(); this }
  override def flip(): FloatBuffer = { super.flip(); this }
  override def rewind(): FloatBuffer = { super.rewind(); this }

  private def read(at: Int): Float =
    if (isInArray) numbers.array.asInstanceOf[Array[Float]](at)
    else java.lang.Float.intBitsToFloat(numbers.load(at).toInt)

  private def write(at: Int, x: Float): FloatBuffer = {
    if (isInArray) array()(at) = x else numbers.store(at, java.lang.Float.floatToRawIntBits(x).toLong)
    this
  }

  private[nio] def peek(index: Int): Long = java.util.Arrays.keyOf(get(position() + index) + 0.0)
  private[nio] def copyElement(from: Int, target: FloatBuffer, to: Int): Unit = target.write(to, read(from))

  private[nio] def over(store: NumberStore, start: Int, size: Int, readOnly: Boolean): FloatBuffer =
    new FloatBuffer(store, start, size, readOnly)
}

object FloatBuffer {
  def allocate(capacity: Int): FloatBuffer = wrap(new Array[Float](Buffer.checkedCapacity(capacity)))
  def wrap(array: Array[Float]): FloatBuffer = new FloatBuffer(new NumberStore(array, null, 4), 0, array.length, false)
  def wrap(array: Array[Float], start: Int, length: Int): FloatBuffer = Buffer.around(wrap(array), start, length)
}

final class DoubleBuffer private[nio] (store: NumberStore, start: Int, size: Int, readOnly: Boolean)
    extends NumberBuffer[DoubleBuffer](store, start, size, readOnly) with Comparable[DoubleBuffer] {
  def array(): Array[Double] = exposed.asInstanceOf[Array[Double]]
  def get(): Double = read(take(1))
  def get(index: Int): Double = read(readable(index, 1))
  def get(target: Array[Double]): DoubleBuffer = send(DoubleBuffer.wrap(target))
  def get(target: Array[Double], at: Int, length: Int): DoubleBuffer = send(DoubleBuffer.wrap(target, at, length))
  def put(x: Double): DoubleBuffer = write(claim(1), x)
  def put(index: Int, x: Double): DoubleBuffer = write(writable(index, 1), x)
  def put(source: Array[Double]): DoubleBuffer = receive(DoubleBuffer.wrap(source))
  def put(source: Array[Double], at: Int, length: Int): DoubleBuffer = receive(DoubleBuffer.wrap(source, at, length))
  def put(source: DoubleBuffer): DoubleBuffer = receive(source)
  def compareTo(other: DoubleBuffer): Int = compareRemaining(other)
  def compact(): DoubleBuffer = compacted
  def slice(): DoubleBuffer = sliced
  def duplicate(): DoubleBuffer = copied(isReadOnly())
  def asReadOnlyBuffer(): DoubleBuffer = copied(true)
  override def position(index: Int): DoubleBuffer = { super.position(index); this }
  override def limit(index: Int): DoubleBuffer = { super.limit(index); this }
  override def mark(): DoubleBuffer = { super.mark(); this }
  override def reset(): DoubleBuffer = { super.reset(); this }
  override def clear(): DoubleBuffer = { super.clear(); this }
  override def flip(): DoubleBuffer = { super.flip(); this }
  override def rewind(): DoubleBuffer = { super.rewind(); this }

  private def read(at: Int): Double =
    if (isInArray) numbers.array.asInstanceOf[Array[Double]](at)
    else java.lang.Double.longBitsToDouble(numbers.load(at))

  private def write(at: Int, x: Double): DoubleBuffer = {
    if (isInArray) array()(at) = x else numbers.store(at, java.lang.Double.doubleToRawLongBits(x))
    this
  }

  private[nio] def peek(index: Int): Long = java.util.Arrays.keyOf(get(position() + index) + 0.0)
  private[nio] def copyElement(from: Int, target: DoubleBuffer, to: Int): Unit = target.write(to, read(from))

  private[nio] def over(store: NumberStore, start: Int, size: Int, readOnly: Boolean): DoubleBuffer =
    new DoubleBuffer(store, start, size, readOnly)
}

object DoubleBuffer {
  def allocate(capacity: Int): DoubleBuffer = wrap(new Array[Double](Buffer.checkedCapacity(capacity)))

  def wrap(array: Array[Double]): DoubleBuffer =
    new DoubleBuffer(new NumberStore(array, null, 8), 0, array.length, false)

  def wrap(array: Array[Double], start: Int, length: Int): DoubleBuffer = Buffer.around(wrap(array), start, length)
}
