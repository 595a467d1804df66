package java.util.regex

import java.lang.CaseMapping
import scalade.runtime.Host

/** A set of code points. */
private[regex] abstract class CharSet { self =>
  def contains(c: Int): Boolean

  final def or(other: CharSet): CharSet =
    new CharSet { def contains(c: Int): Boolean = self.contains(c) || other.contains(c) }

  final def and(other: CharSet): CharSet =
    new CharSet { def contains(c: Int): Boolean = self.contains(c) && other.contains(c) }

  final def negated: CharSet = new CharSet { def contains(c: Int): Boolean = !self.contains(c) }

  /** With the other case of each ASCII letter, or of each letter. */
  final def caseless(unicode: Boolean): CharSet = new CharSet {
    def contains(c: Int): Boolean =
      self.contains(c) || (unicode || c < 128) &&
        (self.contains(CaseMapping.upper(c)) || self.contains(CaseMapping.fold(c)))
  }
}

/** Answers for ASCII from two masks. */
private[regex] final class QuickSet(set: CharSet) {
  private[this] val low = mask(0)
  private[this] val high = mask(64)

  def contains(c: Int): Boolean = if (c < 128) ((if (c < 64) low else high) >>> c & 1) != 0 else set.contains(c)

  private def mask(first: Int): Long = {
    var bits = 0L
    var i = 0
    while (i < 64) {
      if (set.contains(first + i)) bits |= 1L << i
      i += 1
    }
    bits
  }
}

/** The named sets. Each lookup gives null for a name that it does not know. */
private[regex] object CharSet {
  /** The general categories, in the order of their numbers. */
  private final val Categories = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf"

  def range(first: Int, last: Int): CharSet = new CharSet { def contains(c: Int): Boolean = c >= first && c <= last }
  def all: CharSet = range(0, Character.MAX_CODE_POINT)
  def anyOf(chars: String): CharSet = new CharSet { def contains(c: Int): Boolean = chars.indexOf(c) >= 0 }
  def lineEnds(unix: Boolean): CharSet = new CharSet { def contains(c: Int): Boolean = isLineEnd(c, unix) }

  def isLineEnd(c: Int, unix: Boolean): Boolean =
    c == '\n' || !unix && (c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029)

  def verticalSpace: CharSet = lineEnds(false).or(range(0xb, 0xc))
  def horizontalSpace: CharSet = category("Zs").or(range(9, 9)).or(range(0x180e, 0x180e))

  /** Ranges, each given by its first and last character. */
  private def ranges(bounds: String): CharSet =
    if (bounds.length() == 2) range(bounds.charAt(0).toInt, bounds.charAt(1).toInt)
    else ranges(bounds.substring(0, 2)).or(ranges(bounds.substring(2)))

  private def where(test: Int => Boolean): CharSet = new CharSet { def contains(c: Int): Boolean = test(c) }

  /** What `\p{name}` stands for. */
  def property(name: String, unicode: Boolean, caseless: Boolean): CharSet = {
    val equalsSign = name.indexOf('='.toInt)
    val found =
      if (equalsSign >= 0) keyed(name.substring(0, equalsSign).toLowerCase(), name.substring(equalsSign + 1))
      else if (name.startsWith("In")) block(name.substring(2))
      else if (name.startsWith("Is"))
        orElse(orElse(binary(name.substring(2)), plain(name.substring(2), true)), script(name.substring(2)))
      else plain(name, unicode)
    if (caseless && (found ne null)) found.caseless(unicode || (posix(name) eq null)) else found
  }

  private def orElse(first: CharSet, second: => CharSet): CharSet = if (first ne null) first else second

  private def plain(name: String, unicode: Boolean): CharSet =
    orElse(orElse(category(name), ofCharacterMethod(name)),
      if (unicode && (posix(name) ne null)) binary(name) else posix(name))

  private def keyed(key: String, value: String): CharSet = key match {
    case "sc" | "script" => script(value)
    case "blk" | "block" => block(value)
    case "gc" | "general_category" => category(value)
    case _ => null
  }

  def category(name: String): CharSet = name match {
    case "LC" => category("Lu").or(category("Ll")).or(category("Lt"))
    case "LD" => category("L").or(category("Nd"))
    case "L1" => range(0, 0xff)
    case "all" => all
    case _ =>
      var found = 0
      var i = 0
      while (i < Categories.length() / 2) {
        if (name.length() > 0 && name.length() <= 2 && Categories.startsWith(name, 2 * i)) found |= 1 << i
        i += 1
      }
      val mask = found
      if (mask == 0) null else new CharSet { def contains(c: Int): Boolean = Character.isIn(mask, c) }
  }

  def posix(name: String): CharSet = name match {
    case "ASCII" => range(0, 127)
    case "Lower" => ranges("az")
    case "Upper" => ranges("AZ")
    case "Alpha" => ranges("azAZ")
    case "Digit" => ranges("09")
    case "Alnum" => ranges("azAZ09")
    case "XDigit" => ranges("09afAF")
    case "Punct" => ranges("!/:@[`{~")
    case "Graph" => ranges("!~")
    case "Print" => ranges(" ~")
    case "Blank" => anyOf(" \t")
    case "Space" => ranges("\t\r  ")
    case "Cntrl" => range(0, 31).or(range(127, 127))
    case _ => null
  }

  /** Unicode's properties, and its versions of the POSIX classes. */
  def binary(name: String): CharSet = simplified(name) match {
    case "ascii" => posix("ASCII")
    case "alphabetic" | "alpha" => where(Character.isAlphabetic(_))
    case "letter" => category("L")
    case "ideographic" => where(Character.isIdeographic(_))
    case "lowercase" | "lower" => where(c => Character.isLowerCase(c))
    case "uppercase" | "upper" => where(c => Character.isUpperCase(c))
    case "titlecase" => category("Lt")
    case "whitespace" | "space" => category("Z").or(range(9, 13)).or(range(0x85, 0x85))
    case "control" | "cntrl" => category("Cc")
    case "punctuation" | "punct" => category("P")
    case "hexdigit" | "xdigit" => where(c => Character.digit(c, 16) >= 0)
    case "assigned" => category("Cn").negated
    case "noncharactercodepoint" => where(c => (c & 0xfffe) == 0xfffe).or(range(0xfdd0, 0xfdef))
    case "digit" => category("Nd")
    case "alnum" => binary("alpha").or(binary("digit"))
    case "blank" => category("Zs").or(range(9, 9))
    case "graph" => category("Z").or(category("Cc")).or(category("Cs")).or(category("Cn")).negated
    case "print" => binary("graph").or(category("Zs"))
    case "joincontrol" => range(0x200c, 0x200d)
    case "word" => binary("alnum").or(category("M")).or(category("Pc")).or(binary("joincontrol"))
    case _ => null
  }

  private def ofCharacterMethod(name: String): CharSet = name match {
    case "javaLowerCase" => binary("lower")
    case "javaUpperCase" => binary("upper")
    case "javaTitleCase" | "javaAlphabetic" | "javaIdeographic" | "javaLetter" | "javaDigit" =>
      binary(name.substring(4))
    case "javaDefined" => binary("assigned")
    case "javaLetterOrDigit" => category("LD")
    case "javaSpaceChar" => category("Z")
    case "javaISOControl" => category("Cc")
    case "javaWhitespace" => where(c => Character.isWhitespace(c))
    case "javaJavaIdentifierStart" => where(c => Character.isJavaIdentifierStart(c))
    case "javaJavaIdentifierPart" => where(c => Character.isJavaIdentifierPart(c))
    case "javaUnicodeIdentifierStart" => where(c => Character.isUnicodeIdentifierStart(c))
    case "javaUnicodeIdentifierPart" => where(c => Character.isUnicodeIdentifierPart(c))
    case "javaIdentifierIgnorable" => where(c => Character.isIdentifierIgnorable(c))
    case _ => null
  }

  private def script(name: String): CharSet = named(simplified(name), 1)(Host.scriptName(_, _))

  /** Java keeps an older name for one block. Blocks start at multiples of sixteen. */
  private def block(name: String): CharSet =
    named(if (simplified(name).equals("greek")) "greekandcoptic" else simplified(name), 16)(Host.blockName(_, _))

  /** The code points to which the host gives a name, if a search in steps of `stride` finds any. */
  private def named(name: String, stride: Int)(lookUp: (Int, Array[Byte]) => Int): CharSet = {
    val set = where { c =>
      val bytes = new Array[Byte](64)
      val length = lookUp(c, bytes)
      length > 0 && (bytes(0) | 32) == name.charAt(0) && simplified(new String(bytes, 0, length)).equals(name)
    }
    var c = if (name.isEmpty()) Character.MAX_CODE_POINT + 1 else 0
    while (c <= Character.MAX_CODE_POINT && !set.contains(c)) c += stride
    if (c <= Character.MAX_CODE_POINT) set else null
  }

  private def simplified(name: String): String = name.toLowerCase().replace("_", "").replace(" ", "").replace("-", "")
}
