package scala.concurrent.duration

import scala.annotation.later

/** Gives a number the names of the units, as in `5.seconds`. */
@later trait DurationConversions {
  protected def durationIn(unit: TimeUnit): FiniteDuration

  final def nanoseconds: FiniteDuration = durationIn(NANOSECONDS)
  final def nanosecond: FiniteDuration = durationIn(NANOSECONDS)
  final def nanos: FiniteDuration = durationIn(NANOSECONDS)
  final def nano: FiniteDuration = durationIn(NANOSECONDS)

  final def microseconds: FiniteDuration = durationIn(MICROSECONDS)
  final def microsecond: FiniteDuration = durationIn(MICROSECONDS)
  final def micros: FiniteDuration = durationIn(MICROSECONDS)
  final def micro: FiniteDuration = durationIn(MICROSECONDS)

  final def milliseconds: FiniteDuration = durationIn(MILLISECONDS)
  final def millisecond: FiniteDuration = durationIn(MILLISECONDS)
  final def millis: FiniteDuration = durationIn(MILLISECONDS)
  final def milli: FiniteDuration = durationIn(MILLISECONDS)

  final def seconds: FiniteDuration = durationIn(SECONDS)
  final def second: FiniteDuration = durationIn(SECONDS)

  final def minutes: FiniteDuration = durationIn(MINUTES)
  final def minute: FiniteDuration = durationIn(MINUTES)

  final def hours: FiniteDuration = durationIn(HOURS)
  final def hour: FiniteDuration = durationIn(HOURS)

  final def days: FiniteDuration = durationIn(DAYS)
  final def day: FiniteDuration = durationIn(DAYS)
}

@later final class WholeAmount(n: Long) extends DurationConversions {
  protected def durationIn(unit: TimeUnit): FiniteDuration = new FiniteDuration(n, unit)
  def *(duration: FiniteDuration): FiniteDuration = duration * n
}

@later final class FractionalAmount(n: Double) extends DurationConversions {
  protected def durationIn(unit: TimeUnit): FiniteDuration = Duration(n, unit) match {
    case finite: FiniteDuration => finite
    case _ => throw new IllegalArgumentException("Duration DSL not applicable to " + n)
  }

  def *(duration: Duration): Duration = duration * n
}
