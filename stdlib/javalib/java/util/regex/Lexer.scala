package java.util.regex

import java.lang.{CaseMapping, StringBuilder}

/** Reads the parts of a pattern that stand for one character: escapes and classes. */
private[regex] abstract class Lexer(pattern: String, initialFlags: Int) {
  protected final val text: String = Lexer.withoutQuotes(pattern)
  protected final var at: Int = 0
  final var flags: Int =
    if ((initialFlags & Pattern.UNICODE_CHARACTER_CLASS) != 0) initialFlags | Pattern.UNICODE_CASE else initialFlags

  /** Whether the pattern has a part that may match a supplementary character. */
  protected final var wide: Boolean = false

  protected final def has(flag: Int): Boolean = (flags & flag) != 0

  protected final def error(description: String, index: Int): PatternSyntaxException =
    new PatternSyntaxException(description, pattern, index)

  protected final def peekRaw: Int = if (at < text.length()) text.codePointAt(at) else Lexer.End
  protected final def takeRaw(): Int = { val c = peekRaw; at += Character.charCount(c); c }
  protected final def take(): Int = { peek; takeRaw() }
  protected final def accept(c: Char): Boolean = peek == c && { at += 1; true }
  protected final def isDigit(c: Int): Boolean = c >= '0' && c <= '9'

  /** The next character that is not part of a comment. */
  protected final def peek: Int = {
    while (has(Pattern.COMMENTS) && (peekRaw == '#' || peekRaw == ' ' || peekRaw >= 9 && peekRaw <= 13)) {
      if (takeRaw() == '#')
        while (peekRaw != Lexer.End && !CharSet.isLineEnd(peekRaw, has(Pattern.UNIX_LINES))) takeRaw()
    }
    peekRaw
  }

  protected final def isCased(c: Int): Boolean =
    has(Pattern.CASE_INSENSITIVE) && (c < 128 || has(Pattern.UNICODE_CASE)) &&
      CaseMapping.upper(c) != CaseMapping.fold(c)

  protected final def single(c: Int): CharSet =
    if (isCased(c)) range(CaseMapping.fold(c), CaseMapping.fold(c)) else range(c, c)

  private def range(first: Int, last: Int): CharSet = {
    if (last >= 0xd800) wide = true
    if (has(Pattern.CASE_INSENSITIVE)) CharSet.range(first, last).caseless(has(Pattern.UNICODE_CASE))
    else CharSet.range(first, last)
  }

  private def negated(set: CharSet): CharSet = { wide = true; set.negated }

  /** After a backslash: the set that the escape stands for, or null with nothing consumed. */
  protected final def escapedSet(): CharSet = {
    val letter = peekRaw
    val unicode = has(Pattern.UNICODE_CHARACTER_CLASS)
    if ("dDsSwWhHvVpP".indexOf(letter) < 0) return null
    at += 1
    val set = (letter | 32).toChar match {
      case 'd' => if (unicode) CharSet.binary("digit") else CharSet.posix("Digit")
      case 's' => if (unicode) CharSet.binary("space") else CharSet.posix("Space")
      case 'w' => if (unicode) CharSet.binary("word") else CharSet.posix("Alnum").or(CharSet.anyOf("_"))
      case 'h' => CharSet.horizontalSpace
      case 'v' => CharSet.verticalSpace
      case _ => property()
    }
    if (letter < 'a') negated(set) else set
  }

  private def property(): CharSet = {
    val name =
      if (!accept('{')) String.valueOf(take().toChar)
      else {
        val close = text.indexOf('}'.toInt, at)
        if (close < 0) throw error("Unclosed character family", text.length())
        if (close == at) throw error("Empty character family", at)
        try { text.substring(at, close) } finally { at = close + 1 }
      }
    val set = CharSet.property(name, has(Pattern.UNICODE_CHARACTER_CLASS), has(Pattern.CASE_INSENSITIVE))
    if (set eq null) throw error("Unknown character property name {" + name + "}", at - 1)
    wide = true
    set
  }

  /** After a backslash: the character that the escape stands for. */
  protected final def escapedChar(): Int = {
    val c = takeRaw()
    val control = "tnrfae".indexOf(c)
    if (c == Lexer.End) throw error("Unexpected internal error", text.length())
    else if (control >= 0) "\t\n\r\f\7\33".charAt(control).toInt
    else if (c == '0') octal()
    else if (c == 'x') hexadecimal()
    else if (c == 'u') codeUnits()
    else if (c == 'c') {
      if (peekRaw == Lexer.End) throw error("Illegal control escape sequence", at - 1) else takeRaw() ^ 64
    }
    else if (Character.asciiDigit(c, 36) >= 0) throw error("Illegal/unsupported escape sequence", at - 1)
    else c
  }

  private def octal(): Int = {
    val start = at
    var value = 0
    while (at - start < 3 && value < 32 && Character.asciiDigit(peekRaw, 8) >= 0) value = value * 8 + (takeRaw() - '0')
    if (at == start) throw error("Illegal octal escape sequence", at)
    value
  }

  private def hexDigits(count: Int, complaint: String): Int =
    if (count == 0) 0
    else {
      val digit = Character.asciiDigit(takeRaw(), 16)
      if (digit < 0) throw error(complaint, at - 1)
      digit << 4 * (count - 1) | hexDigits(count - 1, complaint)
    }

  private def hexadecimal(): Int = {
    val complaint = "Illegal hexadecimal escape sequence"
    if (!accept('{')) return hexDigits(2, complaint)
    var value = hexDigits(1, complaint)
    while (!accept('}')) {
      value = value * 16 + hexDigits(1, "Unclosed hexadecimal escape sequence")
      if (value > Character.MAX_CODE_POINT) throw error("Hexadecimal codepoint is too big", at - 1)
    }
    value
  }

  /** Two escaped halves of a surrogate pair are one character. */
  private def codeUnits(): Int = {
    val complaint = "Illegal Unicode escape sequence"
    val high = hexDigits(4, complaint).toChar
    if (!Character.isHighSurrogate(high) || peekRaw != '\\' || !text.startsWith("u", at + 1)) return high.toInt
    at += 2
    val low = hexDigits(4, complaint).toChar
    if (Character.isLowSurrogate(low)) Character.toCodePoint(high, low) else { at -= 6; high.toInt }
  }

  /** After `[`: unions bind tighter than `&&`, and `^` negates the whole. */
  protected final def bracketed(): CharSet = {
    val negative = peekRaw == '^' && accept('^')
    var earlier: CharSet = null
    var union: CharSet = null
    def both = if (earlier eq null) union else if (union eq null) earlier else earlier.and(union)
    while (peek != ']' || (both eq null)) {
      if (peek == Lexer.End) throw error("Unclosed character class", text.length() - 1)
      if (text.startsWith("&&", at)) {
        at += 2
        earlier = both
        union = null
      } else {
        val member = if (accept('[')) bracketed() else classMember()
        union = if (union eq null) member else union.or(member)
      }
    }
    at += 1
    if (negative) negated(both) else both
  }

  private def classMember(): CharSet = {
    val escaped = accept('\\')
    val set = if (escaped) escapedSet() else null
    if (set ne null) return set
    val first = if (escaped) escapedChar() else take()
    if (peek != '-' || text.startsWith("-]", at) || text.startsWith("-[", at)) return single(first)
    at += 1
    val last = if (!accept('\\')) take() else if (escapedSet() eq null) escapedChar() else -1
    if (last < first) throw error("Illegal character range", at - 1)
    range(first, last)
  }
}

private[regex] object Lexer {
  final val End = -1

  /** Replaces each stretch from `\Q` to `\E` by its characters, escaped. */
  def withoutQuotes(pattern: String): String = {
    if (pattern.indexOf("\\Q") < 0) return pattern
    val out = new StringBuilder()
    var quoting = false
    var i = 0
    while (i < pattern.length()) {
      val c = pattern.charAt(i)
      if (pattern.startsWith(if (quoting) "\\E" else "\\Q", i)) {
        quoting = !quoting
        i += 1
      } else if (quoting) {
        if (c >= '0' && c <= '9') out.append("\\x3") else if (c < 128 && !Character.isLetter(c)) out.append('\\')
        out.append(c)
      } else {
        out.append(c)
        if (c == '\\' && i + 1 < pattern.length()) {
          i += 1
          out.append(pattern.charAt(i))
        }
      }
      i += 1
    }
    out.toString
  }
}
