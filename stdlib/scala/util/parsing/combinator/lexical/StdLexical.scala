package scala.util.parsing.combinator.lexical

import scala.collection.mutable
import scala.util.parsing.combinator.token.StdTokens
import scala.util.parsing.input.CharSequenceReader.EofCh

/** A lexer for identifiers, whole numbers, quoted strings, delimiters, and comments in the style of Scala. */
class StdLexical extends Lexical with StdTokens {
  /** The identifiers that are keywords. */
  val reserved: mutable.HashSet[String] = new mutable.HashSet[String]
  val delimiters: mutable.HashSet[String] = new mutable.HashSet[String]

  def identChar: Parser[Elem] = letter | elem('_')

  def token: Parser[Token] = {
    val word = rep1(identChar, identChar | digit).map(cs => processIdent(cs.mkString))
    val number = rep1(digit).map[Token](cs => NumericLit(cs.mkString))
    word | number | quoted('"') | quoted('\'') | elem(EofCh).map[Token](_ => EOF) | delim | failure("illegal character")
  }

  private def quoted(quote: Char): Parser[Token] = {
    val close = elem(quote) | failure("unclosed string literal")
    (elem(quote) ~> rep(chrExcept(quote, '\n', EofCh)) <~ close).map[Token](cs => StringLit(cs.mkString))
  }

  protected def processIdent(name: String): Token = if (reserved(name)) Keyword(name) else Identifier(name)

  /** The longest delimiter that the input starts with. */
  protected def delim: Parser[Token] = Parser[Token] { in =>
    var longest = ""
    for (candidate <- delimiters if candidate.length > longest.length && startsWith(in, candidate)) longest = candidate
    if (longest.length > 0) Success(Keyword(longest), in.drop(longest.length)) else Failure("no matching delimiter", in)
  }

  private def startsWith(in: Input, text: String): Boolean =
    (0 until text.length).forall(i => in.drop(i).first == text.charAt(i))

  def whitespace: Parser[Any] = {
    val lineComment = elem('/') ~ rep(chrExcept('\n', EofCh))
    rep[Any](whitespaceChar | elem('/') ~ (lineComment | elem('*') ~ comment))
  }

  /** The rest of a block comment, with its closing delimiter. */
  protected def comment: Parser[Any] = {
    val close = elem('*') ~ elem('/')
    rep(not(close) ~ chrExcept(EofCh)) ~ (close | failure("unclosed comment"))
  }
}
