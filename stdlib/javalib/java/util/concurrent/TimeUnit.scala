package java.util.concurrent

import java.time.Duration
import java.time.temporal.ChronoUnit

final class TimeUnit private (label: String, position: Int, private val nanos: Long)
    extends Enum[TimeUnit](label, position) {
  def convert(duration: Long, unit: TimeUnit): Long = unit.in(duration, nanos)
  def toNanos(duration: Long): Long = in(duration, 1L)
  def toMicros(duration: Long): Long = TimeUnit.MICROSECONDS.convert(duration, this)
  def toMillis(duration: Long): Long = TimeUnit.MILLISECONDS.convert(duration, this)
  def toSeconds(duration: Long): Long = TimeUnit.SECONDS.convert(duration, this)
  def toMinutes(duration: Long): Long = TimeUnit.MINUTES.convert(duration, this)
  def toHours(duration: Long): Long = TimeUnit.HOURS.convert(duration, this)
  def toDays(duration: Long): Long = TimeUnit.DAYS.convert(duration, this)
  def toChronoUnit(): ChronoUnit = if (this eq TimeUnit.DAYS) ChronoUnit.DAYS else ChronoUnit.values()(ordinal())
  def sleep(duration: Long): Unit = if (duration > 0) Thread.sleep(toMillis(duration), excessNanos(duration))

  def timedJoin(thread: Thread, duration: Long): Unit =
    if (duration > 0) thread.join(toMillis(duration), excessNanos(duration))

  def timedWait(monitor: AnyRef, duration: Long): Unit =
    if (duration > 0) monitor.wait(toMillis(duration), excessNanos(duration))

  def convert(duration: Duration): Long =
    try { duration.count(toChronoUnit()) } catch {
      case _: ArithmeticException => if (duration.isNegative()) java.lang.Long.MIN_VALUE else java.lang.Long.MAX_VALUE
    }

  private def excessNanos(duration: Long): Int = if (nanos < 1000000) (toNanos(duration) % 1000000).toInt else 0

  /** Saturates. */
  private def in(duration: Long, unitNanos: Long): Long =
    if (unitNanos >= nanos) duration / (unitNanos / nanos)
    else {
      val ratio = nanos / unitNanos
      val limit = java.lang.Long.MAX_VALUE / ratio
      if (duration > limit) java.lang.Long.MAX_VALUE
      else if (duration < -limit) java.lang.Long.MIN_VALUE
      else duration * ratio
    }
}

object TimeUnit {
  private[this] val all = new Array[TimeUnit](7)
  val NANOSECONDS: TimeUnit = define("NANOSECONDS", 0, 1)
  val MICROSECONDS: TimeUnit = define("MICROSECONDS", 1, 1000)
  val MILLISECONDS: TimeUnit = define("MILLISECONDS", 2, 1000)
  val SECONDS: TimeUnit = define("SECONDS", 3, 1000)
  val MINUTES: TimeUnit = define("MINUTES", 4, 60)
  val HOURS: TimeUnit = define("HOURS", 5, 60)
  val DAYS: TimeUnit = define("DAYS", 6, 24)

  def values(): Array[TimeUnit] = all.clone()
  def valueOf(name: String): TimeUnit = Enum.named(all, name)

  def of(unit: ChronoUnit): TimeUnit =
    if (unit eq ChronoUnit.DAYS) DAYS
    else if (unit.compareTo(ChronoUnit.HOURS) <= 0) all(unit.ordinal())
    else throw new IllegalArgumentException("No TimeUnit equivalent for " + unit)

  /** A unit that is `multiple` times the one before. */
  private def define(name: String, ordinal: Int, multiple: Int): TimeUnit = {
    all(ordinal) = new TimeUnit(name, ordinal, if (ordinal == 0) 1L else all(ordinal - 1).nanos * multiple)
    all(ordinal)
  }
}
