package java.util.regex

import java.lang.Bounds
import java.util.Arrays
import java.util.function.Predicate
import java.util.stream.Stream

final class Pattern private (source: String, givenFlags: Int) extends java.io.Serializable {
  private[this] var finalFlags = givenFlags

  private[regex] val program: Program = {
    val parser =
      if ((givenFlags & Pattern.LITERAL) == 0) new Parser(source, givenFlags)
      else new Parser(Pattern.quote(source), givenFlags)
    try { parser.program() } finally { finalFlags = parser.flags }
  }

  def pattern(): String = source
  def flags(): Int = finalFlags
  def matcher(input: CharSequence): Matcher = new Matcher(this, input)
  def split(input: CharSequence): Array[String] = split(input, 0)
  def splitAsStream(input: CharSequence): Stream[String] = Arrays.stream(split(input))
  def asPredicate(): Predicate[String] = new Predicate[String] { def test(text: String): Boolean = matcher(text).find() }
  def asMatchPredicate(): Predicate[String] = new Predicate[String] { def test(text: String): Boolean = matcher(text).matches() }
  override def toString(): String = source

  def split(input: CharSequence, limit: Int): Array[String] = {
    val text = input.toString
    val separators = matcher(text)
    var parts = new Array[String](8)
    var count = 0
    var start = 0
    while (count + 1 != limit && separators.find()) {
      // An empty match at the very start gives no empty part.
      if (separators.end() > 0) {
        parts(count) = text.substring(start, separators.start())
        count += 1
        start = separators.end()
        if (count == parts.length) parts = Arrays.copyOf(parts, Bounds.grown(count, 0))
      }
    }
    parts(count) = text.substring(start)
    count += 1
    if (limit == 0 && start > 0) while (count > 0 && parts(count - 1).isEmpty()) count -= 1
    Arrays.copyOf(parts, count)
  }
}

object Pattern {
  final val UNIX_LINES = 1
  final val CASE_INSENSITIVE = 2
  final val COMMENTS = 4
  final val MULTILINE = 8
  final val LITERAL = 16
  final val DOTALL = 32
  final val UNICODE_CASE = 64
  final val CANON_EQ = 128
  final val UNICODE_CHARACTER_CLASS = 256

  private[this] val recent = new Array[Pattern](64)

  def compile(regex: String): Pattern = new Pattern(regex, 0)
  def matches(regex: String, input: CharSequence): Boolean = cached(regex).matcher(input).matches()
  def quote(text: String): String = "\\Q" + text.replace("\\E", "\\E\\\\E\\Q") + "\\E"

  def compile(regex: String, flags: Int): Pattern =
    if (flags >>> 9 != 0) throw new IllegalArgumentException("Unknown flag 0x" + Integer.toHexString(flags))
    else if ((flags & CANON_EQ) != 0)
      throw new UnsupportedOperationException("native programs cannot match by canonical equivalence")
    else new Pattern(regex, flags)

  /** For the methods of `String`, which get the same few patterns again and again. */
  private[java] def cached(regex: String): Pattern = {
    val slot = regex.hashCode & recent.length - 1
    val known = synchronized(recent(slot))
    if ((known ne null) && known.pattern().equals(regex)) known
    else {
      val compiled = compile(regex)
      synchronized { recent(slot) = compiled }
      compiled
    }
  }
}

class PatternSyntaxException(description: String, pattern: String, index: Int) extends IllegalArgumentException {
  def getDescription(): String = description
  def getPattern(): String = pattern
  def getIndex(): Int = index

  override def getMessage(): String =
    description + (if (index >= 0) " near index " + index else "") + "\n" + pattern +
      (if (index >= 0 && (pattern ne null) && index < pattern.length()) "\n" + " ".repeat(index) + "^" else "")
}
