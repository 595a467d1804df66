package scala.concurrent.duration

import scala.annotation.later

/** A length of time: finite, infinite in either direction, or undefined. The last three behave as doubles do. */
@later @serializable
sealed abstract class Duration extends Ordered[Duration] {
  def length: Long
  def unit: TimeUnit
  def isFinite: Boolean

  /** The length in `unit`, with its fraction. */
  def toUnit(unit: TimeUnit): Double

  def toCoarsest: Duration = this

  protected def wholeIn(target: TimeUnit, method: String): Long

  final def toNanos: Long = wholeIn(NANOSECONDS, "toNanos")
  final def toMicros: Long = wholeIn(MICROSECONDS, "toMicros")
  final def toMillis: Long = wholeIn(MILLISECONDS, "toMillis")
  final def toSeconds: Long = wholeIn(SECONDS, "toSeconds")
  final def toMinutes: Long = wholeIn(MINUTES, "toMinutes")
  final def toHours: Long = wholeIn(HOURS, "toHours")
  final def toDays: Long = wholeIn(DAYS, "toDays")

  private def nanos: Double = toUnit(NANOSECONDS)

  final def compare(that: Duration): Int =
    if (isFinite && that.isFinite) java.lang.Long.compare(toNanos, that.toNanos)
    else java.lang.Double.compare(nanos, that.nanos)

  def +(that: Duration): Duration = (this, that) match {
    case (ours: FiniteDuration, theirs: FiniteDuration) => ours.plus(theirs)
    case _ => Duration.fromNanos(nanos + that.nanos)
  }

  def unary_- : Duration = Duration.fromNanos(-nanos)
  def -(that: Duration): Duration = this + -that
  def *(factor: Double): Duration = Duration.fromNanos(nanos * factor)
  def /(divisor: Double): Duration = Duration.fromNanos(nanos / divisor)
  def /(divisor: Duration): Double = nanos / divisor.nanos
  def min(that: Duration): Duration = if (this < that) this else that
  def max(that: Duration): Duration = if (this > that) this else that

  def plus(that: Duration): Duration = this + that
  def minus(that: Duration): Duration = this - that
  def mul(factor: Double): Duration = this * factor
  def div(divisor: Double): Duration = this / divisor
  def div(divisor: Duration): Double = this / divisor
  def neg(): Duration = -this
  def lt(that: Duration): Boolean = this < that
  def lteq(that: Duration): Boolean = this <= that
  def gt(that: Duration): Boolean = this > that
  def gteq(that: Duration): Boolean = this >= that
}

@later object Duration {
  val Zero: FiniteDuration = new FiniteDuration(0, DAYS)
  val Inf: Infinite = new Infinite("Inf", Double.PositiveInfinity)
  val MinusInf: Infinite = new Infinite("MinusInf", Double.NegativeInfinity)
  val Undefined: Infinite = new Infinite("Undefined", Double.NaN)

  final class Infinite private[Duration] (name: String, magnitude: Double) extends Duration {
    private def refuse(method: String): Nothing =
      throw new IllegalArgumentException(method + " not allowed on infinite Durations")

    def length: Long = refuse("length")
    def unit: TimeUnit = refuse("unit")
    def isFinite: Boolean = false
    def toUnit(unit: TimeUnit): Double = magnitude
    protected def wholeIn(target: TimeUnit, method: String): Long = refuse(method)
    override def toString(): String = "Duration." + name
  }

  def apply(length: Long, unit: TimeUnit): FiniteDuration = new FiniteDuration(length, unit)
  def apply(length: Long, unit: String): FiniteDuration = new FiniteDuration(length, unitNamed(unit))
  def apply(length: Double, unit: TimeUnit): Duration = fromNanos(length * unit.toNanos(1))
  def create(length: Long, unit: TimeUnit): FiniteDuration = apply(length, unit)
  def create(length: Long, unit: String): FiniteDuration = apply(length, unit)
  def create(text: String): Duration = apply(text)

  /** Reads a number and a unit, such as `1.5 s`, or else `Inf` or `MinusInf`. */
  def apply(text: String): Duration = text.filterNot(_.isWhitespace) match {
    case "Inf" | "PlusInf" | "+Inf" | "Duration.Inf" => Inf
    case "MinusInf" | "-Inf" | "Duration.MinusInf" => MinusInf
    case "Duration.Undefined" => Undefined
    case packed =>
      val (number, name) = packed.splitAt(packed.lastIndexWhere(!_.isLetter) + 1)
      val unit = try unitNamed(name) catch {
        case _: NoSuchElementException => throw new NumberFormatException("format error " + text)
      }
      number.toLongOption.map(apply(_, unit)).getOrElse(apply(number.toDouble, unit))
  }

  def unapply(duration: Duration): Option[(Long, TimeUnit)] =
    if (duration.isFinite) Some((duration.length, duration.unit)) else None

  /** In the coarsest unit that keeps it exact. */
  def fromNanos(nanos: Long): FiniteDuration = {
    val unit = java.util.concurrent.TimeUnit.values.filter(nanos % _.toNanos(1) == 0).last
    new FiniteDuration(nanos / unit.toNanos(1), unit)
  }

  def fromNanos(nanos: Double): Duration =
    if (nanos.isNaN) Undefined
    else if (nanos.isInfinity) (if (nanos > 0) Inf else MinusInf)
    else if (nanos.abs > Long.MaxValue)
      throw new IllegalArgumentException("trying to construct too large duration with " + nanos + "ns")
    else fromNanos(nanos.round)

  /** The singular name of a unit. */
  private[duration] def nameOf(unit: TimeUnit): String = unit.name.toLowerCase(java.util.Locale.ROOT).init

  private def unitNamed(name: String): TimeUnit = name match {
    case "ns" | "nano" | "nanos" => NANOSECONDS
    case "µs" | "us" | "micro" | "micros" => MICROSECONDS
    case "ms" | "milli" | "millis" => MILLISECONDS
    case "s" | "sec" | "secs" => SECONDS
    case "m" | "min" | "mins" => MINUTES
    case "h" | "hr" | "hrs" => HOURS
    case "d" => DAYS
    case _ =>
      java.util.concurrent.TimeUnit.values.find(nameOf(_) == name.stripSuffix("s"))
        .getOrElse(throw new NoSuchElementException("key not found: " + name))
  }

  implicit object DurationIsOrdered extends Ordering[Duration] {
    def compare(a: Duration, b: Duration): Int = a.compare(b)
  }
}

/** A whole number of units, of which the nanoseconds fit in a `Long`. */
@later final class FiniteDuration(val length: Long, val unit: TimeUnit) extends Duration {
  require(length != Long.MinValue && length.abs <= Long.MaxValue / unit.toNanos(1),
    "Duration is limited to +-(2^63-1)ns (ca. 292 years)")

  def isFinite: Boolean = true
  def toUnit(target: TimeUnit): Double = toNanos.toDouble / target.toNanos(1)
  protected def wholeIn(target: TimeUnit, method: String): Long = target.convert(length, unit)
  override def toCoarsest: FiniteDuration = if (length == 0) this else Duration.fromNanos(toNanos)
  def fromNow: Deadline = Deadline.now + this

  private def exactly(length: => Long, unit: TimeUnit): FiniteDuration =
    try new FiniteDuration(length, unit) catch {
      case _: ArithmeticException => throw new IllegalArgumentException("integer overflow")
    }

  /** In the finer of the two units. */
  def plus(that: FiniteDuration): FiniteDuration = {
    val finer = if (unit.compareTo(that.unit) < 0) unit else that.unit
    exactly(java.lang.Math.addExact(finer.convert(length, unit), finer.convert(that.length, that.unit)), finer)
  }

  def minus(that: FiniteDuration): FiniteDuration = plus(-that)
  def +(that: FiniteDuration): FiniteDuration = plus(that)
  def -(that: FiniteDuration): FiniteDuration = minus(that)
  override def unary_- : FiniteDuration = new FiniteDuration(-length, unit)
  def *(factor: Long): FiniteDuration = exactly(java.lang.Math.multiplyExact(length, factor), unit)
  def /(divisor: Long): FiniteDuration = Duration.fromNanos(toNanos / divisor)
  def mul(factor: Long): FiniteDuration = this * factor
  def div(divisor: Long): FiniteDuration = this / divisor
  def min(that: FiniteDuration): FiniteDuration = if (this < that) this else that
  def max(that: FiniteDuration): FiniteDuration = if (this > that) this else that

  override def equals(other: Any): Boolean = other match {
    case that: FiniteDuration => compare(that) == 0
    case _ => false
  }

  override def hashCode(): Int = toNanos.toInt
  override def toString(): String = length + " " + Duration.nameOf(unit) + (if (length == 1) "" else "s")
}

@later object FiniteDuration {
  def apply(length: Long, unit: TimeUnit): FiniteDuration = Duration(length, unit)
  def apply(length: Long, unit: String): FiniteDuration = Duration(length, unit)

  implicit object FiniteDurationIsOrdered extends Ordering[FiniteDuration] {
    def compare(a: FiniteDuration, b: FiniteDuration): Int = a.compare(b)
  }
}

/** A moment on the clock of `System.nanoTime`. */
@later final case class Deadline(time: FiniteDuration) extends Ordered[Deadline] {
  def +(duration: FiniteDuration): Deadline = new Deadline(time.plus(duration))
  def -(duration: FiniteDuration): Deadline = new Deadline(time.minus(duration))
  def -(that: Deadline): FiniteDuration = time.minus(that.time)
  def timeLeft: FiniteDuration = this - Deadline.now
  def isOverdue(): Boolean = timeLeft.length < 0
  def hasTimeLeft(): Boolean = !isOverdue()
  def compare(that: Deadline): Int = time.compare(that.time)
}

@later object Deadline {
  def now: Deadline = new Deadline(Duration(System.nanoTime, NANOSECONDS))
}
