// Parser combinators: messages, commitment, tokens, left recursion and JSON.
import scala.util.parsing.combinator._
import scala.util.parsing.combinator.syntactical.StandardTokenParsers
import scala.util.parsing.input.{CharSequenceReader, StreamReader}
import scala.util.parsing.json.JSON

object LibraryParsers {
  def show(label: String, value: Any) { println(label + ": " + value.toString.replace('\n', '/')) }

  object Text extends JavaTokenParsers with ImplicitConversions {
    def run() {
      show("furthest failure", parseAll(rep("a" ~ "b"), "ab\n ac"))
      show("trailing text", parseAll(ident, "a1$"))
      show("commit", parseAll("a" ~! "b" ~ "c" | "abd", "abd"))
      show("longest", parseAll("a" ||| "ab" ||| "abx", "ab"))
      show("lookahead", parseAll(not("x") ~> guard("a") ~ repN(2, "a") ~ opt("b"), "a a "))
      show("partial", parseAll(wholeNumber ^? ({ case "1" => 1 }, (n: String) => n + " is not one"), "2"))
      show("elements", parse(accept("ab".toList) ~ elem("digit", _.isDigit), "abc"))
      show("flatten", parseAll(ident ~ stringLiteral ~ floatingPointNumber ^^ flatten3((a: String, b: String, c: String) => c + b + a), "k \"v\\n\" -1e3"))
      show("chain", parseAll(wholeNumber * ("^" ^^^ ((a: String, b: String) => "(" + a + b + ")")), "1^2^3"))
      show("long", parseAll(rep1sep(wholeNumber, ","), List.range(0, 5000).mkString(",")).get.length)
      show("stream", parseAll(rep(ident), StreamReader(new java.io.StringReader("a b"))).get)
    }
  }

  object Tokens extends StandardTokenParsers {
    lexical.reserved += "let"
    lexical.delimiters ++= List("=", "==", ";")
    def run() {
      val binding = "let" ~> ident ~ ("==" | "=") ~ (numericLit | stringLit)
      for (text <- List("let a == 1; /* x * y */ let _b = 'c' // end", "let let", "let a ? 1", "let a = 1 2"))
        show("tokens", phrase(repsep(binding, ";"))(new lexical.Scanner(text)))
    }
  }

  object Packrat extends RegexParsers with PackratParsers {
    lazy val digit: PackratParser[String] = regex("\\d".r)
    lazy val sum: PackratParser[String] = sum ~ "-" ~ product ^^ { case a ~ _ ~ b => "(" + a + "-" + b + ")" } | product
    lazy val product: PackratParser[String] = product ~ "*" ~ digit ^^ { case a ~ _ ~ b => "[" + a + b + "]" } | digit
    lazy val call: PackratParser[String] = primary <~ "()" ^^ ("call" + _)
    lazy val primary: PackratParser[String] = call ^^ ("<" + _ + ">") | digit
    def run() {
      show("left recursion", phrase(sum)(new CharSequenceReader("1-2*3*4-5")))
      show("indirect", phrase(primary)(new CharSequenceReader("1()()")))
    }
  }

  def main(args: Array[String]) {
    Text.run()
    Tokens.run()
    Packrat.run()
    show("json", JSON.parseFull("{\"a\": [0, -1.5E+1, \"q\\\"\\" + "u0041\", null, true], \"b\": {}}"))
    show("json forms", List(JSON.parseRaw("{\"a\": [1]}"), JSON.parse("{\"a\": {\"b\": 1}}"), JSON.parseFull("[01]"), JSON.parseFull("[nul]")))
  }
}
