package java.util.concurrent.atomic

import java.util.function.{BinaryOperator, IntBinaryOperator, IntUnaryOperator, LongBinaryOperator, LongUnaryOperator, UnaryOperator}
import scalade.runtime.Native

// The atomic instructions work on the elements of arrays. An `Int` is the low half of a `Long`.

private object Atomics {
  def compareAndSetInt(words: Array[Long], index: Int, expected: Int, value: Int): Boolean = {
    val word = Native.loadLong(words, index)
    word.toInt == expected && (Native.compareAndSetLong(words, index, word, value.toLong) || compareAndSetInt(words, index, expected, value))
  }

  def swapReference(cells: Array[AnyRef], index: Int, value: AnyRef): AnyRef = {
    val old = Native.loadReference(cells, index)
    if (Native.compareAndSetReference(cells, index, old, value)) old else swapReference(cells, index, value)
  }

  def checked(index: Int, length: Int): Int = {
    if (index < 0 || index >= length) scalade.runtime.Hooks.indexOutOfBounds(index, length)
    index
  }

  def listed(length: Int, element: Int => Any): String = {
    val text = new java.lang.StringBuilder("[")
    var i = 0
    while (i < length) {
      text.append(if (i == 0) "" else ", ").append(element(i).asInstanceOf[AnyRef])
      i += 1
    }
    text.append(']').toString()
  }
}

class AtomicInteger(initial: Int) extends Number {
  private[this] val words = new Array[Long](1)
  words(0) = initial.toLong

  def this() = this(0)

  final def get(): Int = Native.loadLong(words, 0).toInt
  final def set(value: Int): Unit = getAndSet(value)
  final def lazySet(value: Int): Unit = getAndSet(value)
  final def getAndSet(value: Int): Int = Native.swapLong(words, 0, value.toLong).toInt
  final def compareAndSet(expected: Int, value: Int): Boolean = Atomics.compareAndSetInt(words, 0, expected, value)
  final def weakCompareAndSet(expected: Int, value: Int): Boolean = compareAndSet(expected, value)
  final def getAndAdd(delta: Int): Int = Native.addLong(words, 0, delta.toLong).toInt
  final def addAndGet(delta: Int): Int = getAndAdd(delta) + delta
  final def getAndIncrement(): Int = getAndAdd(1)
  final def getAndDecrement(): Int = getAndAdd(-1)
  final def incrementAndGet(): Int = addAndGet(1)
  final def decrementAndGet(): Int = addAndGet(-1)

  override def intValue(): Int = get()
  override def longValue(): Long = get().toLong
  override def floatValue(): Float = get().toFloat
  override def doubleValue(): Double = get().toDouble
  override def toString(): String = String.valueOf(get())

  final def getAndUpdate(f: IntUnaryOperator): Int = change(false)(f.applyAsInt(_))
  final def updateAndGet(f: IntUnaryOperator): Int = change(true)(f.applyAsInt(_))
  final def getAndAccumulate(x: Int, f: IntBinaryOperator): Int = change(false)(f.applyAsInt(_, x))
  final def accumulateAndGet(x: Int, f: IntBinaryOperator): Int = change(true)(f.applyAsInt(_, x))

  private def change(givesNew: Boolean)(f: Int => Int): Int = {
    val old = get()
    val value = f(old)
    if (!compareAndSet(old, value)) change(givesNew)(f) else if (givesNew) value else old
  }
}

class AtomicIntegerArray(size: Int) extends java.io.Serializable {
  private[this] val words = new Array[Long](size)

  def this(initial: Array[Int]) = {
    this(initial.length)
    var i = 0
    while (i < initial.length) {
      set(i, initial(i))
      i += 1
    }
  }

  private def checked(index: Int): Int = Atomics.checked(index, words.length)

  final def length(): Int = words.length
  final def get(index: Int): Int = Native.loadLong(words, checked(index)).toInt
  final def set(index: Int, value: Int): Unit = getAndSet(index, value)
  final def lazySet(index: Int, value: Int): Unit = getAndSet(index, value)
  final def getAndSet(index: Int, value: Int): Int = Native.swapLong(words, checked(index), value.toLong).toInt
  final def compareAndSet(index: Int, expected: Int, value: Int): Boolean = Atomics.compareAndSetInt(words, checked(index), expected, value)
  final def weakCompareAndSet(index: Int, expected: Int, value: Int): Boolean = compareAndSet(index, expected, value)
  final def getAndAdd(index: Int, delta: Int): Int = Native.addLong(words, checked(index), delta.toLong).toInt
  final def addAndGet(index: Int, delta: Int): Int = getAndAdd(index, delta) + delta
  final def getAndIncrement(index: Int): Int = getAndAdd(index, 1)
  final def getAndDecrement(index: Int): Int = getAndAdd(index, -1)
  final def incrementAndGet(index: Int): Int = addAndGet(index, 1)
  final def decrementAndGet(index: Int): Int = addAndGet(index, -1)
  override def toString(): String = Atomics.listed(length(), get(_))

  final def getAndUpdate(index: Int, f: IntUnaryOperator): Int = change(index, false)(f.applyAsInt(_))
  final def updateAndGet(index: Int, f: IntUnaryOperator): Int = change(index, true)(f.applyAsInt(_))
  final def getAndAccumulate(index: Int, x: Int, f: IntBinaryOperator): Int = change(index, false)(f.applyAsInt(_, x))
  final def accumulateAndGet(index: Int, x: Int, f: IntBinaryOperator): Int = change(index, true)(f.applyAsInt(_, x))

  private def change(index: Int, givesNew: Boolean)(f: Int => Int): Int = {
    val old = get(index)
    val value = f(old)
    if (!compareAndSet(index, old, value)) change(index, givesNew)(f) else if (givesNew) value else old
  }
}

class AtomicLong(initial: Long) extends Number {
  private[this] val words = new Array[Long](1)
  words(0) = initial

  def this() = this(0L)

  final def get(): Long = Native.loadLong(words, 0)
  final def set(value: Long): Unit = getAndSet(value)
  final def lazySet(value: Long): Unit = getAndSet(value)
  final def getAndSet(value: Long): Long = Native.swapLong(words, 0, value)
  final def compareAndSet(expected: Long, value: Long): Boolean = Native.compareAndSetLong(words, 0, expected, value)
  final def weakCompareAndSet(expected: Long, value: Long): Boolean = compareAndSet(expected, value)
  final def getAndAdd(delta: Long): Long = Native.addLong(words, 0, delta)
  final def addAndGet(delta: Long): Long = getAndAdd(delta) + delta
  final def getAndIncrement(): Long = getAndAdd(1L)
  final def getAndDecrement(): Long = getAndAdd(-1L)
  final def incrementAndGet(): Long = addAndGet(1L)
  final def decrementAndGet(): Long = addAndGet(-1L)

  override def intValue(): Int = get().toInt
  override def longValue(): Long = get()
  override def floatValue(): Float = get().toFloat
  override def doubleValue(): Double = get().toDouble
  override def toString(): String = String.valueOf(get())

  final def getAndUpdate(f: LongUnaryOperator): Long = change(false)(f.applyAsLong(_))
  final def updateAndGet(f: LongUnaryOperator): Long = change(true)(f.applyAsLong(_))
  final def getAndAccumulate(x: Long, f: LongBinaryOperator): Long = change(false)(f.applyAsLong(_, x))
  final def accumulateAndGet(x: Long, f: LongBinaryOperator): Long = change(true)(f.applyAsLong(_, x))

  private def change(givesNew: Boolean)(f: Long => Long): Long = {
    val old = get()
    val value = f(old)
    if (!compareAndSet(old, value)) change(givesNew)(f) else if (givesNew) value else old
  }
}

class AtomicLongArray(size: Int) extends java.io.Serializable {
  private[this] val words = new Array[Long](size)

  def this(initial: Array[Long]) = {
    this(initial.length)
    var i = 0
    while (i < initial.length) {
      set(i, initial(i))
      i += 1
    }
  }

  private def checked(index: Int): Int = Atomics.checked(index, words.length)

  final def length(): Int = words.length
  final def get(index: Int): Long = Native.loadLong(words, checked(index))
  final def set(index: Int, value: Long): Unit = getAndSet(index, value)
  final def lazySet(index: Int, value: Long): Unit = getAndSet(index, value)
  final def getAndSet(index: Int, value: Long): Long = Native.swapLong(words, checked(index), value)
  final def compareAndSet(index: Int, expected: Long, value: Long): Boolean = Native.compareAndSetLong(words, checked(index), expected, value)
  final def weakCompareAndSet(index: Int, expected: Long, value: Long): Boolean = compareAndSet(index, expected, value)
  final def getAndAdd(index: Int, delta: Long): Long = Native.addLong(words, checked(index), delta)
  final def addAndGet(index: Int, delta: Long): Long = getAndAdd(index, delta) + delta
  final def getAndIncrement(index: Int): Long = getAndAdd(index, 1L)
  final def getAndDecrement(index: Int): Long = getAndAdd(index, -1L)
  final def incrementAndGet(index: Int): Long = addAndGet(index, 1L)
  final def decrementAndGet(index: Int): Long = addAndGet(index, -1L)
  override def toString(): String = Atomics.listed(length(), get(_))

  final def getAndUpdate(index: Int, f: LongUnaryOperator): Long = change(index, false)(f.applyAsLong(_))
  final def updateAndGet(index: Int, f: LongUnaryOperator): Long = change(index, true)(f.applyAsLong(_))
  final def getAndAccumulate(index: Int, x: Long, f: LongBinaryOperator): Long = change(index, false)(f.applyAsLong(_, x))
  final def accumulateAndGet(index: Int, x: Long, f: LongBinaryOperator): Long = change(index, true)(f.applyAsLong(_, x))

  private def change(index: Int, givesNew: Boolean)(f: Long => Long): Long = {
    val old = get(index)
    val value = f(old)
    if (!compareAndSet(index, old, value)) change(index, givesNew)(f) else if (givesNew) value else old
  }
}

class AtomicBoolean(initial: Boolean) extends java.io.Serializable {
  private[this] val words = new Array[Long](1)
  words(0) = word(initial)

  def this() = this(false)

  private def word(value: Boolean): Long = if (value) 1L else 0L

  final def get(): Boolean = Native.loadLong(words, 0) != 0
  final def set(value: Boolean): Unit = getAndSet(value)
  final def lazySet(value: Boolean): Unit = getAndSet(value)
  final def getAndSet(value: Boolean): Boolean = Native.swapLong(words, 0, word(value)) != 0
  final def compareAndSet(expected: Boolean, value: Boolean): Boolean = Native.compareAndSetLong(words, 0, word(expected), word(value))
  def weakCompareAndSet(expected: Boolean, value: Boolean): Boolean = compareAndSet(expected, value)
  override def toString(): String = String.valueOf(get())
}

class AtomicReference[V](initial: V) extends java.io.Serializable {
  private[this] val cells = new Array[AnyRef](1)
  cells(0) = initial.asInstanceOf[AnyRef]

  def this() = this(null.asInstanceOf[V])

  final def get(): V = Native.loadReference(cells, 0).asInstanceOf[V]
  final def set(value: V): Unit = getAndSet(value)
  final def lazySet(value: V): Unit = getAndSet(value)
  final def getAndSet(value: V): V = Atomics.swapReference(cells, 0, value.asInstanceOf[AnyRef]).asInstanceOf[V]
  final def compareAndSet(expected: V, value: V): Boolean =
    Native.compareAndSetReference(cells, 0, expected.asInstanceOf[AnyRef], value.asInstanceOf[AnyRef])
  final def weakCompareAndSet(expected: V, value: V): Boolean = compareAndSet(expected, value)
  override def toString(): String = "" + get()

  final def getAndUpdate(f: UnaryOperator[V]): V = change(false)(f.apply(_))
  final def updateAndGet(f: UnaryOperator[V]): V = change(true)(f.apply(_))
  final def getAndAccumulate(x: V, f: BinaryOperator[V]): V = change(false)(f.apply(_, x))
  final def accumulateAndGet(x: V, f: BinaryOperator[V]): V = change(true)(f.apply(_, x))

  private def change(givesNew: Boolean)(f: V => V): V = {
    val old = get()
    val value = f(old)
    if (!compareAndSet(old, value)) change(givesNew)(f) else if (givesNew) value else old
  }
}

class AtomicReferenceArray[E](size: Int) extends java.io.Serializable {
  private val cells = new Array[AnyRef](size)

  def this(initial: Array[AnyRef]) = {
    this(initial.length)
    System.arraycopy(initial, 0, cells, 0, initial.length)
  }

  private def checked(index: Int): Int = Atomics.checked(index, cells.length)

  final def length(): Int = cells.length
  final def get(index: Int): E = Native.loadReference(cells, checked(index)).asInstanceOf[E]
  final def set(index: Int, value: E): Unit = getAndSet(index, value)
  final def lazySet(index: Int, value: E): Unit = getAndSet(index, value)
  final def getAndSet(index: Int, value: E): E = Atomics.swapReference(cells, checked(index), value.asInstanceOf[AnyRef]).asInstanceOf[E]
  final def compareAndSet(index: Int, expected: E, value: E): Boolean =
    Native.compareAndSetReference(cells, checked(index), expected.asInstanceOf[AnyRef], value.asInstanceOf[AnyRef])
  final def weakCompareAndSet(index: Int, expected: E, value: E): Boolean = compareAndSet(index, expected, value)
  override def toString(): String = Atomics.listed(length(), get(_))

  final def getAndUpdate(index: Int, f: UnaryOperator[E]): E = change(index, false)(f.apply(_))
  final def updateAndGet(index: Int, f: UnaryOperator[E]): E = change(index, true)(f.apply(_))
  final def getAndAccumulate(index: Int, x: E, f: BinaryOperator[E]): E = change(index, false)(f.apply(_, x))
  final def accumulateAndGet(index: Int, x: E, f: BinaryOperator[E]): E = change(index, true)(f.apply(_, x))

  private def change(index: Int, givesNew: Boolean)(f: E => E): E = {
    val old = get(index)
    val value = f(old)
    if (!compareAndSet(index, old, value)) change(index, givesNew)(f) else if (givesNew) value else old
  }
}
