package java.time.format

import java.io.IOException
import java.lang.StringBuilder
import java.text.ParsePosition
import java.time._
import java.time.temporal._
import java.time.temporal.ChronoField._
import java.util.{Locale, Objects}

final class DateTimeFormatter private[format] (
    private[format] val layout: Sequence, locale: Locale, style: ResolverStyle, zone: ZoneId) {
  def getLocale(): Locale = locale
  def getZone(): ZoneId = zone
  def getResolverStyle(): ResolverStyle = style
  def withLocale(other: Locale): DateTimeFormatter = new DateTimeFormatter(layout, other, style, zone)
  def localizedBy(other: Locale): DateTimeFormatter = withLocale(other)
  def withZone(other: ZoneId): DateTimeFormatter = new DateTimeFormatter(layout, locale, style, other)
  def withResolverStyle(other: ResolverStyle): DateTimeFormatter = new DateTimeFormatter(layout, locale, other, zone)

  def format(temporal: TemporalAccessor): String = {
    val text = new StringBuilder(32)
    layout.print(new Printing(inZone(Objects.requireNonNull(temporal, "temporal")), locale, false), text)
    text.toString
  }

  def formatTo(temporal: TemporalAccessor, out: Appendable): Unit =
    try { out.append(format(temporal)) } catch { case cause: IOException => throw new DateTimeException(cause.getMessage(), cause) }

  /** An instant moves to the formatter's zone; any other value merely gains it. */
  private def inZone(temporal: TemporalAccessor): TemporalAccessor =
    if (zone eq null) temporal
    else if (temporal.isSupported(INSTANT_SECONDS)) Instant.from(temporal).atZone(zone)
    else new TemporalAccessor with WithZone {
      def zone: ZoneId = getZone()
      def isSupported(field: TemporalField): Boolean = temporal.isSupported(field)
      def getLong(field: TemporalField): Long = temporal.getLong(field)
    }

  def parse(text: CharSequence): TemporalAccessor = read(text)(parsed => parsed)
  def parse[T](text: CharSequence, query: TemporalQuery[T]): T = read(text)(_.query(query))
  def parse(text: CharSequence, position: ParsePosition): TemporalAccessor = explained(text)(resolved(text, position, false))

  def parseBest(text: CharSequence, queries: Array[TemporalQuery[TemporalAccessor]]): TemporalAccessor = {
    if (queries.length < 2) throw new IllegalArgumentException("At least two queries must be specified")
    def firstFrom(parsed: TemporalAccessor, index: Int): TemporalAccessor =
      if (index == queries.length) throw new DateTimeException("Unable to convert parsed text using any of the specified queries")
      else try { parsed.query(queries(index)) } catch { case _: RuntimeException => firstFrom(parsed, index + 1) }
    read(text)(firstFrom(_, 0))
  }

  def parseUnresolved(text: CharSequence, position: ParsePosition): TemporalAccessor = {
    val state = new Parsing(text.toString, locale)
    if (position.getIndex() < 0 || position.getIndex() > text.length()) throw new IndexOutOfBoundsException()
    val end = layout.parse(state, position.getIndex())
    if (end < 0) { position.setErrorIndex(~end); null } else { position.setIndex(end); state.found }
  }

  private[time] def read[T](text: CharSequence)(convert: TemporalAccessor => T): T =
    explained(Objects.requireNonNull(text, "text"))(convert(resolved(text, new ParsePosition(0), true)))

  private def resolved(text: CharSequence, position: ParsePosition, whole: Boolean): TemporalAccessor = {
    val found = parseUnresolved(text, position).asInstanceOf[Parsed]
    if (found eq null) throw failure(text, " at index " + position.getErrorIndex(), position.getErrorIndex(), null)
    if (whole && position.getIndex() < text.length())
      throw failure(text, ", unparsed text found at index " + position.getIndex(), position.getIndex(), null)
    if (found.zone eq null) found.zone = zone
    new Resolver(found, style).resolve()
  }

  private def explained[T](text: CharSequence)(attempt: => T): T = try { attempt } catch {
    case cause: RuntimeException if !cause.isInstanceOf[DateTimeParseException] =>
      throw failure(text, ": " + cause.getMessage(), 0, cause)
  }

  private def failure(text: CharSequence, detail: String, index: Int, cause: Throwable): DateTimeParseException = {
    val shown = if (text.length() > 64) text.subSequence(0, 64) + "..." else text
    new DateTimeParseException("Text '" + shown + "' could not be parsed" + detail, text, index, cause)
  }
}

object DateTimeFormatter {
  private def start: DateTimeFormatterBuilder = new DateTimeFormatterBuilder().parseCaseInsensitive()
  private def from(first: DateTimeFormatter): DateTimeFormatterBuilder = start.append(first)
  private def year(field: TemporalField): DateTimeFormatterBuilder = start.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD)
  private def iso(builder: DateTimeFormatterBuilder): DateTimeFormatter = builder.toFormatter().withResolverStyle(ResolverStyle.STRICT)

  private def withRegion(builder: DateTimeFormatterBuilder): DateTimeFormatter =
    iso(builder.optionalStart().appendLiteral('[').parseCaseSensitive().appendZoneRegionId().appendLiteral(']'))

  lazy val ISO_LOCAL_DATE: DateTimeFormatter = iso(year(YEAR).appendPattern("-MM-dd"))
  lazy val ISO_OFFSET_DATE: DateTimeFormatter = iso(from(ISO_LOCAL_DATE).appendOffsetId())
  lazy val ISO_DATE: DateTimeFormatter = iso(from(ISO_LOCAL_DATE).optionalStart().appendOffsetId())
  lazy val ISO_LOCAL_TIME: DateTimeFormatter = iso(start.appendPattern("HH:mm[:ss[").appendFraction(NANO_OF_SECOND, 0, 9, true))
  lazy val ISO_OFFSET_TIME: DateTimeFormatter = iso(from(ISO_LOCAL_TIME).appendOffsetId())
  lazy val ISO_TIME: DateTimeFormatter = iso(from(ISO_LOCAL_TIME).optionalStart().appendOffsetId())
  lazy val ISO_LOCAL_DATE_TIME: DateTimeFormatter = iso(from(ISO_LOCAL_DATE).appendLiteral('T').append(ISO_LOCAL_TIME))
  lazy val ISO_OFFSET_DATE_TIME: DateTimeFormatter = iso(from(ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict())
  lazy val ISO_ZONED_DATE_TIME: DateTimeFormatter = withRegion(from(ISO_OFFSET_DATE_TIME))
  lazy val ISO_DATE_TIME: DateTimeFormatter = withRegion(from(ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId())
  lazy val ISO_ORDINAL_DATE: DateTimeFormatter = iso(year(YEAR).appendPattern("-DDD[XXXXX"))
  lazy val ISO_INSTANT: DateTimeFormatter = iso(start.appendInstant())
  lazy val BASIC_ISO_DATE: DateTimeFormatter = iso(start.appendValue(YEAR, 4).appendPattern("MMdd[").parseLenient().appendPattern("XXXX").parseStrict())

  lazy val ISO_WEEK_DATE: DateTimeFormatter = iso(
    year(IsoFields.WEEK_BASED_YEAR).appendLiteral("-W").appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
      .appendLiteral('-').appendValue(DAY_OF_WEEK, 1).optionalStart().appendOffsetId())

  lazy val RFC_1123_DATE_TIME: DateTimeFormatter =
    start.parseLenient().appendPattern("[EEE, ]d MMM ").appendValue(YEAR, 4).appendPattern(" HH:mm[:ss] ")
      .appendOffset("+HHMM", "GMT").toFormatter()

  def ofPattern(pattern: String): DateTimeFormatter = ofPattern(pattern, Locale.getDefault())

  def ofPattern(pattern: String, locale: Locale): DateTimeFormatter =
    new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale)

  def ofLocalizedDate(style: FormatStyle): DateTimeFormatter = ofLocalizedDateTime(style, null)
  def ofLocalizedTime(style: FormatStyle): DateTimeFormatter = ofLocalizedDateTime(null, style)
  def ofLocalizedDateTime(style: FormatStyle): DateTimeFormatter = ofLocalizedDateTime(style, style)

  def ofLocalizedDateTime(date: FormatStyle, time: FormatStyle): DateTimeFormatter =
    new DateTimeFormatterBuilder().appendLocalized(date, time).toFormatter()
}
