package java.time.format

import java.lang.{IntegerText, Math, StringBuilder}
import java.time._
import java.time.temporal.ChronoField._
import java.time.temporal.TemporalQueries
import java.util.{Collections, TimeZone}

/** An offset by a pattern such as `+HH:MM:ss`, whose parts in lower case are left out when they are zero. */
private[format] final class Offset(pattern: String, zero: String) extends Element {
  private[this] val separator = if (pattern.contains(":")) ":" else ""
  private[this] val twoDigits = pattern.startsWith("+HH")
  private[this] val letters = pattern.replace(":", "").substring(if (twoDigits) 3 else 2)
  if (!pattern.startsWith("+H") || !" mm MM MMss MMSS mmss  ".contains(" " + letters + " "))
    throw new IllegalArgumentException("Invalid zone offset pattern: " + pattern)

  def print(source: Printing, out: StringBuilder): Boolean = source.using(OFFSET_SECONDS) { offset =>
    val size = Math.abs(offset).toInt
    val seconds = letters.endsWith("SS") || letters.endsWith("ss") && size % 60 != 0
    val minutes = seconds || letters.startsWith("MM") || letters.startsWith("mm") && size / 60 % 60 != 0
    if (size / (if (seconds) 1 else if (minutes) 60 else 3600) == 0) out.append(zero)
    else {
      out.append(if (offset < 0) '-' else '+').append(IntegerText.padded(size / 3600, if (twoDigits) 2 else 1))
      if (minutes) out.append(Temporals.two(separator, size / 60 % 60))
      if (seconds) out.append(Temporals.two(separator, size % 60))
    }
  }

  def parse(state: Parsing, from: Int): Int = {
    def none = if (state.has(zero, from)) state.record(OFFSET_SECONDS, 0L, from, from + zero.length()) else ~from
    if (!zero.isEmpty() && state.has(zero, from) || !state.has("+", from) && !state.has("-", from)) return none
    var at = state.digitsEnd(from + 1, 2)
    if (at - from - 1 < (if (twoDigits) 2 else 1)) return none
    var total = state.number(from + 1, at)
    if (total > 23) throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]")
    val mark = if (state.strict || !letters.isEmpty()) separator else if (state.has(":", at)) ":" else ""
    var part = 0
    var reading = true
    while (part < 2) {
      val start = at + mark.length()
      reading = reading && (2 * part < letters.length() || !state.strict) && state.has(mark, at) &&
        state.digitsEnd(start, 2) == start + 2 && state.number(start, start + 2) < 60
      if (!reading && state.strict && 2 * part < letters.length() && letters.charAt(2 * part) < 'a') return none
      total = total * 60 + (if (reading) state.number(start, start + 2) else 0L)
      if (reading) at = start + 2
      part += 1
    }
    state.record(OFFSET_SECONDS, if (state.has("-", from)) -total else total, from, at)
  }
}

private[time] object ZoneNames {
  /** The name for summer or for winter. A zone without one goes by its identifier. */
  def of(zone: ZoneId, daylight: Boolean, style: TextStyle): String =
    if (zone.isInstanceOf[ZoneOffset] || style.ordinal() >= 4) zone.getId()
    else TimeZone.getTimeZone(zone).getDisplayName(daylight, if (style.ordinal() < 2) TimeZone.LONG else TimeZone.SHORT)

  /** The name for the whole year. */
  def generic(zone: ZoneId, style: TextStyle): String = {
    val standard = of(zone, false, style)
    if (!TimeZone.getTimeZone(zone).useDaylightTime()) standard
    else if (standard.length() == 3 && standard.endsWith("ST")) standard.substring(0, 1) + "T"
    else standard.replace(" Standard", "")
  }

  /** The names that a parser knows, each with the zone that it stands for. */
  final val Known =
    "America/New_York America/Chicago America/Denver America/Los_Angeles Europe/Paris Europe/Bucharest " +
      "Europe/London Atlantic/Canary Asia/Tokyo Asia/Kolkata Asia/Seoul Europe/Moscow Australia/Sydney"
}

/** A zone by its identifier, or given a style by its name.
 *
 *  @param wanted 0 for any zone or offset, 1 for a zone that the value names, 2 for a region only
 */
private[format] final class Zone(wanted: Int, style: TextStyle, generic: Boolean) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = {
    val temporal = source.temporal
    val zone = temporal.query(if (wanted == 0) TemporalQueries.zone() else TemporalQueries.zoneId())
    if ((zone eq null) || wanted == 2 && zone.isInstanceOf[ZoneOffset])
      return !source.optional && (throw new DateTimeException("Unable to extract ZoneId from temporal " + temporal))
    out.append(
      if (style eq null) zone.getId()
      else if (generic || !temporal.isSupported(INSTANT_SECONDS)) ZoneNames.generic(zone, style)
      else ZoneNames.of(zone, zone.getRules().isDaylightSavings(Instant.from(temporal)), style))
    true
  }

  def parse(state: Parsing, from: Int): Int = {
    def found(zone: ZoneId, end: Int) = { state.found.zone = zone; end }
    val prefix = ZoneId.prefixOf(state.text.substring(from))
    val afterPrefix = from + prefix.length()
    if (state.has("+", afterPrefix) || state.has("-", afterPrefix)) {
      val alone = new Parsing(state.text, state.locale)
      val end = new Offset("+HH:MM:ss", "Z").parse(alone, afterPrefix)
      if (end >= 0) return found(ZoneId.ofOffset(prefix, ZoneOffset.from(alone.found)), end)
    }
    if (!prefix.isEmpty()) return found(ZoneId.of(prefix), afterPrefix)
    if (style ne null) {
      val end = parseName(state, from)
      if (end >= 0) return end
    }
    var end = from
    while (end < state.text.length() && ZoneId.isIdCharacter(state.text.charAt(end), end == from)) end += 1
    while (end > from + 1 && (TimeZone.region(state.text.substring(from, end)) eq null)) end -= 1
    if (end > from + 1) found(ZoneId.of(state.text.substring(from, end)), end)
    else if (state.has("Z", from)) found(ZoneOffset.UTC, from + 1)
    else ~from
  }

  private def parseName(state: Parsing, from: Int): Int = {
    var end = ~from
    Collections.exists(java.util.Arrays.asList(ZoneNames.Known.splitAt(' ', 0))) { id =>
      def isNamed(daylight: Boolean) = {
        val name = ZoneNames.of(ZoneId.of(id), daylight, style)
        state.has(name, from) && { state.found.zone = ZoneId.of(id); end = from + name.length(); true }
      }
      isNamed(false) || isNamed(true)
    }
    end
  }
}

/** An instant in UTC. With -1 digits its fraction has as many as it needs; with -2, a multiple of three. */
private[format] final class InstantElement(digits: Int) extends Element {
  def print(source: Printing, out: StringBuilder): Boolean = source.using(INSTANT_SECONDS) { second =>
    val nanos = if (source.temporal.isSupported(NANO_OF_SECOND)) source.temporal.get(NANO_OF_SECOND) else 0
    out.append(Instant.ofEpochSecond(second).wholeSeconds)
    if (digits < 0) out.append(Temporals.fraction(nanos, if (digits == -2) 3 else 1))
    else if (digits > 0) out.append('.').append(IntegerText.padded(nanos.toLong, 9).substring(0, digits))
    out.append('Z')
  }

  def parse(state: Parsing, from: Int): Int = {
    val layout = new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_LOCAL_DATE).appendPattern("'T'HH:mm:ss")
      .appendFraction(NANO_OF_SECOND, Math.max(digits, 0), if (digits < 0) 9 else digits, true).appendOffsetId()
    val alone = new Parsing(state.text, state.locale)
    alone.caseSensitive = state.caseSensitive
    val end = layout.toFormatter().layout.parse(alone, from)
    if (end < 0) return end
    val fields = alone.found.fields
    // A leap second counts as the one before it.
    if (fields.get(HOUR_OF_DAY) == 23 && fields.get(MINUTE_OF_HOUR) == 59) fields.replace(SECOND_OF_MINUTE, 60L, 59L)
    val instant = try {
      LocalDate.of(fields.get(YEAR).toInt, fields.get(MONTH_OF_YEAR).toInt, fields.get(DAY_OF_MONTH).toInt)
      Instant.from(new Resolver(alone.found, ResolverStyle.SMART).resolve())
    } catch { case _: DateTimeException => return ~from }
    if (state.record(INSTANT_SECONDS, instant.getEpochSecond(), from, end) < 0) ~from
    else state.record(NANO_OF_SECOND, instant.getNano(), from, end)
  }
}
