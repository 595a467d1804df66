package java.util

import java.lang.Math
import java.util.function.{DoubleConsumer, IntConsumer, LongConsumer}

private object Summaries {
  def text(summary: AnyRef, count: Long, sum: Any, min: Any, average: Double, max: Any): String = {
    def shown(x: Any) = if (x.isInstanceOf[Double]) String.format("%f", List.of[Any](x).toArray()) else x.toString
    summary.getClass().getSimpleName() + "{count=" + count + ", sum=" + shown(sum) + ", min=" + shown(min) +
      ", average=" + shown(average) + ", max=" + shown(max) + "}"
  }
}

class IntSummaryStatistics(
    private[this] var count: Long, private[this] var min: Int, private[this] var max: Int, private[this] var sum: Long)
    extends IntConsumer {
  def this() = this(0L, Integer.MAX_VALUE, Integer.MIN_VALUE, 0L)

  final def getCount(): Long = count
  final def getSum(): Long = sum
  final def getMin(): Int = min
  final def getMax(): Int = max
  final def getAverage(): Double = if (count > 0) sum.toDouble / count else 0.0
  def accept(x: Int): Unit = include(1L, x, x, x)
  def combine(other: IntSummaryStatistics): Unit =
    include(other.getCount(), other.getMin(), other.getMax(), other.getSum())
  override def toString(): String = Summaries.text(this, count, sum, min, getAverage(), max)

  private def include(number: Long, least: Int, greatest: Int, total: Long): Unit = {
    count += number
    min = Math.min(min, least)
    max = Math.max(max, greatest)
    sum += total
  }
}

class LongSummaryStatistics(
    private[this] var count: Long, private[this] var min: Long, private[this] var max: Long, private[this] var sum: Long)
    extends LongConsumer with IntConsumer {
  def this() = this(0L, java.lang.Long.MAX_VALUE, java.lang.Long.MIN_VALUE, 0L)

  final def getCount(): Long = count
  final def getSum(): Long = sum
  final def getMin(): Long = min
  final def getMax(): Long = max
  final def getAverage(): Double = if (count > 0) sum.toDouble / count else 0.0
  def accept(x: Int): Unit = accept(x.toLong)
  def accept(x: Long): Unit = include(1L, x, x, x)
  def combine(other: LongSummaryStatistics): Unit =
    include(other.getCount(), other.getMin(), other.getMax(), other.getSum())
  override def toString(): String = Summaries.text(this, count, sum, min, getAverage(), max)

  private def include(number: Long, least: Long, greatest: Long, total: Long): Unit = {
    count += number
    min = Math.min(min, least)
    max = Math.max(max, greatest)
    sum += total
  }
}

/** Adds with Kahan's compensation. The plain sum is kept because that turns an infinite sum into NaN. */
class DoubleSummaryStatistics extends DoubleConsumer {
  private[this] var count = 0L
  private[this] var sum, excess, plainSum = 0.0
  private[this] var min = java.lang.Double.POSITIVE_INFINITY
  private[this] var max = java.lang.Double.NEGATIVE_INFINITY

  final def getCount(): Long = count
  final def getSum(): Double = if (java.lang.Double.isInfinite(plainSum)) plainSum else sum - excess
  final def getMin(): Double = min
  final def getMax(): Double = max
  final def getAverage(): Double = if (count > 0) getSum() / count else 0.0
  def accept(x: Double): Unit = include(1L, x, x, x)

  def combine(other: DoubleSummaryStatistics): Unit =
    include(other.getCount(), other.getMin(), other.getMax(), other.getSum())

  override def toString(): String = Summaries.text(this, count, getSum(), min, getAverage(), max)

  private def include(number: Long, least: Double, greatest: Double, total: Double): Unit = {
    count += number
    min = Math.min(min, least)
    max = Math.max(max, greatest)
    plainSum += total
    val before = sum
    sum += total - excess
    excess = (sum - before) - (total - excess)
  }
}
