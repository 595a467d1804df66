package java.util

import java.io.{Closeable, File, FileInputStream, IOException, InputStream, InputStreamReader, StringReader}
import java.lang.{Math, StringBuilder}
import java.math.{BigDecimal, BigInteger}
import java.nio.CharBuffer
import java.nio.charset.Charset
import java.nio.file.{Files, OpenOption, Path}
import java.util.regex.{MatchResult, Matcher, Pattern}
import java.util.stream.{Cursor, Pipe, Stream}

/** Reads more from its source only when the answer depends on it, so that it works on a terminal. */
final class Scanner(source: Readable) extends Iterator[String] with Closeable {
  Objects.requireNonNull(source, "source")
  private[this] val buffer = new StringBuilder()
  private[this] val chunk = CharBuffer.allocate(8192)
  private[this] var position = 0
  private[this] var exhausted, closed = false
  private[this] var failure: IOException = null

  /** Null for white space, which needs no pattern. */
  private[this] var delimiters: Matcher = null
  private[this] var defaultRadix = 10
  private[this] var numberLocale = Locale.getDefault()
  private[this] var latest: MatchResult = null

  /** The bounds of the token that `findToken` found. */
  private[this] var tokenStart, tokenEnd = 0

  def this(text: String) = this(new StringReader(text))
  def this(stream: InputStream, charset: Charset) = this(new InputStreamReader(stream, charset))
  def this(stream: InputStream, charset: String) = this(stream, Charset.forName(charset))
  def this(stream: InputStream) = this(stream, Charset.defaultCharset())
  def this(file: File, charset: Charset) = this(new FileInputStream(file), charset)
  def this(file: File, charset: String) = this(file, Charset.forName(charset))
  def this(file: File) = this(file, Charset.defaultCharset())
  def this(file: Path, charset: Charset) = this(Files.newInputStream(file, new Array[OpenOption](0)), charset)
  def this(file: Path, charset: String) = this(file, Charset.forName(charset))
  def this(file: Path) = this(file, Charset.defaultCharset())

  def delimiter(): Pattern = if (delimiters eq null) Pattern.compile("\\p{javaWhitespace}+") else delimiters.pattern()
  def useDelimiter(pattern: Pattern): Scanner = { delimiters = matcherOf(pattern); this }
  def useDelimiter(pattern: String): Scanner = useDelimiter(Pattern.cached(pattern))
  def locale(): Locale = numberLocale
  def useLocale(locale: Locale): Scanner = { numberLocale = locale; this }
  def radix(): Int = defaultRadix
  def useRadix(radix: Int): Scanner = { defaultRadix = checked(radix); this }
  def reset(): Scanner = { delimiters = null; useRadix(10).useLocale(Locale.getDefault()) }
  def ioException(): IOException = failure

  def `match`(): MatchResult =
    if (latest eq null) throw new IllegalStateException("No match result available") else latest

  def close(): Unit = if (!closed) {
    closed = true
    if (source.isInstanceOf[Closeable]) try {
      source.asInstanceOf[Closeable].close()
    } catch { case e: IOException => failure = e }
  }

  // The buffer

  /** Starts an operation, and drops what has long been consumed. */
  private def begin(): Unit = {
    if (closed) throw new IllegalStateException("Scanner closed")
    if (position > chunk.capacity() && position > buffer.length() / 2) {
      buffer.delete(0, position)
      position = 0
    }
  }

  private def readMore(): Boolean = !exhausted && {
    exhausted = try { source.read(chunk.clear()) < 0 } catch { case e: IOException => failure = e; true }
    buffer.append(chunk.array(), 0, chunk.position())
    !exhausted
  }

  private def reaches(index: Int): Boolean = index < buffer.length() || readMore() && reaches(index)

  private def matcherOf(pattern: Pattern): Matcher =
    pattern.matcher(buffer).useTransparentBounds(true).useAnchoringBounds(false)

  /** Searches from `start` up to `limit`, again with more input while the end of the buffer had a say. */
  private def search(matcher: Matcher, start: Int, limit: Int, anchored: Boolean): Boolean = {
    matcher.region(start, Math.min(limit, buffer.length()))
    val found = if (anchored) matcher.lookingAt() else matcher.find()
    if (matcher.hitEnd() && limit > buffer.length() && readMore()) search(matcher, start, limit, anchored) else found
  }

  private def skipWhile(start: Int)(test: Char => Boolean): Int = {
    var at = start
    while (reaches(at) && test(buffer.charAt(at))) at += 1
    at
  }

  // Tokens

  private def findToken(): Boolean = {
    begin()
    if (delimiters eq null) {
      tokenStart = skipWhile(position)(c => Character.isWhitespace(c))
      tokenEnd = skipWhile(tokenStart)(c => !Character.isWhitespace(c))
    } else {
      tokenStart = if (search(delimiters, position, Integer.MAX_VALUE, true)) delimiters.end() else position
      var found = search(delimiters, tokenStart, Integer.MAX_VALUE, false)
      if (found && delimiters.end() == tokenStart)
        found = reaches(tokenStart) && search(delimiters, tokenStart + 1, Integer.MAX_VALUE, false)
      tokenEnd = if (found) delimiters.start() else buffer.length()
    }
    reaches(tokenStart)
  }

  /** Consumes the next token if `convert` accepts it; a refusal is an `IllegalArgumentException`. */
  private def take[A](convert: String => A): A = {
    val found = findToken()
    position = tokenStart
    if (!found) throw new NoSuchElementException()
    val value =
      try { convert(buffer.substring(tokenStart, tokenEnd)) } catch {
        case e: IllegalArgumentException => throw new InputMismatchException(e.getMessage())
      }
    position = tokenEnd
    value
  }

  private def accepts(convert: String => Any): Boolean =
    findToken() && (try { convert(
      buffer.substring(tokenStart, tokenEnd)); true } catch { case _: IllegalArgumentException => false })

  private def refuse: Nothing = throw new IllegalArgumentException()

  private def checked(radix: Int): Int =
    if (java.lang.IntegerText.isRadix(radix)) radix else throw new IllegalArgumentException("radix:" + radix)

  private def matching(pattern: Pattern)(token: String): String = {
    val matcher = pattern.matcher(token)
    if (matcher.matches()) { latest = matcher; token } else refuse
  }

  private def truth(token: String): Boolean =
    token.equalsIgnoreCase("true") || !token.equalsIgnoreCase("false") && refuse

  /** Without the separators, if they stand between groups of three digits. */
  private def ungrouped(whole: String): String = {
    val groups = whole.splitAt(numberLocale.groupingSeparator, -1)
    val leading = groups(0).replace("-", "").replace("+", "")
    if (groups.length > 1 && (leading.isEmpty() || leading.length() > 3 || leading.startsWith("0"))) refuse
    Arrays.forRange(1, groups.length)(i => if (groups(i).length() != 3) refuse)
    if (groups.length == 1) whole else whole.replace(String.valueOf(numberLocale.groupingSeparator), "")
  }

  private def integer(token: String, radix: Int): String = {
    val text = if (token.indexOf(numberLocale.groupingSeparator.toInt) < 0) token else ungrouped(token)
    val first = if (text.startsWith("-") || text.startsWith("+")) 1 else 0
    if (first == text.length()) refuse
    Arrays.forRange(first, text.length())(i => if (Character.digit(text.charAt(i), radix) < 0) refuse)
    text
  }

  private def decimal(token: String): String = {
    val point = token.indexOf(numberLocale.decimalSeparator.toInt)
    val text =
      if (point < 0) ungrouped(token) else ungrouped(token.substring(0, point)) + "." + token.substring(point + 1)
    if (point < 0 && text.contains(".") || text.isEmpty() || text.trim().length() < text.length() ||
        "fFdD".indexOf(text.charAt(text.length() - 1).toInt) >= 0) refuse
    try { java.lang.Double.parseDouble(text); text } catch { case _: NumberFormatException => refuse }
  }

  def hasNext(): Boolean = findToken()
  def hasNext(pattern: String): Boolean = hasNext(Pattern.cached(pattern))
  def hasNext(pattern: Pattern): Boolean = accepts(matching(pattern))
  def hasNextBoolean(): Boolean = accepts(truth)
  def hasNextByte(): Boolean = accepts(token => java.lang.Byte.parseByte(integer(token, defaultRadix), defaultRadix))
  def hasNextShort(): Boolean = accepts(token => java.lang.Short.parseShort(integer(token, defaultRadix), defaultRadix))
  def hasNextInt(): Boolean = hasNextInt(defaultRadix)
  def hasNextInt(radix: Int): Boolean = accepts(token => Integer.parseInt(integer(token, radix), radix))
  def hasNextLong(): Boolean = hasNextLong(defaultRadix)
  def hasNextLong(radix: Int): Boolean = accepts(token => java.lang.Long.parseLong(integer(token, radix), radix))
  def hasNextBigInteger(): Boolean = accepts(integer(_, defaultRadix))
  def hasNextFloat(): Boolean = accepts(decimal)
  def hasNextDouble(): Boolean = accepts(decimal)
  def hasNextBigDecimal(): Boolean = accepts(token => new BigDecimal(decimal(token)))

  def next(): String = take(token => token)
  def next(pattern: String): String = next(Pattern.cached(pattern))
  def next(pattern: Pattern): String = take(matching(pattern))
  def nextBoolean(): Boolean = take(truth)
  def nextByte(): Byte = take(token => java.lang.Byte.parseByte(integer(token, defaultRadix), defaultRadix))
  def nextShort(): Short = take(token => java.lang.Short.parseShort(integer(token, defaultRadix), defaultRadix))
  def nextInt(): Int = nextInt(defaultRadix)
  def nextInt(radix: Int): Int = take(token => Integer.parseInt(integer(token, radix), radix))
  def nextLong(): Long = nextLong(defaultRadix)
  def nextLong(radix: Int): Long = take(token => java.lang.Long.parseLong(integer(token, radix), radix))
  def nextBigInteger(): BigInteger = nextBigInteger(defaultRadix)
  def nextBigInteger(radix: Int): BigInteger = take(token => new BigInteger(integer(token, radix), radix))
  def nextFloat(): Float = take(token => java.lang.Float.parseFloat(decimal(token)))
  def nextDouble(): Double = take(token => java.lang.Double.parseDouble(decimal(token)))
  def nextBigDecimal(): BigDecimal = take(token => new BigDecimal(decimal(token)))

  def tokens(): Stream[String] = Stream.over(new Pipe[String](new Cursor[String] {
    def advance(): Boolean = hasNext() && yields(next())
  }).closing(close()))

  // Lines and patterns, which ignore the delimiters

  def hasNextLine(): Boolean = { begin(); reaches(position) }

  def nextLine(): String = {
    if (!hasNextLine()) throw new NoSuchElementException("No line found")
    val end = lineEnd
    val line = buffer.substring(position, end)
    position =
      if (!reaches(end)) end
      else if (buffer.charAt(end) == '\r' && reaches(end + 1) && buffer.charAt(end + 1) == '\n') end + 2
      else end + 1
    line
  }

  private def lineEnd: Int = skipWhile(position)(c => c != '\n' && c != '\r' && c != 0x85 && c != 0x2028 && c != 0x2029)

  def findInLine(pattern: String): String = findInLine(Pattern.cached(pattern))
  def findInLine(pattern: Pattern): String = { begin(); consume(pattern, lineEnd, false) }
  def findWithinHorizon(pattern: String, horizon: Int): String = findWithinHorizon(Pattern.cached(pattern), horizon)
  def skip(pattern: String): Scanner = skip(Pattern.cached(pattern))

  def skip(pattern: Pattern): Scanner = {
    begin()
    if (consume(pattern, Integer.MAX_VALUE, true) eq null) throw new NoSuchElementException() else this
  }

  def findWithinHorizon(pattern: Pattern, horizon: Int): String = {
    if (horizon < 0) throw new IllegalArgumentException("horizon < 0")
    begin()
    consume(pattern, if (horizon == 0 || position + horizon < 0) Integer.MAX_VALUE else position + horizon, false)
  }

  private def consume(pattern: Pattern, limit: Int, anchored: Boolean): String = {
    val matcher = matcherOf(pattern)
    latest = if (search(matcher, position, limit, anchored)) matcher.toMatchResult() else null
    if (latest eq null) null else { position = latest.end(); latest.group() }
  }
}
