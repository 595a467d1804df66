package scala.util.parsing.combinator.testing

import scala.util.parsing.combinator.lexical.Lexical
import scala.util.parsing.combinator.syntactical.TokenParsers

/** Prints what a parser makes of an input. */
abstract class Tester {
  val syntactic: TokenParsers { val lexical: Lexical }
  val parser: syntactic.Parser[Any]

  def test(in: String): Unit = {
    val lexer: Lexical = (syntactic: TokenParsers).lexical.asInstanceOf[Lexical]
    println("\nParsing: " + in)
    println(syntactic.phrase[Any](parser)(new lexer.Scanner(in).asInstanceOf[syntactic.Input]))
  }
}
