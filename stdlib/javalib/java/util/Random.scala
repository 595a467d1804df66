package java.util

import java.util.concurrent.atomic.AtomicLong
import java.util.stream.{DoubleStream, IntStream, LongStream, Pipe}

/** The linear congruential generator that the class's specification prescribes. */
class Random(seed: Long) extends java.io.Serializable {
  private[this] var state = 0L
  private[this] var spareGaussian = java.lang.Double.NaN
  setSeed(seed)

  def this() = this(Seeds.fresh())

  def setSeed(seed: Long): Unit = synchronized {
    state = seed ^ Random.Multiplier
    spareGaussian = java.lang.Double.NaN
  }

  protected def next(bits: Int): Int = synchronized {
    state = state * Random.Multiplier + 11
    (state << 16 >>> 64 - bits).toInt
  }

  def nextInt(): Int = next(32)
  def nextLong(): Long = (next(32).toLong << 32) + next(32)
  def nextBoolean(): Boolean = next(1) != 0
  def nextFloat(): Float = next(24) / 16777216.0f
  def nextDouble(): Double = ((next(26).toLong << 27) + next(27)) / 9007199254740992.0

  /** Draws again when a number falls in the incomplete last stretch of `bound` numbers. */
  def nextInt(bound: Int): Int =
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive")
    else if (Integer.bitCount(bound) == 1) (next(31).toLong * bound >> 31).toInt
    else {
      var drawn = next(31)
      while (drawn - drawn % bound > Integer.MAX_VALUE - bound + 1) drawn = next(31)
      drawn % bound
    }

  def nextInt(origin: Int, bound: Int): Int = between(origin.toLong, bound.toLong, 32)(nextInt().toLong).toInt
  def nextLong(origin: Long, bound: Long): Long = between(origin, bound, 64)(nextLong())

  def nextLong(bound: Long): Long =
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive") else nextLong(0L, bound)

  def nextDouble(bound: Double): Double =
    if (bound > 0) nextDouble(0.0, bound) else throw new IllegalArgumentException("bound must be finite and positive")

  def nextDouble(origin: Double, bound: Double): Double =
    if (origin < bound) java.lang.Math.min(nextDouble() * (bound - origin) + origin, java.lang.Math.nextDown(bound))
    else throw Random.emptyRange

  def nextFloat(bound: Float): Float =
    if (bound > 0) nextFloat(0.0f, bound) else throw new IllegalArgumentException("bound must be finite and positive")

  def nextFloat(origin: Float, bound: Float): Float =
    if (origin < bound) java.lang.Math.min(nextFloat() * (bound - origin) + origin, java.lang.Math.nextDown(bound))
    else throw Random.emptyRange

  def ints(): IntStream = IntStream.over(Pipe.generate(nextInt()))
  def ints(count: Long): IntStream = ints().limit(count)
  def ints(count: Long, origin: Int, bound: Int): IntStream = ints(origin, bound).limit(count)

  def ints(origin: Int, bound: Int): IntStream =
    if (origin < bound) IntStream.over(Pipe.generate(nextInt(origin, bound))) else throw Random.emptyRange

  def longs(): LongStream = LongStream.over(Pipe.generate(nextLong()))
  def longs(count: Long): LongStream = longs().limit(count)
  def longs(count: Long, origin: Long, bound: Long): LongStream = longs(origin, bound).limit(count)

  def longs(origin: Long, bound: Long): LongStream =
    if (origin < bound) LongStream.over(Pipe.generate(nextLong(origin, bound))) else throw Random.emptyRange

  def doubles(): DoubleStream = DoubleStream.over(Pipe.generate(nextDouble()))
  def doubles(count: Long): DoubleStream = doubles().limit(count)
  def doubles(count: Long, origin: Double, bound: Double): DoubleStream = doubles(origin, bound).limit(count)

  def doubles(origin: Double, bound: Double): DoubleStream =
    if (origin < bound) DoubleStream.over(Pipe.generate(nextDouble(origin, bound))) else throw Random.emptyRange

  /** A uniform number in a range, from signed draws of `bits` bits. */
  private def between(origin: Long, bound: Long, bits: Int)(draw: => Long): Long = {
    if (origin >= bound) throw Random.emptyRange
    val width = bound - origin
    val largest = -1L >>> 65 - bits
    var drawn = draw
    if ((width & width - 1) == 0) (drawn & width - 1) + origin
    else if (width < 0 || width > largest) {
      while (drawn < origin || drawn >= bound) drawn = draw
      drawn
    } else {
      while ({ drawn = drawn >>> 1 & largest; drawn - drawn % width > largest - width + 1 }) drawn = draw
      drawn % width + origin
    }
  }

  def nextBytes(bytes: Array[Byte]): Unit = {
    var word = 0
    Arrays.forRange(0, bytes.length) { i =>
      word = if (i % 4 == 0) nextInt() else word >> 8
      bytes(i) = word.toByte
    }
  }

  /** Marsaglia's polar method, which gives two numbers at a time. */
  def nextGaussian(): Double = synchronized {
    var result = spareGaussian
    spareGaussian = java.lang.Double.NaN
    while (result != result) {
      val x = 2 * nextDouble() - 1
      val y = 2 * nextDouble() - 1
      val radius = x * x + y * y
      if (radius > 0 && radius < 1) {
        val factor = StrictMath.sqrt(-2 * StrictMath.log(radius) / radius)
        result = x * factor
        spareGaussian = y * factor
      }
    }
    result
  }
}

private object Random {
  final val Multiplier = 0x5deece66dL

  def emptyRange: Throwable = new IllegalArgumentException("bound must be greater than origin")
}

private object Seeds {
  private[this] val issued = new AtomicLong()

  def fresh(): Long =
    (issued.incrementAndGet() + (System.currentTimeMillis() << 20)) * 0x9e3779b97f4a7c15L ^ System.nanoTime()
}
