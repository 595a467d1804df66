package java.text

import java.lang.Math
import java.math.RoundingMode
import java.util.Locale

abstract class NumberFormat protected () extends Format {
  private[text] var leastWhole: Int = 1
  private[text] var mostWhole: Int = 40
  private[text] var leastPlaces: Int = 0
  private[text] var mostPlaces: Int = 3
  private[this] var grouping = true
  private[this] var integersOnly = false

  def format(number: Double, out: StringBuffer, field: FieldPosition): StringBuffer
  def format(number: Long, out: StringBuffer, field: FieldPosition): StringBuffer
  def parse(text: String, position: ParsePosition): Number

  final def format(number: Double): String = format(number, new StringBuffer(), new FieldPosition(0)).toString
  final def format(number: Long): String = format(number, new StringBuffer(), new FieldPosition(0)).toString
  def parse(text: String): Number = Format.fromStart("Unparseable number: \"" + text + "\"")(parse(text, _))
  final def parseObject(text: String, position: ParsePosition): AnyRef = parse(text, position)

  def format(value: Any, out: StringBuffer, field: FieldPosition): StringBuffer = value match {
    case whole: java.lang.Long => format(whole.longValue(), out, field)
    case number: Number => format(number.doubleValue(), out, field)
    case _ => throw new IllegalArgumentException("Cannot format given Object as a Number")
  }

  def isGroupingUsed(): Boolean = grouping
  def setGroupingUsed(on: Boolean): Unit = grouping = on
  def isParseIntegerOnly(): Boolean = integersOnly
  def setParseIntegerOnly(on: Boolean): Unit = integersOnly = on
  def getMinimumIntegerDigits(): Int = leastWhole
  def getMaximumIntegerDigits(): Int = mostWhole
  def getMinimumFractionDigits(): Int = leastPlaces
  def getMaximumFractionDigits(): Int = mostPlaces

  def setMinimumIntegerDigits(count: Int): Unit = {
    leastWhole = Math.max(count, 0)
    mostWhole = Math.max(mostWhole, leastWhole)
  }

  def setMaximumIntegerDigits(count: Int): Unit = {
    mostWhole = Math.max(count, 0)
    leastWhole = Math.min(mostWhole, leastWhole)
  }

  def setMinimumFractionDigits(count: Int): Unit = {
    leastPlaces = Math.max(count, 0)
    mostPlaces = Math.max(mostPlaces, leastPlaces)
  }

  def setMaximumFractionDigits(count: Int): Unit = {
    mostPlaces = Math.max(count, 0)
    leastPlaces = Math.min(mostPlaces, leastPlaces)
  }

  def getRoundingMode(): RoundingMode = throw new UnsupportedOperationException()
  def setRoundingMode(mode: RoundingMode): Unit = throw new UnsupportedOperationException()
}

object NumberFormat {
  def getInstance(): NumberFormat = getNumberInstance()
  def getInstance(locale: Locale): NumberFormat = getNumberInstance(locale)
  def getNumberInstance(): NumberFormat = getNumberInstance(Locale.getDefault())
  def getIntegerInstance(): NumberFormat = getIntegerInstance(Locale.getDefault())
  def getPercentInstance(): NumberFormat = getPercentInstance(Locale.getDefault())
  def getCurrencyInstance(): NumberFormat = getCurrencyInstance(Locale.getDefault())
  def getNumberInstance(locale: Locale): NumberFormat = of("#,##0.###", locale)

  def getPercentInstance(locale: Locale): NumberFormat =
    of(if (signsFollow(locale)) "#,##0\u00a0%" else "#,##0%", locale)

  def getCurrencyInstance(locale: Locale): NumberFormat =
    of(if (signsFollow(locale)) "#,##0.00\u00a0¤" else if (locale.getCountry().equals("JP")) "¤#,##0" else "¤#,##0.00",
      locale)

  def getIntegerInstance(locale: Locale): NumberFormat = {
    val format = of("#,##0", locale)
    format.setParseIntegerOnly(true)
    format
  }

  private def signsFollow(locale: Locale): Boolean = locale.decimalSeparator == ','

  private[text] def of(pattern: String, locale: Locale): NumberFormat =
    new DecimalFormat(pattern, new DecimalFormatSymbols(locale))
}

class DecimalFormatSymbols(locale: Locale) extends Cloneable with java.io.Serializable {
  private[this] var decimal = locale.decimalSeparator
  private[this] var grouping = locale.groupingSeparator
  private[this] var minus = '-'
  private[this] var percent = '%'
  private[this] var infinity = "∞"
  private[this] var notANumber = "NaN"
  private[this] var exponent = "E"

  private[this] var currency = locale.getCountry() match {
    case "US" | "CA" | "AU" | "NZ" | "MX" => "$"
    case "GB" => "£"
    case "JP" => "￥"
    case "CN" => "¥"
    case "DE" | "FR" | "IT" | "ES" | "NL" | "AT" | "BE" | "FI" | "IE" | "PT" | "GR" => "€"
    case _ => "¤"
  }

  def this() = this(Locale.getDefault())

  def getDecimalSeparator(): Char = decimal
  def setDecimalSeparator(c: Char): Unit = decimal = c
  def getGroupingSeparator(): Char = grouping
  def setGroupingSeparator(c: Char): Unit = grouping = c
  def getMinusSign(): Char = minus
  def setMinusSign(c: Char): Unit = minus = c
  def getPercent(): Char = percent
  def setPercent(c: Char): Unit = percent = c
  def getInfinity(): String = infinity
  def setInfinity(text: String): Unit = infinity = text
  def getNaN(): String = notANumber
  def setNaN(text: String): Unit = notANumber = text
  def getExponentSeparator(): String = exponent
  def setExponentSeparator(text: String): Unit = exponent = text
  def getCurrencySymbol(): String = currency
  def setCurrencySymbol(text: String): Unit = currency = text
  def getZeroDigit(): Char = '0'
  override def clone(): AnyRef = super.clone()
}

object DecimalFormatSymbols {
  def getInstance(): DecimalFormatSymbols = new DecimalFormatSymbols()
  def getInstance(locale: Locale): DecimalFormatSymbols = new DecimalFormatSymbols(locale)
}
