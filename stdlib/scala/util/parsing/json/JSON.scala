package scala.util.parsing.json

import scala.util.parsing.combinator.ImplicitConversions
import scala.util.parsing.combinator.syntactical.StdTokenParsers

sealed abstract class JSONType

case class JSONObject(obj: Map[Any, Any]) extends JSONType {
  override def toString(): String = obj.iterator.map(field => "" + field._1 + " : " + field._2).mkString("{", ", ", "}")
}

case class JSONArray(list: List[Any]) extends JSONType {
  override def toString(): String = list.mkString("[", ", ", "]")
}

/** The grammar of JSON. */
class Parser extends StdTokenParsers with ImplicitConversions {
  type Tokens = Lexer
  type NumericParser = String => Any

  val lexical: Lexer = new Lexer
  lexical.reserved ++= List("null", "true", "false")
  lexical.delimiters ++= ",:[]{}".toList.map(_.toString)

  protected var defaultNumberParser: NumericParser = text => java.lang.Double.parseDouble(text)

  /** Null in a thread that uses the default. */
  protected val numberParser: ThreadLocal[NumericParser] = new ThreadLocal[NumericParser]

  protected final def currentNumberParser: NumericParser = Option(numberParser.get).getOrElse(defaultNumberParser)

  private def listOf[T](open: String, item: => Parser[T], close: String): Parser[List[T]] =
    keyword(open) ~> repsep(item, keyword(",")) <~ keyword(close)

  def root: Parser[JSONType] = jsonObj | jsonArray
  def jsonObj: Parser[JSONObject] = listOf("{", objEntry, "}").map(fields => JSONObject(Map[Any, Any](fields: _*)))
  def jsonArray: Parser[JSONArray] = listOf("[", value, "]").map(JSONArray(_))
  def objEntry: Parser[(String, Any)] = for (key <- stringVal <~ keyword(":"); item <- value) yield (key, item)
  def stringVal: Parser[String] = stringLit
  def number: Parser[Any] = numericLit.map(text => currentNumberParser(text))

  def value: Parser[Any] = {
    def constant(word: String, meaning: Any): Parser[Any] = keyword(word) ^^^ meaning
    number | stringVal | root | constant("true", true) | constant("false", false) | constant("null", null)
  }
}

/** Parses a JSON object or array. The result is `None` if the text is malformed. */
object JSON extends Parser {
  // The grammar keeps its keyword cache and its furthest failure in fields.
  def parseRaw(input: String): Option[JSONType] = synchronized {
    val outcome = phrase(root)(new lexical.Scanner(input))
    if (outcome.successful) Some(outcome.get) else None
  }

  /** Objects become maps, and arrays lists. */
  def parseFull(input: String): Option[Any] = parseRaw(input).map(resolveType(_))

  /** Objects become lists of pairs, and arrays lists. */
  def parse(input: String): Option[List[Any]] = parseRaw(input).map(converted(_, _.toList).asInstanceOf[List[Any]])

  def resolveType(input: Any): Any = converted(input, fields => fields)

  private def converted(json: Any, fromFields: Map[Any, Any] => Any): Any = json match {
    case JSONObject(fields) => fromFields(fields.map(field => (field._1, converted(field._2, fromFields))))
    case JSONArray(items) => items.map(converted(_, fromFields))
    case scalar => scalar
  }

  def globalNumberParser: NumericParser = defaultNumberParser
  def globalNumberParser_=(f: NumericParser): Unit = defaultNumberParser = f
  def perThreadNumberParser: NumericParser = currentNumberParser
  def perThreadNumberParser_=(f: NumericParser): Unit = numberParser.set(f)
}
