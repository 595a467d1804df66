package scalade.jvm
package values

import java.time._

private[jvm] abstract class TimeValue(name: String)
  extends TextValue("s java/time/" + name + " parse (Ljava/lang/CharSequence;)Ljava/time/" + name + ";")

private[jvm] object DurationValue extends TimeValue("Duration") {
  protected def parse(text: String): AnyRef = Duration.parse(text)
}

private[jvm] object InstantValue extends TimeValue("Instant") {
  protected def parse(text: String): AnyRef = Instant.parse(text)
}

private[jvm] object LocalDateValue extends TimeValue("LocalDate") {
  protected def parse(text: String): AnyRef = LocalDate.parse(text)
}

private[jvm] object LocalDateTimeValue extends TimeValue("LocalDateTime") {
  protected def parse(text: String): AnyRef = LocalDateTime.parse(text)
}

private[jvm] object LocalTimeValue extends TimeValue("LocalTime") {
  protected def parse(text: String): AnyRef = LocalTime.parse(text)
}

private[jvm] object MonthDayValue extends TimeValue("MonthDay") {
  protected def parse(text: String): AnyRef = MonthDay.parse(text)
}

private[jvm] object OffsetDateTimeValue extends TimeValue("OffsetDateTime") {
  protected def parse(text: String): AnyRef = OffsetDateTime.parse(text)
}

private[jvm] object PeriodValue extends TimeValue("Period") {
  protected def parse(text: String): AnyRef = Period.parse(text)
}

private[jvm] object YearValue extends TimeValue("Year") {
  protected def parse(text: String): AnyRef = Year.parse(text)
}

private[jvm] object YearMonthValue extends TimeValue("YearMonth") {
  protected def parse(text: String): AnyRef = YearMonth.parse(text)
}

private[jvm] object ZonedDateTimeValue extends TimeValue("ZonedDateTime") {
  protected def parse(text: String): AnyRef = ZonedDateTime.parse(text)
}

private[jvm] object ZoneOffsetValue extends TextValue("s java/time/ZoneOffset of (Ljava/lang/String;)Ljava/time/ZoneOffset;") {
  protected def parse(text: String): AnyRef = ZoneOffset.of(text)
}

private[jvm] object ZoneIdValue extends TextValue("s java/time/ZoneId of (Ljava/lang/String;)Ljava/time/ZoneId;") {
  override def implementation: String = "java.time.ZoneRegion"
  protected def parse(text: String): AnyRef = ZoneId.of(text)
}
