package java.time.zone

import java.lang.Math
import java.time._
import java.util.{ArrayList, Collections, List, SimpleTimeZone, TimeZone}

class ZoneRulesException(message: String, cause: Throwable) extends DateTimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
}

/** The offsets of a `TimeZone`. It finds changes by search, and takes them to be at least two days apart. */
final class ZoneRules private[time] (private[time] val zone: TimeZone) extends java.io.Serializable {
  import ZoneRules.{Day, Earliest, Latest}

  private def millis(second: Long): Long = Math.max(Math.min(second, 1L << 52), -1L << 52) * 1000
  private def offsetAt(second: Long): ZoneOffset = ZoneOffset.ofTotalSeconds(zone.getOffset(millis(second)) / 1000)

  def isFixedOffset(): Boolean = zone.isConstant
  def getOffset(instant: Instant): ZoneOffset = offsetAt(instant.getEpochSecond())
  def getDaylightSavings(instant: Instant): Duration = Duration.ofMillis(zone.daylightAt(millis(instant.getEpochSecond())))
  def isDaylightSavings(instant: Instant): Boolean = !getDaylightSavings(instant).isZero()

  def getStandardOffset(instant: Instant): ZoneOffset =
    ZoneOffset.ofTotalSeconds(getOffset(instant).getTotalSeconds() - getDaylightSavings(instant).getSeconds().toInt)

  def isValidOffset(local: LocalDateTime, offset: ZoneOffset): Boolean =
    (offset ne null) && offsetAt(local.toEpochSecond(offset)).equals(offset)

  /** In a gap or an overlap, the offset before it. */
  def getOffset(local: LocalDateTime): ZoneOffset = {
    val valid = getValidOffsets(local)
    if (valid.isEmpty()) offsetAt(local.toEpochSecond(ZoneOffset.UTC) - Day) else valid.get(0)
  }

  def getValidOffsets(local: LocalDateTime): List[ZoneOffset] = {
    val wall = local.toEpochSecond(ZoneOffset.UTC)
    val valid = new ArrayList[ZoneOffset](2)
    def consider(offset: ZoneOffset): Unit = if (!valid.contains(offset) && isValidOffset(local, offset)) valid.add(offset)
    consider(offsetAt(wall - Day))
    consider(offsetAt(wall + Day))
    Collections.unmodifiableList(valid)
  }

  def getTransition(local: LocalDateTime): ZoneOffsetTransition = {
    val wall = local.toEpochSecond(ZoneOffset.UTC)
    if (getValidOffsets(local).size() == 1) null else changeWithin(wall - Day, wall + Day)
  }

  def nextTransition(instant: Instant): ZoneOffsetTransition = {
    var second = Math.max(instant.getEpochSecond(), Earliest)
    val limit = Math.max(second, Latest) + 400 * Day
    while (second < limit && offsetAt(second).equals(offsetAt(second + Day))) second += Day
    if (second < limit) changeWithin(second, second + Day) else null
  }

  def previousTransition(instant: Instant): ZoneOffsetTransition = {
    var second = instant.getEpochSecond() - (if (instant.getNano() == 0) 1 else 0)
    if (!zone.useDaylightTime()) second = Math.min(second, Latest)
    while (second > Earliest && offsetAt(second).equals(offsetAt(second - Day))) second -= Day
    if (second > Earliest) changeWithin(second - Day, second) else null
  }

  private def changeWithin(from: Long, to: Long): ZoneOffsetTransition = {
    val middle = from + (to - from) / 2
    if (middle == from) new ZoneOffsetTransition(to, offsetAt(from), offsetAt(to))
    else if (offsetAt(middle).equals(offsetAt(from))) changeWithin(middle, to)
    else changeWithin(from, middle)
  }

  override def equals(other: Any): Boolean = other.isInstanceOf[ZoneRules] && zone.equals(other.asInstanceOf[ZoneRules].zone)
  override def hashCode(): Int = zone.hashCode
  override def toString(): String = "ZoneRules[currentStandardOffset=" + ZoneOffset.ofTotalSeconds(zone.getRawOffset() / 1000) + "]"
}

object ZoneRules {
  private final val Day = 86400L
  // The years 1800 and 2100, between which lie all the recorded changes
  private final val Earliest = -5364662400L
  private final val Latest = 4102444800L

  def of(offset: ZoneOffset): ZoneRules = new ZoneRules(new SimpleTimeZone(offset.getTotalSeconds() * 1000, ""))
}

final class ZoneOffsetTransition private[zone] (second: Long, before: ZoneOffset, after: ZoneOffset)
    extends Comparable[ZoneOffsetTransition] with java.io.Serializable {
  def toEpochSecond(): Long = second
  def getInstant(): Instant = Instant.ofEpochSecond(second)
  def getOffsetBefore(): ZoneOffset = before
  def getOffsetAfter(): ZoneOffset = after
  def getDateTimeBefore(): LocalDateTime = LocalDateTime.ofEpochSecond(second, 0, before)
  def getDateTimeAfter(): LocalDateTime = LocalDateTime.ofEpochSecond(second, 0, after)
  def getDuration(): Duration = Duration.ofSeconds(after.getTotalSeconds() - before.getTotalSeconds())
  def isGap(): Boolean = !isOverlap()
  def isOverlap(): Boolean = getDuration().isNegative()
  def isValidOffset(offset: ZoneOffset): Boolean = isOverlap() && (before.equals(offset) || after.equals(offset))
  def compareTo(other: ZoneOffsetTransition): Int = java.lang.Long.compare(second, other.toEpochSecond())
  override def equals(other: Any): Boolean = other.isInstanceOf[ZoneOffsetTransition] && toString().equals(other.toString)
  override def hashCode(): Int = java.lang.Long.hashCode(second)

  override def toString(): String =
    "Transition[" + (if (isGap()) "Gap" else "Overlap") + " at " + getDateTimeBefore() + before + " to " + after + "]"
}
