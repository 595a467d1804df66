package java.time

import java.lang.Math
import java.time.format.{TextStyle, ZoneNames}
import java.time.temporal._
import java.time.temporal.ChronoField.OFFSET_SECONDS
import java.time.zone.{ZoneRules, ZoneRulesException}
import java.util.{Arrays, HashSet, Locale, Map, Set, TimeZone}

abstract class ZoneId private[time] () extends java.io.Serializable {
  def getId(): String
  def getRules(): ZoneRules

  def normalized(): ZoneId = if (getRules().isFixedOffset()) getRules().getOffset(Instant.EPOCH) else this
  def getDisplayName(style: TextStyle, locale: Locale): String = ZoneNames.generic(this, style)
  override def equals(other: Any): Boolean = other.isInstanceOf[ZoneId] && getId().equals(other.toString)
  override def hashCode(): Int = getId().hashCode
  override def toString(): String = getId()
}

private final class ZoneRegion(id: String, rules: ZoneRules) extends ZoneId {
  def getId(): String = id
  def getRules(): ZoneRules = rules
}

object ZoneId {
  def systemDefault(): ZoneId = TimeZone.getDefault().toZoneId()
  def getAvailableZoneIds(): Set[String] = new HashSet[String](TimeZone.regionIds)
  def of(id: String, aliases: Map[String, String]): ZoneId = of(aliases.getOrDefault(id, id))

  def of(id: String): ZoneId = {
    val prefix = prefixOf(id)
    val rest = id.substring(prefix.length())
    if (id.length() <= 1 || id.startsWith("+") || id.startsWith("-")) ZoneOffset.of(id)
    else if (rest.isEmpty()) ofOffset(prefix, ZoneOffset.UTC)
    else if (!rest.startsWith("+") && !rest.startsWith("-")) region(id)
    else try { ofOffset(prefix, ZoneOffset.of(rest)) } catch {
      case cause: DateTimeException => throw new DateTimeException("Invalid ID for offset-based ZoneId: " + id, cause)
    }
  }

  def ofOffset(prefix: String, offset: ZoneOffset): ZoneId =
    if (prefix.isEmpty()) offset
    else if (!prefixOf(prefix).equals(prefix))
      throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix)
    else new ZoneRegion(if (offset.getTotalSeconds() == 0) prefix else prefix + offset, offset.getRules())

  def from(temporal: TemporalAccessor): ZoneId =
    Temporals.required("ZoneId", temporal, temporal.query(TemporalQueries.zone()))

  private[time] def prefixOf(id: String): String =
    if (id.startsWith("UTC") || id.startsWith("GMT")) id.substring(0, 3) else if (id.startsWith("UT")) "UT" else ""

  private[time] def isIdCharacter(c: Char, first: Boolean): Boolean =
    (c | 32) >= 'a' && (c | 32) <= 'z' || !first && "0123456789/~._+-".indexOf(c.toInt) >= 0

  private def region(id: String): ZoneId = {
    Arrays.forRange(0, id.length()) { i =>
      if (!isIdCharacter(id.charAt(i), i == 0))
        throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id)
    }
    val zone = TimeZone.region(id)
    if (zone eq null) throw new ZoneRulesException("Unknown time-zone ID: " + id)
    new ZoneRegion(id, new ZoneRules(zone))
  }
}

final class ZoneOffset private (seconds: Int)
    extends ZoneId with TemporalAccessor with TemporalAdjuster with Comparable[ZoneOffset] {
  def getTotalSeconds(): Int = seconds
  def getRules(): ZoneRules = ZoneRules.of(this)
  def isSupported(field: TemporalField): Boolean = ChronoField.supports(this, field)(_ eq OFFSET_SECONDS)
  def adjustInto(temporal: Temporal): Temporal = temporal.`with`(OFFSET_SECONDS, seconds.toLong)
  def compareTo(other: ZoneOffset): Int = other.getTotalSeconds() - seconds
  override def equals(other: Any): Boolean = other.isInstanceOf[ZoneOffset] && other.hashCode == seconds
  override def hashCode(): Int = seconds

  def getLong(field: TemporalField): Long =
    if (field eq OFFSET_SECONDS) seconds.toLong else ChronoField.foreign(field).getFrom(this)

  def getId(): String = {
    val size = Math.abs(seconds)
    if (size == 0) "Z"
    else Temporals.two(if (seconds < 0) "-" else "+", size / 3600) + Temporals.two(":", size / 60 % 60) +
      (if (size % 60 == 0) "" else Temporals.two(":", size % 60))
  }
}

object ZoneOffset {
  val UTC: ZoneOffset = new ZoneOffset(0)
  val MIN: ZoneOffset = ofHours(-18)
  val MAX: ZoneOffset = ofHours(18)

  def ofHours(hours: Int): ZoneOffset = ofHoursMinutesSeconds(hours, 0, 0)
  def ofHoursMinutes(hours: Int, minutes: Int): ZoneOffset = ofHoursMinutesSeconds(hours, minutes, 0)

  def ofHoursMinutesSeconds(hours: Int, minutes: Int, seconds: Int): ZoneOffset = {
    def within(part: String, value: Int, limit: Int): Unit = if (value < -limit || value > limit) refuse(
      part + " not in valid range: value " + value + " is not in the range -" + limit + " to " + limit)
    within("hours", hours, 18)
    if (hours > 0 && (minutes | seconds) < 0) refuse("minutes and seconds must be positive because hours is positive")
    if (hours < 0 && (minutes > 0 || seconds > 0)) refuse("minutes and seconds must be negative because hours is negative")
    if (minutes.toLong * seconds < 0) refuse("minutes and seconds must have the same sign")
    within("minutes", minutes, 59)
    within("seconds", seconds, 59)
    ofTotalSeconds(hours * 3600 + minutes * 60 + seconds)
  }

  def ofTotalSeconds(seconds: Int): ZoneOffset =
    if (seconds == 0) UTC
    else if (seconds >= -64800 && seconds <= 64800) new ZoneOffset(seconds)
    else refuse("not in valid range: -18:00 to +18:00")

  def of(id: String): ZoneOffset = {
    def invalid(reason: String) = throw new DateTimeException("Invalid ID for ZoneOffset, " + reason + ": " + id)
    if (id.equals("Z")) return UTC
    val text = if (id.length() == 2) id.substring(0, 1) + "0" + id.substring(1) else id
    val step = text.length() match {
      case 3 | 5 | 7 => 2
      case 6 | 9 => 3
      case _ => invalid("invalid format")
    }
    def part(index: Int): Int = {
      val at = 1 + index * step
      if (at >= text.length()) return 0
      if (index > 0 && step == 3 && text.charAt(at - 1) != ':') invalid("colon not found when expected")
      def digit(c: Char) = if (c >= '0' && c <= '9') c - '0' else invalid("non numeric characters found")
      (digit(text.charAt(at)) * 10 + digit(text.charAt(at + 1))) * (if (text.startsWith("-")) -1 else 1)
    }
    val offset = ofHoursMinutesSeconds(part(0), part(1), part(2))
    if (text.startsWith("+") || text.startsWith("-")) offset else invalid("plus/minus not found when expected")
  }

  def from(temporal: TemporalAccessor): ZoneOffset =
    Temporals.required("ZoneOffset", temporal, temporal.query(TemporalQueries.offset()))

  private def refuse(reason: String): Nothing = throw new DateTimeException("Zone offset " + reason)
}
