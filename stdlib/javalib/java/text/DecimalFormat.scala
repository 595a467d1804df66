package java.text

import java.lang.{DecimalDigits, IntegerText, Math, StringBuilder}
import java.math.{BigDecimal, BigInteger, MathContext, RoundingMode}
import java.util.Arrays

class DecimalFormat(pattern: String, initialSymbols: DecimalFormatSymbols) extends NumberFormat {
  private[this] var symbols = initialSymbols.clone().asInstanceOf[DecimalFormatSymbols]

  // The affixes, in the pattern's own notation
  private[this] var prefix, suffix, negativePrefix, negativeSuffix = ""
  private[this] var multiplier = 1
  private[this] var groupSize = 0

  /** 0 for a pattern with no exponent. */
  private[this] var exponentDigits = 0
  private[this] var pointAlways = false
  private[this] var parsesBigDecimals = false
  private[this] var mode = RoundingMode.HALF_EVEN
  applyPattern(pattern)

  def this(pattern: String) = this(pattern, new DecimalFormatSymbols())
  def this() = this("#,##0.###")

  def getDecimalFormatSymbols(): DecimalFormatSymbols = symbols.clone().asInstanceOf[DecimalFormatSymbols]

  def setDecimalFormatSymbols(newSymbols: DecimalFormatSymbols): Unit =
    symbols = newSymbols.clone().asInstanceOf[DecimalFormatSymbols]

  def getPositivePrefix(): String = expanded(prefix)
  def getPositiveSuffix(): String = expanded(suffix)
  def getNegativePrefix(): String = expanded(negativePrefix)
  def getNegativeSuffix(): String = expanded(negativeSuffix)
  def setPositivePrefix(text: String): Unit = prefix = quoted(text)
  def setPositiveSuffix(text: String): Unit = suffix = quoted(text)
  def setNegativePrefix(text: String): Unit = negativePrefix = quoted(text)
  def setNegativeSuffix(text: String): Unit = negativeSuffix = quoted(text)
  def getMultiplier(): Int = multiplier
  def setMultiplier(factor: Int): Unit = multiplier = factor
  def getGroupingSize(): Int = groupSize
  def setGroupingSize(size: Int): Unit = groupSize = size
  def isDecimalSeparatorAlwaysShown(): Boolean = pointAlways
  def setDecimalSeparatorAlwaysShown(on: Boolean): Unit = pointAlways = on
  def isParseBigDecimal(): Boolean = parsesBigDecimals
  def setParseBigDecimal(on: Boolean): Unit = parsesBigDecimals = on
  override def getRoundingMode(): RoundingMode = mode
  override def setRoundingMode(newMode: RoundingMode): Unit = mode = java.util.Objects.requireNonNull(newMode)

  override def equals(other: Any): Boolean =
    other.isInstanceOf[DecimalFormat] && toPattern().equals(other.asInstanceOf[DecimalFormat].toPattern())

  override def hashCode(): Int = toPattern().hashCode

  // The pattern

  def applyPattern(text: String): Unit = {
    val cursor = new PatternCursor(text)
    prefix = readAffix(cursor)
    readDigits(cursor)
    suffix = readAffix(cursor)
    multiplier = if (mentions(prefix + suffix, "%")) 100 else if (mentions(prefix + suffix, "‰")) 1000 else 1
    if (cursor.accept(";")) {
      negativePrefix = readAffix(cursor)
      while (cursor.accept("#0,.E")) {}
      negativeSuffix = readAffix(cursor)
    }
    if (cursor.hasNext || cursor.quoted) throw malformed("Malformed pattern", cursor)
    if (!mentions(text, ";") || text.endsWith(";") || negativePrefix.equals(prefix) && negativeSuffix.equals(suffix)) {
      negativePrefix = "-" + prefix
      negativeSuffix = suffix
    }
  }

  def toPattern(): String = {
    val shown = if (exponentDigits > 0) mostWhole else Math.max(groupSize, leastWhole) + 1
    val digits = new StringBuilder(grouped("#".repeat(shown - leastWhole) + "0".repeat(leastWhole), ','))
    if (mostPlaces > 0 || pointAlways)
      digits.append('.').append("0".repeat(leastPlaces)).append("#".repeat(Math.min(mostPlaces, 340) - leastPlaces))
    if (exponentDigits > 0) digits.append('E').append("0".repeat(exponentDigits))
    val plainNegative = negativePrefix.equals("-" + prefix) && negativeSuffix.equals(suffix)
    prefix + digits + suffix + (if (plainNegative) "" else ";" + negativePrefix + digits + negativeSuffix)
  }

  private def malformed(complaint: String, cursor: PatternCursor): Throwable =
    new IllegalArgumentException(complaint + " \"" + cursor.pattern + "\"")

  private def quoted(text: String): String = if (text.isEmpty()) text else "'" + text.replace("'", "''") + "'"

  private def mentions(affix: String, special: String): Boolean = {
    val cursor = new PatternCursor(affix)
    while (cursor.hasNext && !cursor.sees(special)) cursor.next()
    cursor.hasNext
  }

  private def readAffix(cursor: PatternCursor): String = {
    val start = cursor.at
    while (cursor.hasNext && !cursor.sees("#0,.;")) cursor.next()
    cursor.pattern.substring(start, cursor.at)
  }

  private def expanded(affix: String): String = {
    val out = new StringBuilder()
    val cursor = new PatternCursor(affix)
    while (cursor.hasNext) {
      if (cursor.accept("-")) out.append(symbols.getMinusSign())
      else if (cursor.accept("%")) out.append(symbols.getPercent())
      else if (cursor.accept("¤")) out.append(symbols.getCurrencySymbol())
      else out.append(cursor.next())
    }
    out.toString
  }

  private def readDigits(cursor: PatternCursor): Unit = {
    // Not through the cursor, which would pass the quote that may open the suffix.
    val text = cursor.pattern
    def run(chars: String) = {
      val start = cursor.at
      while (cursor.at < text.length() && chars.indexOf(text.charAt(cursor.at).toInt) >= 0) cursor.at += 1
      text.substring(start, cursor.at)
    }
    def zeros(part: String) = part.length() - part.replace("0", "").length()
    val grouped = run("#0,")
    val point = run(".")
    val places = run("#0")
    val whole = grouped.replace(",", "")
    if (point.length() > 1 || text.startsWith(".", cursor.at))
      throw malformed("Multiple decimal separators in pattern", cursor)
    if ((whole + places).contains("0#0") || (whole + places).contains("0##0") ||
        places.contains("#0") && zeros(whole) > 0) throw malformed("Unexpected '0' in pattern", cursor)
    if (whole.contains("0#") || places.contains("#0") || grouped.endsWith(","))
      throw malformed("Malformed pattern", cursor)
    exponentDigits = if (run("E").isEmpty()) -1 else run("0").length()
    if (exponentDigits == 0 || exponentDigits > 0 && (whole + places).isEmpty())
      throw malformed("Malformed exponential pattern", cursor)
    exponentDigits = Math.max(exponentDigits, 0)
    // A pattern with a point but no zero has one next to the point.
    val implied = if (point.isEmpty() || zeros(whole + places) > 0) 0 else 1
    leastWhole = zeros(whole) + (if (whole.isEmpty()) 0 else implied)
    mostWhole = if (exponentDigits > 0) whole.length() else Integer.MAX_VALUE
    leastPlaces = zeros(places) + (if (whole.isEmpty() && !places.isEmpty()) implied else 0)
    mostPlaces = if (text.isEmpty()) Integer.MAX_VALUE else places.length()
    groupSize =
      if (grouped.contains(",")) grouped.length() - grouped.lastIndexOf(','.toInt) - 1 else if (text.isEmpty()) 3 else 0
    setGroupingUsed(groupSize > 0)
    pointAlways = !point.isEmpty() && (whole.isEmpty() || places.isEmpty())
  }

  // Formatting

  def format(number: Long, out: StringBuffer, field: FieldPosition): StringBuffer =
    format(BigDecimal.valueOf(number): Any, out, field)

  final override def format(value: Any, out: StringBuffer, field: FieldPosition): StringBuffer = value match {
    case whole: BigInteger => format(new BigDecimal(whole): Any, out, field)
    case exact: BigDecimal =>
      val scaled = exact.multiply(new BigDecimal(multiplier))
      surround(out, scaled.signum() < 0, digitsOf(rounded(scaled)))
    case _ => super.format(value, out, field)
  }

  /** Prints the shortest digits, but lets the exact binary value decide what looks like a tie. */
  def format(number: Double, out: StringBuffer, field: FieldPosition): StringBuffer = {
    val scaled = number * multiplier
    val negative = java.lang.Double.compare(scaled, 0.0) < 0
    if (scaled != scaled) out.append(symbols.getNaN())
    else if (java.lang.Double.isInfinite(scaled)) surround(out, negative, symbols.getInfinity())
    else {
      val shortest = BigDecimal.valueOf(scaled)
      val toNearest = mode.name().startsWith("HALF")
      surround(out, negative, digitsOf(
        rounded(if (toNearest && rounded(shortest).compareTo(shortest) != 0) new BigDecimal(scaled) else shortest)))
    }
  }

  private def surround(out: StringBuffer, negative: Boolean, digits: String): StringBuffer =
    out.append(expanded(if (negative) negativePrefix else prefix)).append(digits)
      .append(expanded(if (negative) negativeSuffix else suffix))

  private def rounded(number: BigDecimal): BigDecimal =
    if (exponentDigits > 0) number.round(new MathContext(Math.min(mostWhole.toLong + mostPlaces, 1000L).toInt, mode))
    else if (number.scale() > mostPlaces) number.setScale(mostPlaces, mode)
    else number

  private def digitsOf(number: BigDecimal): String = {
    val text = number.unscaledValue().abs().toString
    val digits = DecimalDigits(text, text.length() - number.scale())
    if (exponentDigits > 0) scientific(digits)
    else positional(digits, Math.min(Math.max(digits.point, leastWhole), mostWhole), leastPlaces, true)
  }

  private def positional(number: DecimalDigits, wholeDigits: Int, leastShown: Int, inGroups: Boolean): String = {
    val whole = number.appendTo(new StringBuilder(), number.point - wholeDigits, number.point).toString
    val places = Math.max(number.digits.length() - number.point, leastShown)
    val out =
      new StringBuilder(if (whole.isEmpty() && places == 0) "0"
        else if (inGroups) grouped(whole, symbols.getGroupingSeparator()) else whole)
    if (places > 0 || pointAlways) out.append(symbols.getDecimalSeparator())
    number.appendTo(out, number.point, number.point + places).toString
  }

  /** A range of whole digits asks for an exponent that is a multiple of its maximum. */
  private def scientific(number: DecimalDigits): String = {
    val engineering = mostWhole > 1 && mostWhole > leastWhole
    val whole =
      if (!engineering) leastWhole else if (number.isZero) 1 else Math.floorMod(number.point - 1, mostWhole) + 1
    val exponent = if (number.isZero) 0 else number.point - whole
    positional(new DecimalDigits(number.digits, whole), whole, Math.max(leastWhole + leastPlaces - whole, 0), false) +
      symbols.getExponentSeparator() + (if (exponent < 0) String.valueOf(symbols.getMinusSign()) else "") +
        IntegerText.padded(Math.abs(exponent.toLong), exponentDigits)
  }

  private def grouped(digits: String, separator: Char): String = {
    val out = new StringBuilder(digits)
    if (isGroupingUsed() && groupSize > 0)
      Arrays.forRange(
        1, (digits.length() + groupSize - 1) / groupSize)(i => out.insert(digits.length() - i * groupSize, separator))
    out.toString
  }

  // Parsing

  def parse(text: String, position: ParsePosition): Number = {
    val start = position.getIndex()
    if (text.startsWith(symbols.getNaN(), start)) {
      position.setIndex(start + symbols.getNaN().length())
      return java.lang.Double.valueOf(java.lang.Double.NaN)
    }
    val digits = new StringBuilder()
    def end(before: String, after: String) = {
      val stop = if (text.startsWith(before, start)) readNumber(text, start + before.length(), digits) else -1
      if (stop >= 0 && text.startsWith(after, stop)) stop + after.length() else -1
    }
    val negativeEnd = end(getNegativePrefix(), getNegativeSuffix())
    val negative = negativeEnd > end(getPositivePrefix(), getPositiveSuffix())
    val stop =
      if (negative) end(getNegativePrefix(), getNegativeSuffix()) else end(getPositivePrefix(), getPositiveSuffix())
    if (stop < 0) { position.setErrorIndex(start); null }
    else { position.setIndex(stop); numberOf((if (negative) "-" else "") + digits) }
  }

  /** Puts the number at `start` into `digits` in Java's notation, and returns its end, or -1. */
  private def readNumber(text: String, start: Int, digits: StringBuilder): Int = {
    digits.setLength(0)
    if (text.startsWith(symbols.getInfinity(), start)) {
      digits.append("Infinity")
      return start + symbols.getInfinity().length()
    }
    var at, end = start
    def sees(c: Char) = at < text.length() && text.charAt(at) == c
    def run(inGroups: Boolean) = {
      val before = digits.length()
      while (at < text.length() && Character.isDigit(text.charAt(at)) ||
          inGroups && sees(symbols.getGroupingSeparator())) {
        if (Character.isDigit(text.charAt(at))) { digits.append(Character.digit(text.charAt(at), 10)); end = at + 1 }
        at += 1
      }
      digits.length() > before
    }
    var found = run(isGroupingUsed())
    if (!isParseIntegerOnly() && sees(symbols.getDecimalSeparator())) {
      at += 1
      end = at
      digits.append('.')
      found |= run(false)
    }
    if (text.startsWith(symbols.getExponentSeparator(), at)) {
      val mantissaLength = digits.length()
      at += symbols.getExponentSeparator().length()
      digits.append('e')
      if (sees(symbols.getMinusSign())) { digits.append('-'); at += 1 }
      if (!run(false)) digits.setLength(mantissaLength)
    }
    if (found) end else -1
  }

  /** A Long if that holds the number exactly, else a Double. */
  private def numberOf(text: String): Number =
    if (text.endsWith("Infinity")) java.lang.Double.valueOf(text)
    else {
      val read = new BigDecimal(text)
      val exact = if (multiplier == 1) read else read.divide(new BigDecimal(multiplier), MathContext.DECIMAL128)
      val asLong = exact.precision() - exact.scale() < 20 && exact.compareTo(BigDecimal.valueOf(exact.longValue())) == 0
      val negativeZero = exact.signum() == 0 && text.startsWith("-") && !isParseIntegerOnly()
      if (parsesBigDecimals) exact
      else if (asLong && !negativeZero) java.lang.Long.valueOf(exact.longValue())
      else java.lang.Double.valueOf(java.lang.Double.parseDouble(text) / multiplier)
    }
}
