package java.io

import java.lang.{Math, StringBuilder}

class StreamTokenizer(source: Reader) {
  import StreamTokenizer._

  var ttype: Int = NothingYet
  var sval: String = null
  var nval: Double = 0.0

  /** The roles of the first 256 characters. All others are letters. */
  private[this] val roles = new Array[Int](256)
  private[this] var ahead = NothingYet
  private[this] var line = 1
  private[this] var afterReturn, pushedBack, linesCount, lowerCase, lineComments, blockComments = false

  wordChars('a'.toInt, 'z'.toInt)
  wordChars('A'.toInt, 'Z'.toInt)
  wordChars(160, 255)
  whitespaceChars(0, ' '.toInt)
  commentChar('/'.toInt)
  quoteChar('"'.toInt)
  quoteChar('\''.toInt)
  parseNumbers()

  def this(source: InputStream) = this(new InputStreamReader(source, java.nio.charset.StandardCharsets.ISO_8859_1))

  def resetSyntax(): Unit = ordinaryChars(0, 255)
  def wordChars(low: Int, high: Int): Unit = assign(low, high, Letter, -1)
  def whitespaceChars(low: Int, high: Int): Unit = assign(low, high, Space, 0)
  def ordinaryChars(low: Int, high: Int): Unit = assign(low, high, 0, 0)
  def ordinaryChar(c: Int): Unit = ordinaryChars(c, c)
  def commentChar(c: Int): Unit = assign(c, c, Comment, 0)
  def quoteChar(c: Int): Unit = assign(c, c, Quote, 0)
  def parseNumbers(): Unit = { assign('0'.toInt, '9'.toInt, Digit, -1); assign('-'.toInt, '.'.toInt, Digit, -1) }
  def eolIsSignificant(on: Boolean): Unit = linesCount = on
  def slashSlashComments(on: Boolean): Unit = lineComments = on
  def slashStarComments(on: Boolean): Unit = blockComments = on
  def lowerCaseMode(on: Boolean): Unit = lowerCase = on
  def pushBack(): Unit = pushedBack = ttype != NothingYet
  def lineno(): Int = line

  def nextToken(): Int = {
    if (!pushedBack) {
      sval = null
      do ttype = scan() while (ttype == NothingYet)
    }
    pushedBack = false
    ttype
  }

  override def toString(): String = "Token[" + (ttype match {
    case TT_EOF => "EOF"
    case TT_EOL => "EOL"
    case TT_NUMBER => "n=" + nval
    case NothingYet => "NOTHING"
    case _ => if (sval ne null) sval else "'" + ttype.toChar + "'"
  }) + "], line " + line

  private def assign(low: Int, high: Int, role: Int, kept: Int): Unit =
    java.util.Arrays.forRange(Math.max(low, 0), Math.min(high, 255) + 1)(c => roles(c) = roles(c) & kept | role)

  private def is(c: Int, role: Int): Boolean = c >= 0 && ((if (c < 256) roles(c) else Letter) & role) != 0
  private def peek: Int = { if (ahead == NothingYet) ahead = source.read(); ahead }
  private def take(): Int = { val c = peek; ahead = NothingYet; c }
  private def accept(c: Int): Boolean = peek == c && { take(); true }
  private def atLineEnd: Boolean = peek < 0 || peek == '\n' || peek == '\r'
  private def skipLine(): Int = { while (!atLineEnd) take(); NothingYet }

  /** Counts a line if `c` ends one. */
  private def endsLine(c: Int): Boolean = {
    val ends = c == '\r' || c == '\n' && !afterReturn
    afterReturn = c == '\r'
    if (ends) line += 1
    ends
  }

  /** A token's type, or `NothingYet` after something that is skipped. */
  private def scan(): Int = {
    val c = take()
    if (is(c, Space)) return if (endsLine(c) && linesCount) TT_EOL else NothingYet
    afterReturn = false
    if (c < 0) TT_EOF
    else if (is(c, Digit)) number(c)
    else if (is(c, Letter)) word(c)
    else if (is(c, Quote)) quoted(c)
    else if (c == '/' && blockComments && accept('*'.toInt)) blockComment()
    else if (c == '/' && lineComments && accept('/'.toInt) || is(c, Comment)) skipLine()
    else c
  }

  private def number(first: Int): Int = {
    def digitAhead = peek >= '0' && peek <= '9'
    if (first == '-' && !digitAhead && peek != '.') return first
    var value = if (first >= '0') first - '0'.toDouble else 0.0
    var divisor = 1.0
    var fraction = first == '.'
    while (digitAhead || !fraction && peek == '.') {
      if (accept('.'.toInt)) fraction = true
      else {
        value = value * 10 + (take() - '0')
        if (fraction) divisor *= 10
      }
    }
    nval = (if (first == '-') -value else value) / divisor
    TT_NUMBER
  }

  private def word(first: Int): Int = {
    val text = new StringBuilder().append(first.toChar)
    while (is(peek, Letter | Digit)) text.append(take().toChar)
    sval = if (lowerCase) text.toString.toLowerCase() else text.toString
    TT_WORD
  }

  private def quoted(quote: Int): Int = {
    val text = new StringBuilder()
    while (!atLineEnd && !accept(quote)) text.append((if (accept('\\'.toInt)) escape() else take()).toChar)
    sval = text.toString
    quote
  }

  private def escape(): Int = {
    var value, digits = 0
    while (digits < 3 && value < 32 && peek >= '0' && peek <= '7') { value = value * 8 + (take() - '0'); digits += 1 }
    val control = "abtnvfr".indexOf(if (digits > 0) 0 else peek)
    if (digits > 0) value else if (control < 0) take() else { take(); 7 + control }
  }

  private def blockComment(): Int = {
    var c = 0
    do { c = take(); endsLine(c) } while (c >= 0 && !(c == '*' && accept('/'.toInt)))
    if (c < 0) TT_EOF else NothingYet
  }
}

object StreamTokenizer {
  final val TT_EOF = -1
  final val TT_EOL = 10
  final val TT_NUMBER = -2
  final val TT_WORD = -3
  private final val NothingYet = -4

  private final val Space = 1
  private final val Digit = 2
  private final val Letter = 4
  private final val Quote = 8
  private final val Comment = 16
}
