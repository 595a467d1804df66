package java.time.chrono

import java.time._
import java.time.format.DateTimeFormatter
import java.time.temporal.{Temporal, TemporalAdjuster, TemporalAmount}
import java.util.Comparator

/** The only calendar here is that of ISO 8601. */
trait Chronology extends Comparable[Chronology] {
  def getId(): String
  def getCalendarType(): String
  def isLeapYear(year: Long): Boolean
  def compareTo(other: Chronology): Int = getId().compareTo(other.getId())
}

final class IsoChronology private () extends Chronology with java.io.Serializable {
  def getId(): String = "ISO"
  def getCalendarType(): String = "iso8601"
  def isLeapYear(year: Long): Boolean = Year.isLeap(year)
  def date(year: Int, month: Int, day: Int): LocalDate = LocalDate.of(year, month, day)
  override def toString(): String = getId()
}

object IsoChronology {
  val INSTANCE: IsoChronology = new IsoChronology
}

trait ChronoPeriod extends TemporalAmount {
  def isZero(): Boolean
  def isNegative(): Boolean
}

trait ChronoLocalDate extends Temporal with TemporalAdjuster with Comparable[ChronoLocalDate] {
  def getChronology(): Chronology
  def toEpochDay(): Long
  def isLeapYear(): Boolean
  def lengthOfMonth(): Int
  def lengthOfYear(): Int
  def compareTo(other: ChronoLocalDate): Int

  def isAfter(other: ChronoLocalDate): Boolean = compareTo(other) > 0
  def isBefore(other: ChronoLocalDate): Boolean = compareTo(other) < 0
  def isEqual(other: ChronoLocalDate): Boolean = compareTo(other) == 0
  def format(formatter: DateTimeFormatter): String = formatter.format(this)
}

object ChronoLocalDate {
  def timeLineOrder(): Comparator[ChronoLocalDate] = Comparator.naturalOrder[ChronoLocalDate]()
}

trait ChronoLocalDateTime[D <: ChronoLocalDate]
    extends Temporal with TemporalAdjuster with Comparable[ChronoLocalDateTime[D]] {
  def toLocalDate(): D
  def toLocalTime(): LocalTime

  def getChronology(): Chronology = toLocalDate().getChronology()
  def toInstant(offset: ZoneOffset): Instant = Instant.ofEpochSecond(toEpochSecond(offset), toLocalTime().getNano())
  def isAfter(other: ChronoLocalDateTime[D]): Boolean = compareTo(other) > 0
  def isBefore(other: ChronoLocalDateTime[D]): Boolean = compareTo(other) < 0
  def isEqual(other: ChronoLocalDateTime[D]): Boolean = compareTo(other) == 0
  def format(formatter: DateTimeFormatter): String = formatter.format(this)

  def toEpochSecond(offset: ZoneOffset): Long =
    toLocalDate().toEpochDay() * 86400 + toLocalTime().toSecondOfDay() - offset.getTotalSeconds()

  def compareTo(other: ChronoLocalDateTime[D]): Int = {
    val byDate = toLocalDate().compareTo(other.toLocalDate())
    if (byDate != 0) byDate else toLocalTime().compareTo(other.toLocalTime())
  }
}

trait ChronoZonedDateTime[D <: ChronoLocalDate] extends Temporal with Comparable[ChronoZonedDateTime[D]] {
  def toLocalDateTime(): ChronoLocalDateTime[D]
  def toLocalDate(): D
  def toLocalTime(): LocalTime
  def getOffset(): ZoneOffset
  def getZone(): ZoneId
  def toInstant(): Instant
  def toEpochSecond(): Long
  def format(formatter: DateTimeFormatter): String

  def getChronology(): Chronology = toLocalDate().getChronology()
  def isAfter(other: ChronoZonedDateTime[D]): Boolean = toInstant().isAfter(other.toInstant())
  def isBefore(other: ChronoZonedDateTime[D]): Boolean = toInstant().isBefore(other.toInstant())
  def isEqual(other: ChronoZonedDateTime[D]): Boolean = toInstant().equals(other.toInstant())

  def compareTo(other: ChronoZonedDateTime[D]): Int =
    if (!isEqual(other)) toInstant().compareTo(other.toInstant())
    else if (!getOffset().equals(other.getOffset())) toLocalDateTime().compareTo(other.toLocalDateTime())
    else getZone().getId().compareTo(other.getZone().getId())
}
