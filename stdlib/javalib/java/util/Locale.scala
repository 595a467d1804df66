package java.util

/** A locale decides the case of `i` and the separators of numbers. Names and dates are always English. */
final class Locale(languageCode: String, countryCode: String, variant: String)
    extends Cloneable with java.io.Serializable {
  private[this] val language = Locale.asciiCase(languageCode, 'A', 32)
  private[this] val country = Locale.asciiCase(countryCode, 'a', -32)

  def this(language: String, country: String) = this(language, country, "")
  def this(language: String) = this(language, "")

  def getLanguage(): String = language
  def getCountry(): String = country
  def getVariant(): String = variant

  def toLanguageTag(): String =
    (if (language.isEmpty()) "und" else language) + prefixed("-", country) + prefixed("-", variant)

  override def toString(): String = language + prefixed("_", country + prefixed("_", variant))
  override def hashCode(): Int = ((language.hashCode * 31) * 31 + country.hashCode) * 31 + variant.hashCode
  override def equals(other: Any): Boolean = other.isInstanceOf[Locale] && toString().equals(other.toString)
  override def clone(): AnyRef = this

  private[java] def hasDotlessI: Boolean = speaks(" tr az ")
  private[java] def decimalSeparator: Char = if (groupingSeparator == ',' || groupingSeparator == '’') '.' else ','

  private[java] def groupingSeparator: Char =
    if (country.equals("CH") && speaks(" de it ")) '’'
    else if (speaks(" es ") && (country.equals("MX") || country.equals("US"))) ','
    else if (speaks(" de it es nl pt tr da id ro el hr sl sr ca vi az ")) '.'
    else if (speaks(" fr ") && !country.equals("CA")) 0x202f.toChar
    else if (speaks(" fr ru pl cs sk sv fi nb no uk hu bg et lt lv ")) 0xa0.toChar
    else ','

  private def speaks(languages: String): Boolean = language.length() == 2 && languages.indexOf(language) >= 0
  private def prefixed(prefix: String, part: String): String = if (part.isEmpty()) part else prefix.concat(part)
}

object Locale {
  val ROOT: Locale = new Locale("")
  val ENGLISH: Locale = new Locale("en")
  val US: Locale = new Locale("en", "US")
  def UK: Locale = new Locale("en", "GB")
  def CANADA: Locale = new Locale("en", "CA")
  def CANADA_FRENCH: Locale = new Locale("fr", "CA")
  def FRENCH: Locale = new Locale("fr")
  def FRANCE: Locale = new Locale("fr", "FR")
  def GERMAN: Locale = new Locale("de")
  def GERMANY: Locale = new Locale("de", "DE")
  def ITALIAN: Locale = new Locale("it")
  def ITALY: Locale = new Locale("it", "IT")
  def JAPANESE: Locale = new Locale("ja")
  def JAPAN: Locale = new Locale("ja", "JP")
  def KOREAN: Locale = new Locale("ko")
  def KOREA: Locale = new Locale("ko", "KR")
  def CHINESE: Locale = new Locale("zh")
  def CHINA: Locale = new Locale("zh", "CN")
  def TAIWAN: Locale = new Locale("zh", "TW")

  @volatile private[this] var current = US

  def getDefault(): Locale = current
  def setDefault(locale: Locale): Unit = current = Objects.requireNonNull(locale, "Can't set default locale to NULL")

  def forLanguageTag(tag: String): Locale = {
    val parts = (tag + "--").splitAt('-', -1)
    new Locale(if (parts(0).equals("und")) "" else parts(0), parts(1), parts(2))
  }

  /** Shifts the 26 letters from `first`. The general case mapping would bring Unicode's tables into every program that
   *  formats.
   */
  private def asciiCase(code: String, first: Char, shift: Int): String = {
    val chars = code.toCharArray()
    Arrays.forRange(
      0, chars.length)(i => if (chars(i) >= first && chars(i) < first + 26) chars(i) = (chars(i) + shift).toChar)
    new String(chars)
  }
}
