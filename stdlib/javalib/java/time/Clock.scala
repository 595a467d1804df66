package java.time

import java.lang.Math
import java.util.Objects

trait InstantSource {
  def instant(): Instant
  def millis(): Long = instant().toEpochMilli()
  def withZone(zone: ZoneId): Clock = new Clock.Reading(toString, zone, () => instant())
}

object InstantSource {
  def system(): InstantSource = Clock.systemUTC()
  def fixed(instant: Instant): InstantSource = Clock.fixed(instant, ZoneOffset.UTC)
}

abstract class Clock protected () extends InstantSource {
  def getZone(): ZoneId
}

object Clock {
  def systemUTC(): Clock = system(ZoneOffset.UTC)
  def systemDefaultZone(): Clock = system(ZoneId.systemDefault())
  def system(zone: ZoneId): Clock = new Reading("SystemClock[", zone, () => Instant.now())
  def fixed(instant: Instant, zone: ZoneId): Clock = new Reading("FixedClock[" + instant + ",", zone, () => instant)
  def tickMillis(zone: ZoneId): Clock = tick(system(zone), Duration.ofMillis(1))
  def tickSeconds(zone: ZoneId): Clock = tick(system(zone), Duration.ofSeconds(1))
  def tickMinutes(zone: ZoneId): Clock = tick(system(zone), Duration.ofMinutes(1))

  def offset(base: Clock, shift: Duration): Clock =
    new Reading("OffsetClock[" + base + "," + shift + ",", base.getZone(), () => base.instant().plus(shift))

  def tick(base: Clock, step: Duration): Clock =
    if (step.isNegative()) throw new IllegalArgumentException("Tick duration must not be negative")
    else if (step.isZero()) base
    else new Reading("TickClock[" + base + "," + step + ",", base.getZone(), () => {
      val now = base.instant()
      now.minusNanos(Math.floorMod(Duration.between(Instant.EPOCH, now).toNanos(), step.toNanos()))
    })

  /** Clocks that describe themselves alike are equal. */
  private[time] final class Reading(description: String, zone: ZoneId, read: () => Instant) extends Clock {
    Objects.requireNonNull(zone, "zone")

    def instant(): Instant = read()
    def getZone(): ZoneId = zone
    override def withZone(other: ZoneId): Clock = new Reading(description, other, read)
    override def equals(other: Any): Boolean = other.isInstanceOf[Reading] && toString().equals(other.toString)
    override def hashCode(): Int = toString().hashCode
    override def toString(): String = description + zone + "]"
  }
}
