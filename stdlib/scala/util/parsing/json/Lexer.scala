package scala.util.parsing.json

import scala.util.parsing.combinator.ImplicitConversions
import scala.util.parsing.combinator.lexical.StdLexical
import scala.util.parsing.input.CharSequenceReader.EofCh

/** The tokens of JSON. */
class Lexer extends StdLexical with ImplicitConversions {
  val hexDigits: Set[Char] = "0123456789abcdefABCDEF".toSet

  private[this] lazy val anyToken: Parser[Token] = {
    val negative = (elem('-') ~> whitespace ~> number).map("-" + _)
    string.map[Token](StringLit(_)) | ((number | negative) <~ not(letter)).map[Token](NumericLit(_)) | delim |
      rep1(letter).map(checkKeyword(_)) | elem(EofCh).map[Token](_ => EOF) | failure("Illegal character")
  }

  override def token: Parser[Token] = anyToken
  override def whitespace: Parser[List[Elem]] = rep(whitespaceChar)

  def checkKeyword(xs: List[Any]): Token = {
    val word = xs.mkString
    if (reserved(word)) Keyword(word) else ErrorToken("Not a keyword: " + word)
  }

  private def oneOf(kind: String, chars: String): Parser[Elem] = elem(kind, c => chars.indexOf(c) >= 0)
  private def optional(p: Parser[String]): Parser[String] = p | success("")

  def string: Parser[String] = {
    val piece = chrExcept('"', '\\', '\n', EofCh) | charSeq
    (elem('"') ~> rep[Any](piece) <~ elem('"')).map(_.mkString)
  }

  /** An escape sequence. */
  def charSeq: Parser[String] = {
    val letters = "\"\\/bfnrt"
    val simple = oneOf("escape", letters).map(c => "\"\\/\b\f\n\r\t".charAt(letters.indexOf(c)))
    val code = (elem('u') ~> repN(4, hexDigit)).map(digits => java.lang.Integer.parseInt(digits.mkString, 16).toChar)
    (elem('\\') ~> (simple | code)).map(_.toString)
  }

  def hexDigit: Parser[Elem] = elem("hex digit", hexDigits)

  def number: Parser[String] =
    for (whole <- intPart; fraction <- optional(fracPart.map("." + _)); power <- optional(expPart))
      yield whole + fraction + power

  def intPart: Parser[String] = zero | intList
  def intList: Parser[String] = rep1(nonzero, digit).map(_.mkString)
  def fracPart: Parser[String] = (elem('.') ~> rep(digit)).map(_.mkString)
  def expPart: Parser[String] =
    for (mark <- exponent; direction <- opt(sign); digits <- rep1(digit))
      yield (mark :: direction.toList ::: digits).mkString
  def zero: Parser[String] = elem('0').map(_.toString)
  def nonzero: Parser[Elem] = oneOf("nonzero digit", "123456789")
  def exponent: Parser[Elem] = oneOf("exponent character", "eE")
  def sign: Parser[Elem] = oneOf("sign character", "+-")
}
