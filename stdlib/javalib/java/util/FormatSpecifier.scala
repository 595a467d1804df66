package java.util

import java.lang.StringBuilder

/** One `%[index$][flags][width][.precision]conversion`, read from `pattern` at `start` and checked. Absent numbers are
 *  -1.
 */
private[util] final class FormatSpecifier(pattern: String, val start: Int) {
  private[this] var at = start + 1
  private[this] var flags = 0

  /** The next specifier of the pattern. */
  var next: FormatSpecifier = null

  val index: Int = readIndex()
  readFlags()
  val width: Int = readNumber(new IllegalFormatWidthException(_))
  val precision: Int =
    if (!accept('.')) -1 else if (isDigit) readNumber(new IllegalFormatPrecisionException(_)) else throw unknown
  val isDate: Boolean = (peek | 32) == 't' && at + 1 < pattern.length() && isConversion(pattern.charAt(at + 1))
  val upperCase: Boolean = peek >= 'A' && peek <= 'Z'
  if (isDate) at += 1
  if (!isConversion(peek)) throw unknown

  /** In lower case, unless it is the letter of a date field. */
  val conversion: Char = if (isDate || "BHSCXEGA".indexOf(peek.toInt) < 0) peek else (peek | 32).toChar
  val end: Int = at + 1
  check()

  def has(flag: Char): Boolean = (flags >> FormatSpecifier.Flags.indexOf(flag.toInt) & 1) != 0
  def takesArgument: Boolean = isDate || conversion != '%' && conversion != 'n'

  def forbid(unwanted: String): Unit = if (flags != 0 && !among(unwanted).isEmpty())
    throw new FormatFlagsConversionMismatchException(among(unwanted).substring(0, 1), conversion)

  def mismatch(argument: AnyRef): Throwable = new IllegalFormatConversionException(conversion, argument.getClass())

  override def toString(): String =
    "%" + among(FormatSpecifier.Flags) + (if (index > 0 && takesArgument && !has('<')) index + "$" else "") +
      (if (width >= 0) String.valueOf(width) else "") +
      (if (precision >= 0) "." + precision else "") + pattern.substring(if (isDate) end - 2 else end - 1, end)

  private def peek: Char = if (at < pattern.length()) pattern.charAt(at) else 0.toChar
  private def accept(c: Char): Boolean = peek == c && { at += 1; true }
  private def isDigit: Boolean = peek >= '0' && peek <= '9'
  private def isConversion(c: Char): Boolean = c == '%' || Character.asciiDigit(c.toInt, 36) >= 10

  private def unknown: Throwable =
    new UnknownFormatConversionException(
      if (start + 1 < pattern.length()) pattern.substring(start + 1, start + 2) else "%")

  /** Those of the given flags that are set. */
  private def among(candidates: String): String = {
    val found = new StringBuilder()
    Arrays.forRange(0, candidates.length())(i => if (has(candidates.charAt(i))) found.append(candidates.charAt(i)))
    found.toString
  }

  private def readNumber(tooLarge: Int => Throwable): Int = {
    var value = if (isDigit) 0L else -1L
    while (isDigit) {
      value = value * 10 + (peek - '0')
      if (value > Integer.MAX_VALUE) throw tooLarge(Integer.MIN_VALUE)
      at += 1
    }
    value.toInt
  }

  private def readIndex(): Int = {
    while (isDigit) at += 1
    val present = at > start + 1 && peek == '$'
    at = start + 1
    if (!present) return -1
    val number = readNumber(new IllegalFormatArgumentIndexException(_))
    if (number == 0) throw new IllegalFormatArgumentIndexException(0)
    at += 1
    number
  }

  private def readFlags(): Unit = while (FormatSpecifier.Flags.indexOf(peek.toInt) >= 0) {
    if (has(peek)) throw new DuplicateFormatFlagsException(String.valueOf(peek))
    flags |= 1 << FormatSpecifier.Flags.indexOf(peek.toInt)
    at += 1
  }

  private def forbidPrecision(): Unit = if (precision >= 0) throw new IllegalFormatPrecisionException(precision)

  private def requireWidthFor(flag: Char): Unit =
    if (width < 0 && has(flag)) throw new MissingFormatWidthException(toString())

  private def illegalFlags: Throwable = {
    val all = among(FormatSpecifier.Flags)
    new IllegalFormatFlagsException(if (!upperCase) all else if (has('-')) "-^" + all.substring(1) else "^" + all)
  }

  private def checkNumeric(): Unit = {
    requireWidthFor('-')
    requireWidthFor('0')
    if (has('+') && has(' ') || has('-') && has('0')) throw illegalFlags
  }

  private def checkPlain(): Unit = {
    forbid("#+ 0,(")
    requireWidthFor('-')
  }

  private def check(): Unit =
    if (isDate) {
      forbidPrecision()
      if (DateConversions.Letters.indexOf(conversion.toInt) < 0)
        throw new UnknownFormatConversionException("t" + conversion)
      checkPlain()
    } else conversion match {
      case 'b' | 'h' | 's' =>
        if (conversion != 's') forbid("#")
        requireWidthFor('-')
        forbid("+ 0,(")
      case 'c' => forbidPrecision(); checkPlain()
      case 'd' | 'o' | 'x' => checkNumeric(); forbidPrecision(); forbid(if (conversion == 'd') "#" else ",")
      case 'f' => checkNumeric()
      case 'e' => checkNumeric(); forbid(",")
      case 'g' => checkNumeric(); forbid("#")
      case 'a' => checkNumeric(); forbid("(,")
      case '%' =>
        forbidPrecision()
        if (flags > 1) throw illegalFlags
        requireWidthFor('-')
      case 'n' =>
        forbidPrecision()
        if (width >= 0) throw new IllegalFormatWidthException(width)
        if (flags != 0) throw illegalFlags
      case _ => throw new UnknownFormatConversionException(String.valueOf(conversion))
    }
}

private[util] object FormatSpecifier {
  /** Each flag is at the place of its bit. */
  private final val Flags = "-#+ 0,(<"

  /** The first of the linked specifiers of a pattern, or null. */
  def parse(pattern: String): FormatSpecifier = {
    var first, last: FormatSpecifier = null
    var percent = pattern.indexOf('%'.toInt)
    while (percent >= 0) {
      val specifier = new FormatSpecifier(pattern, percent)
      if (last eq null) first = specifier else last.next = specifier
      last = specifier
      percent = pattern.indexOf('%'.toInt, specifier.end)
    }
    first
  }
}
