package scala.util.parsing.combinator

import scala.collection.immutable.PagedSeq
import scala.util.matching.Regex
import scala.util.parsing.input.{CharSequenceReader, PagedSeqReader, Positional, Reader}

/** Parsers of text whose tokens are strings and regular expressions, with white space skipped before each. */
trait RegexParsers extends Parsers {
  type Elem = Char

  protected val whiteSpace: Regex = new Regex("\\s+")

  def skipWhitespace: Boolean = whiteSpace.toString.length > 0

  /** The offset after the white space at `offset`. */
  protected def handleWhiteSpace(source: CharSequence, offset: Int): Int =
    if (skipWhitespace) java.lang.Math.max(offset, matchEnd(whiteSpace, source, offset)) else offset

  /** Matches in a region, because copying the rest of the text for each token would take quadratic time. */
  private def matchEnd(r: Regex, source: CharSequence, start: Int): Int = {
    val matcher = r.pattern.matcher(source).region(start, source.length)
    if (matcher.lookingAt()) matcher.end else -1
  }

  /** `scan` gives the end of the token that begins at an offset, or -1. */
  private def terminal(description: => String)(scan: (CharSequence, Int) => Int): Parser[String] =
    Parser[String] { in =>
      val source = in.source
      val start = handleWhiteSpace(source, in.offset)
      val end = scan(source, start)
      if (end >= 0) Success(source.subSequence(start, end).toString, in.drop(end - in.offset))
      else Failure(description + " expected but `" + in.first + "' found", in.drop(start - in.offset))
    }

  implicit def literal(s: String): Parser[String] = terminal("`" + s + "'") { (source, start) =>
    val end = start + s.length
    if (end <= source.length && (0 until s.length).forall(i => source.charAt(start + i) == s.charAt(i))) end else -1
  }

  implicit def regex(r: Regex): Parser[String] = terminal("string matching regex `" + r + "'")(matchEnd(r, _, _))

  override def positioned[T <: Positional](p: => Parser[T]): Parser[T] = {
    val marked = super.positioned(p)
    Parser[T](in => marked(in.drop(handleWhiteSpace(in.source, in.offset) - in.offset)))
  }

  /** Also accepts white space at the end. */
  override def phrase[T](p: Parser[T]): Parser[T] = super.phrase(p <~ opt(regex(new Regex("\\z"))))

  def parse[T](p: Parser[T], in: Reader[Char]): ParseResult[T] = p(in)
  def parse[T](p: Parser[T], in: CharSequence): ParseResult[T] = p(new CharSequenceReader(in))
  def parse[T](p: Parser[T], in: java.io.Reader): ParseResult[T] = p(new PagedSeqReader(PagedSeq.fromReader(in)))

  def parseAll[T](p: Parser[T], in: Reader[Char]): ParseResult[T] = parse(phrase(p), in)
  def parseAll[T](p: Parser[T], in: CharSequence): ParseResult[T] = parse(phrase(p), in)
  def parseAll[T](p: Parser[T], in: java.io.Reader): ParseResult[T] = parse(phrase(p), in)
}

/** Tokens in the style of Java. Failure messages quote the expressions, so their exact form is part of the API. */
trait JavaTokenParsers extends RegexParsers {
  def ident: Parser[String] = regex(JavaTokens.identifier)
  def wholeNumber: Parser[String] = regex(JavaTokens.whole)
  def decimalNumber: Parser[String] = regex(JavaTokens.decimal)
  def floatingPointNumber: Parser[String] = regex(JavaTokens.floating)

  /** The text of the literal, with its quotes and escapes. */
  def stringLiteral: Parser[String] = regex(JavaTokens.string)
}

private object JavaTokens {
  val identifier: Regex = new Regex("[a-zA-Z_]\\w*")
  val whole: Regex = new Regex("-?\\d+")
  val decimal: Regex = new Regex("(\\d+(\\.\\d*)?|\\d*\\.\\d+)")
  val floating: Regex = new Regex("-?" + decimal + "([eE][+-]?\\d+)?[fFdD]?")
  val string: Regex = new Regex("\"([^\"\\p{Cntrl}\\\\]|\\\\[\\\\/bfnrt]|\\\\" + "u[a-fA-F0-9]{4})*\"")
}
