package java.lang

import scalade.runtime.Host

/** Changes of case, on top of the host's full Unicode mappings. */
private[java] object CaseMapping {
  private final val Bits = 21
  private final val Mask = 0x1fffffL
  private final val DottedCapitalI = 0x130
  private final val DotlessSmallI = 0x131
  private final val CapitalSigma = 0x3a3
  private final val FinalSigma = 0x3c2

  def upper(c: Int): Int =
    if (c < 128) { if (c >= 'a' && c <= 'z') c - 32 else c }
    else if (c > Character.MAX_CODE_POINT) c
    else {
      val full = Host.upperCase(c)
      if (full <= Mask) full.toInt else upperWithIota(c)
    }

  /** Greek letters with a subscript iota have a one-letter capital although their full mapping is two letters. */
  private def upperWithIota(c: Int): Int =
    if (c >= 0x1f80 && c <= 0x1faf) c | 8 else if (c == 0x1fb3 || c == 0x1fc3 || c == 0x1ff3) c + 9 else c

  def lower(c: Int): Int =
    if (c < 128) { if (c >= 'A' && c <= 'Z') c + 32 else c }
    else if (c > Character.MAX_CODE_POINT) c
    else (Host.lowerCase(c) & Mask).toInt

  def title(c: Int): Int =
    if (c >= 0x1c4 && c <= 0x1cc) 0x1c5 + (c - 0x1c4) / 3 * 3 // digraphs: capital, title, small
    else if (c >= 0x1f1 && c <= 0x1f3) 0x1f2
    else if (c >= 0x10d0 && c <= 0x10ff) c // Georgian has capitals but no title case
    else upper(c)

  /** One representative of the characters that are equal when case is ignored. */
  def fold(c: Int): Int = lower(upper(c))

  def compare(a: Array[Char], aAt: Int, b: Array[Char], bAt: Int, count: Int): Int = {
    var i = 0
    while (i < count) {
      if (a(aAt + i) != b(bAt + i)) {
        val difference = fold(around(a, aAt, i)) - fold(around(b, bAt, i))
        if (difference != 0) return difference
      }
      i += 1
    }
    0
  }

  /** The code point that the unit `i` places after `start` ends, if it ends a pair. */
  private def around(chars: Array[Char], start: Int, i: Int): Int = {
    val unit = chars(start + i)
    if (i > 0 && Character.isSurrogatePair(chars(start + i - 1), unit))
      Character.toCodePoint(chars(start + i - 1), unit)
    else unit.toInt
  }

  def toUpperCase(text: String, dotlessI: scala.Boolean): String =
    if (!dotlessI && isAscii(text.value)) flipped(text, 'a') else fullUpperCase(text, dotlessI)

  def toLowerCase(text: String, dotlessI: scala.Boolean): String =
    if (!dotlessI && isAscii(text.value)) flipped(text, 'A') else fullLowerCase(text, dotlessI)

  private def isAscii(chars: Array[Char]): scala.Boolean = {
    var all, i = 0
    while (i < chars.length) { all |= chars(i); i += 1 }
    all < 128
  }

  /** Changes the case of the 26 letters from `first` on. */
  private def flipped(text: String, first: Char): String = {
    val chars = text.value
    var i = 0
    while (i < chars.length && (chars(i) - first).toChar >= 26) i += 1
    if (i == chars.length) return text
    val changed = chars.clone()
    while (i < chars.length) {
      changed(i) = (chars(i) ^ (if ((chars(i) - first).toChar < 26) 32 else 0)).toChar
      i += 1
    }
    new String(changed, 0)
  }

  private def fullUpperCase(text: String, dotlessI: scala.Boolean): String = {
    val result = new StringBuilder(text.length())
    var i = 0
    while (i < text.length()) {
      val c = text.codePointAt(i)
      if (dotlessI && c == 'i') result.append(DottedCapitalI.toChar)
      else if (c < 128) result.append(upper(c).toChar)
      else appendPacked(result, Host.upperCase(c))
      i += Character.charCount(c)
    }
    unlessSame(text, result)
  }

  private def fullLowerCase(text: String, dotlessI: scala.Boolean): String = {
    val result = new StringBuilder(text.length())
    var i = 0
    while (i < text.length()) {
      val c = text.codePointAt(i)
      if (dotlessI && c == 'I') result.append(DotlessSmallI.toChar)
      else if (c < 128 || dotlessI && c == DottedCapitalI) result.append(lower(c).toChar)
      else if (c == CapitalSigma && casedBeside(text, i, -1) && !casedBeside(text, i, 1))
        result.append(FinalSigma.toChar)
      else appendPacked(result, Host.lowerCase(c))
      i += Character.charCount(c)
    }
    unlessSame(text, result)
  }

  /** Whether the word around `index` has a cased letter in the direction of `step`. */
  private def casedBeside(text: String, index: Int, step: Int): scala.Boolean = {
    var i = index + step
    while (i >= 0 && i < text.length()) {
      val c = text.charAt(i)
      if (Character.isLowerCase(c) || Character.isUpperCase(c)) return true
      if (!Character.isLetterOrDigit(c) && c != '\'' && Character.getType(c) != Character.NON_SPACING_MARK) return false
      i += step
    }
    false
  }

  private def appendPacked(result: StringBuilder, packed: scala.Long): Unit = {
    var rest = packed
    while (rest != 0) {
      result.appendCodePoint((rest & Mask).toInt)
      rest >>>= Bits
    }
  }

  private def unlessSame(text: String, result: StringBuilder): String = {
    val changed = result.toString
    if (changed.equals(text)) text else changed
  }
}
