package java.time

import java.lang.{IntegerText, Math}
import java.time.format.DateTimeParseException
import java.time.temporal.{TemporalAccessor, TemporalUnit, UnsupportedTemporalTypeException}

class DateTimeException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
}

/** What the classes of this package share. */
private[time] object Temporals {
  // In nanoseconds
  final val Second = 1000000000L
  final val Day = 86400000000000L

  /** The nanoseconds of a unit to truncate to. */
  def grain(unit: TemporalUnit): Long = {
    val length = unit.getDuration()
    if (length.getSeconds() > 86400) throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation")
    if (Day % length.toNanos() == 0) length.toNanos()
    else throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder")
  }

  def obtain[A](wanted: String, source: TemporalAccessor)(conversion: => A): A =
    try { conversion } catch { case cause: DateTimeException => throw lacking(wanted, source, cause) }

  def required[A <: AnyRef](wanted: String, source: TemporalAccessor, found: A): A =
    if (found ne null) found else throw lacking(wanted, source, null)

  private def lacking(wanted: String, source: TemporalAccessor, cause: Throwable): DateTimeException = new DateTimeException(
    "Unable to obtain " + wanted + " from TemporalAccessor: " + source + " of type " + source.getClass().getName(), cause)

  def two(prefix: String, value: Int): String = prefix + IntegerText.padded(value.toLong, 2)
  def year(value: Int): String = (if (value < 0) "-" else "") + IntegerText.padded(Math.abs(value).toLong, 4)

  /** A point and the digits of some nanoseconds, without the zeros that end them, counted in groups. */
  def fraction(nanos: Int, group: Int): String = {
    var digits = IntegerText.padded(nanos.toLong, 9)
    while (digits.endsWith("0".repeat(group))) digits = digits.substring(0, digits.length() - group)
    if (nanos == 0) "" else "." + digits
  }
}

/** Reads an ISO 8601 amount such as `-P2DT3.5S`, whose parts are each optional. */
private[time] final class AmountText(text: String) {
  val negative: Boolean = text.startsWith("-")
  private[this] var at = if (negative || text.startsWith("+")) 1 else 0
  /** Whether a part has been read since the last `P` or `T`. */
  private[this] var complete = false
  private[this] val started = accept('P')

  def isWhole: Boolean = started && complete && at == text.length()
  def startsTime(): Boolean = accept('T') && { complete = false; true }

  private def accept(c: Char): Boolean =
    at < text.length() && (text.charAt(at) == c || c >= 'A' && text.charAt(at) == c + 32) && { at += 1; true }

  private def digits(): String = {
    val from = at
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') at += 1
    text.substring(from, at)
  }

  /** A signed number if `ends` accepts what follows; otherwise null, and nothing is read. */
  private def signed(ends: => Boolean): String = {
    val from = at
    val sign = if (accept('-')) "-" else { accept('+'); "" }
    val number = digits()
    if (!number.isEmpty() && ends) { complete = true; sign + number } else { at = from; null }
  }

  def number(letter: Char): Long = {
    val found = signed(accept(letter))
    if (found eq null) 0L else java.lang.Long.parseLong(found)
  }

  def seconds(): Duration = {
    var fraction = ""
    val whole = signed { if (accept('.') || accept(',')) fraction = digits(); fraction.length() <= 9 && accept('S') }
    if (whole eq null) return Duration.ZERO
    val nanos = java.lang.Long.parseLong(fraction + "0".repeat(9 - fraction.length()))
    Duration.ofSeconds(java.lang.Long.parseLong(whole), if (whole.startsWith("-")) -nanos else nanos)
  }
}

private[time] object AmountText {
  def part(count: Long, letter: Char): String = if (count == 0) "" else String.valueOf(count) + letter

  def parse[A](text: CharSequence, wanted: String)(read: AmountText => A): A = {
    def refuse(cause: Throwable) = throw new DateTimeParseException("Text cannot be parsed to a " + wanted, text, 0, cause)
    val in = new AmountText(text.toString)
    val amount = try { read(in) } catch {
      case cause: ArithmeticException => refuse(cause)
      case cause: NumberFormatException => refuse(cause)
    }
    if (in.isWhole) amount else refuse(null)
  }
}
