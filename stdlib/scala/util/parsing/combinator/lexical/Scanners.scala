package scala.util.parsing.combinator.lexical

import scala.util.parsing.combinator.Parsers
import scala.util.parsing.combinator.token.Tokens
import scala.util.parsing.input.{CharSequenceReader, Position, Reader}

/** Parsers that turn characters into tokens. */
trait Scanners extends Parsers {
  type Elem = Char
  type Token

  def errorToken(msg: String): Token
  def token: Parser[Token]
  def whitespace: Parser[Any]

  /** The tokens of a text. Where none matches, it yields an error token and skips a character. */
  class Scanner(in: Reader[Char]) extends Reader[Token] {
    def this(in: String) = this(new CharSequenceReader(in))

    private[this] val skipped = whitespace(in)
    private[this] val scanned = skipped.flatMapWithNext[Token](_ => token)

    val first: Token = scanned match {
      case NoSuccess(message, _) => errorToken(message)
      case _ => scanned.get
    }

    lazy val rest: Scanner =
      new Scanner(if (scanned.successful || scanned.next.atEnd) scanned.next else scanned.next.rest)

    def pos: Position = (if (scanned.successful) skipped else scanned).next.pos
    def atEnd: Boolean = in.atEnd || skipped.successful && skipped.next.atEnd
    override def source: CharSequence = in.source
    override def offset: Int = in.offset
  }
}

/** A scanner with parsers for the usual classes of characters. */
abstract class Lexical extends Scanners with Tokens {
  def letter: Parser[Elem] = elem("letter", _.isLetter)
  def digit: Parser[Elem] = elem("digit", _.isDigit)
  def chrExcept(cs: Char*): Parser[Elem] = elem("", c => !cs.contains(c))
  def whitespaceChar: Parser[Elem] = elem("space char", c => c <= ' ' && c != CharSequenceReader.EofCh)
}
