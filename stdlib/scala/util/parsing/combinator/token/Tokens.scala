package scala.util.parsing.combinator.token

/** The tokens that every lexer has. */
trait Tokens {
  abstract class Token {
    def chars: String
  }

  case class ErrorToken(msg: String) extends Token {
    def chars: String = "*** error: " + msg
  }

  case object EOF extends Token {
    def chars: String = "<eof>"
  }

  def errorToken(msg: String): Token = ErrorToken(msg)
}

/** The tokens of a simple programming language. Delimiters are keywords too. */
trait StdTokens extends Tokens {
  case class Identifier(chars: String) extends Token {
    override def toString(): String = "identifier " + chars
  }

  case class Keyword(chars: String) extends Token {
    override def toString(): String = "`" + chars + "'"
  }

  /** `chars` is the text between the quotes. */
  case class StringLit(chars: String) extends Token {
    override def toString(): String = "\"" + chars + "\""
  }

  case class NumericLit(chars: String) extends Token {
    override def toString(): String = chars
  }
}
