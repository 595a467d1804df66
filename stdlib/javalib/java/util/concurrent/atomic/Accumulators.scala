package java.util.concurrent.atomic

import java.util.function.{DoubleBinaryOperator, LongBinaryOperator, LongUnaryOperator}

class LongAdder extends Number {
  private[this] val total = new AtomicLong()

  def add(x: Long): Unit = total.getAndAdd(x)
  def increment(): Unit = add(1L)
  def decrement(): Unit = add(-1L)
  def sum(): Long = total.get()
  def reset(): Unit = total.set(0L)
  def sumThenReset(): Long = total.getAndSet(0L)

  override def intValue(): Int = sum().toInt
  override def longValue(): Long = sum()
  override def floatValue(): Float = sum().toFloat
  override def doubleValue(): Double = sum().toDouble
  override def toString(): String = String.valueOf(sum())
}

class LongAccumulator(f: LongBinaryOperator, identity: Long) extends Number {
  private[this] val total = new AtomicLong(identity)

  def accumulate(x: Long): Unit = total.accumulateAndGet(x, f)
  def get(): Long = total.get()
  def reset(): Unit = total.set(identity)
  def getThenReset(): Long = total.getAndSet(identity)

  override def intValue(): Int = get().toInt
  override def longValue(): Long = get()
  override def floatValue(): Float = get().toFloat
  override def doubleValue(): Double = get().toDouble
  override def toString(): String = String.valueOf(get())
}

class DoubleAdder extends Number {
  private[this] val total = new DoubleAccumulator(new DoubleBinaryOperator { def applyAsDouble(a: Double, b: Double): Double = a + b }, 0.0)

  def add(x: Double): Unit = total.accumulate(x)
  def sum(): Double = total.get()
  def reset(): Unit = total.reset()
  def sumThenReset(): Double = total.getThenReset()

  override def intValue(): Int = sum().toInt
  override def longValue(): Long = sum().toLong
  override def floatValue(): Float = sum().toFloat
  override def doubleValue(): Double = sum()
  override def toString(): String = String.valueOf(sum())
}

class DoubleAccumulator(f: DoubleBinaryOperator, identity: Double) extends Number {
  import java.lang.Double.{doubleToRawLongBits, longBitsToDouble}

  private[this] val bits = new AtomicLong(doubleToRawLongBits(identity))

  def accumulate(x: Double): Unit = bits.updateAndGet(new LongUnaryOperator {
    def applyAsLong(old: Long): Long = doubleToRawLongBits(f.applyAsDouble(longBitsToDouble(old), x))
  })

  def get(): Double = longBitsToDouble(bits.get())
  def reset(): Unit = getThenReset()
  def getThenReset(): Double = longBitsToDouble(bits.getAndSet(doubleToRawLongBits(identity)))

  override def intValue(): Int = get().toInt
  override def longValue(): Long = get().toLong
  override def floatValue(): Float = get().toFloat
  override def doubleValue(): Double = get()
  override def toString(): String = String.valueOf(get())
}
