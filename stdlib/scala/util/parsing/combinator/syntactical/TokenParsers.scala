package scala.util.parsing.combinator.syntactical

import scala.collection.mutable
import scala.util.parsing.combinator.{Parsers, token}
import scala.util.parsing.combinator.lexical.StdLexical

/** Parsers over the tokens of the lexer `lexical`. */
trait TokenParsers extends Parsers {
  type Tokens <: token.Tokens
  val lexical: Tokens
  type Elem = lexical.Token
}

/** Parsers for the standard tokens, each of which yields the token's text. */
trait StdTokenParsers extends TokenParsers {
  type Tokens <: token.StdTokens

  protected val keywordCache: mutable.HashMap[String, Parser[String]] = new mutable.HashMap[String, Parser[String]]

  implicit def keyword(chars: String): Parser[String] =
    keywordCache.getOrElseUpdate(chars, accept(lexical.Keyword(chars)).map(_.chars))

  def numericLit: Parser[String] = elem("number", _.isInstanceOf[lexical.NumericLit]).map(_.chars)
  def stringLit: Parser[String] = elem("string literal", _.isInstanceOf[lexical.StringLit]).map(_.chars)
  def ident: Parser[String] = elem("identifier", _.isInstanceOf[lexical.Identifier]).map(_.chars)
}

class StandardTokenParsers extends StdTokenParsers {
  type Tokens = token.StdTokens
  val lexical: StdLexical = new StdLexical

  override implicit def keyword(chars: String): Parser[String] =
    if (lexical.reserved(chars) || lexical.delimiters(chars)) super.keyword(chars)
    else failure("\"" + chars + "\" is in neither lexical.reserved nor lexical.delimiters")
}
