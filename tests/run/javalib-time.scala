// java.time on seeded moments. The expected output is the JDK's.
import java.time._
import java.time.format.DateTimeFormatter
import java.time.temporal.{ChronoField, ChronoUnit, IsoFields, TemporalAdjusters, WeekFields}

object Time {
  var verbose = false
  def attempt(value: => Any) = try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage }
  def show(label: String, value: => Any) { println(label + ": " + attempt(value)) }

  // Prints a digest of many results; with any argument, the program prints the results themselves.
  def digest(label: String, count: Int)(result: => Any) {
    var hash = 0
    for (i <- 0 until count) {
      val line = attempt(result)
      if (verbose) println(label + " " + i + ": " + line)
      hash = hash * 31 + line.hashCode
    }
    println(label + ": " + hash)
  }

  val random = new java.util.Random(11)
  def pick[A](all: Array[A]) = all(random.nextInt(all.length))
  def amount = (random.nextInt(2001) - 1000L) / pick(Array(1, 30, 300))
  def instant = Instant.ofEpochSecond(random.nextLong % 4000000000L, pick(Array(0, 120000000, 123456000, random.nextInt(1000000000))))
  def moment = LocalDateTime.ofInstant(instant, ZoneOffset.UTC)
  def date = moment.toLocalDate
  def zone = ZoneId.of(pick(Array("Z", "+05:30", "UTC-3", "Europe/London", "America/New_York", "Australia/Sydney")))
  def zoned = Instant.ofEpochSecond(random.nextInt(1000000000) + 600000000L).atZone(zone)
  def duration = Duration.ofSeconds(amount * amount, amount * 1000003)
  def unit = pick(ChronoUnit.values)
  def field = pick(ChronoField.values)

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("date fields", 600) { val (d, f) = (date, field); d + " " + d.hashCode + " " + d.range(f) + " " + d.getLong(f) }
    digest("moment fields", 600) { val (m, f) = (moment, field); m + " " + m.hashCode + " " + m.getLong(f) + " " + m.`with`(f, amount.abs % 40) }
    digest("plus", 600)(moment.plus(amount / 4, unit) + " " + date.minusMonths(amount) + " " + instant.plus(amount, unit))
    digest("until", 600)(moment.until(moment, unit) + " " + zoned.until(zoned, unit) + " " + ChronoUnit.DAYS.between(date, date))
    digest("periods", 300) { val p = Period.between(date, date); p + " " + p.negated.normalized + " " + date.plus(p) + " " + Period.parse(p.toString) }
    digest("durations", 300) { val d = duration; List[Any](d, d.toMillis, d.toMinutesPart, d.multipliedBy(amount), Duration.parse(d.toString), d.dividedBy(amount)) }
    digest("zones", 600) { val z = zoned; List[Any](z, z.plusDays(amount), z.withZoneSameInstant(zone), z.toOffsetDateTime, ZonedDateTime.parse(z.toString) == z) }
    digest("adjusters", 300) {
      val day = pick(DayOfWeek.values)
      date.`with`(pick(Array(TemporalAdjusters.lastDayOfMonth, TemporalAdjusters.next(day), TemporalAdjusters.dayOfWeekInMonth(2, day))))
    }
    digest("weeks", 300) { val d = date; d.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + " " + d.get(IsoFields.QUARTER_OF_YEAR) + " " + d.get(WeekFields.SUNDAY_START.weekOfYear) }
    val patterns = Array("yyyy-MM-dd HH:mm:ss.SSS", "EEE, d MMM uuuu h:mm a", "EEEE MMMM d yy G", "D 'of' y, Q", "yyyyMMdd'T'HHmmssXXX", "HH:mm[:ss] Z VV", "w/Y e")
    digest("patterns", 400)(zoned.format(DateTimeFormatter.ofPattern(pick(patterns), java.util.Locale.US)))
    digest("round trips", 300) { val f = DateTimeFormatter.ofPattern(pick(patterns), java.util.Locale.US); LocalDate.parse(f.format(zoned), f) }
    digest("conversions", 400)(("%t" + pick("HIklMSLNpzsQBbAaCYyjmdeRTrDF".toArray)).format(pick(Array[AnyRef](zoned, zoned, date))))
    show("whole date", "%tc".format(Instant.EPOCH.atZone(ZoneId.of("America/New_York"))))
    show("gap", LocalDateTime.of(2021, 3, 14, 2, 30).atZone(ZoneId.of("America/New_York")))
    show("overlap", LocalDateTime.of(2021, 11, 7, 1, 30).atZone(ZoneId.of("America/New_York")).withLaterOffsetAtOverlap)
    show("mail", DateTimeFormatter.RFC_1123_DATE_TIME.format(Instant.EPOCH.atOffset(ZoneOffset.UTC)))
    show("months", YearMonth.of(2024, 2).atEndOfMonth + " " + Year.isLeap(1900) + " " + MonthDay.parse("--02-29").atYear(2023))
    show("clock", LocalTime.now(Clock.fixed(Instant.parse("2020-01-02T03:04:05Z"), ZoneOffset.ofHours(2))))
    for (text <- List("2023-02-29", "2023-13-01", "2023-1-1", "2023-01-01x")) show(text, LocalDate.parse(text))
    show("unknown zone", ZoneId.of("Mars/Base"))
  }
}
