package scala.xml
package parsing

/** The characters and tokens of a document, with the text of entities spliced in where they are referred to. */
private[xml] final class MarkupScanner(input: Iterator[Char], error: (String, Int, Int) => Throwable) {
  import MarkupScanner.{End, ExpansionLimit}

  private final class Expansion(val entity: String, val text: String, val resume: Int) {
    var at: Int = 0
  }

  private[this] var expansions: List[Expansion] = Nil
  private[this] var expanded = 0L
  private[this] var afterReturn = false
  private[this] var line = 1
  private[this] var column = 0

  /** The current character, or `End`. */
  var ch: Int = End

  advance()
  accept('\ufeff')

  def position: Int = scala.io.Position.encode(line, column)
  def fail(message: String): Nothing = throw error(message, line, column)

  def advance(): Unit =
    if (expansions.isEmpty) ch = read()
    else {
      val inner = expansions.head
      if (inner.at < inner.text.length) {
        ch = inner.text.charAt(inner.at)
        inner.at += 1
      } else {
        ch = inner.resume
        expansions = expansions.tail
      }
    }

  /** The next character of the document, with every kind of line end as `\n` (XML 2.11). */
  private def read(): Int =
    if (!input.hasNext) End
    else {
      val c = input.next()
      val secondHalf = afterReturn && c == '\n'
      afterReturn = c == '\r'
      if (secondHalf) read()
      else if (c == '\n' || c == '\r') { line += 1; column = 0; '\n' }
      else if (c < ' ' && c != '\t') fail("the character with code " + c.toInt + " is not allowed")
      else { column += 1; c }
    }

  /** How many entities the current character is inside. */
  def depth: Int = expansions.length

  /** Reads `text` before the current character. `enclosing` names the entities that hold the reference. */
  def expand(entity: String, text: String, enclosing: List[String]): Unit = {
    if (enclosing.contains(entity)) fail("the entity " + entity + " refers to itself")
    expanded += text.length + MarkupScanner.ExpansionCost
    if (expanded > ExpansionLimit) fail("the entities expand to too much text")
    expansions ::= new Expansion(entity, text, ch)
    advance()
  }

  def openEntities: List[String] = expansions.map(_.entity)

  def accept(c: Char): Boolean = ch == c && { advance(); true }
  def expect(text: String): Unit = if (!text.forall(accept(_))) fail("'" + text + "' expected")

  def takeWhile(p: Char => Boolean): String = {
    val text = new java.lang.StringBuilder
    while (ch != End && p(ch.toChar)) {
      text.append(ch.toChar)
      advance()
    }
    text.toString
  }

  /** The text before `delimiter`, which is skipped too. */
  def takeUntil(delimiter: String): String = {
    val text = new java.lang.StringBuilder
    while (text.indexOf(delimiter, text.length - delimiter.length) < 0) {
      if (ch == End) fail("'" + delimiter + "' expected")
      text.append(ch.toChar)
      advance()
    }
    text.substring(0, text.length - delimiter.length)
  }

  def skipSpace(): Boolean = takeWhile(c => Utility.isSpace(c)).length > 0
  def requireSpace(): Unit = if (!skipSpace()) fail("white space expected")

  def name(): String =
    if (ch != End && (ch == ':' || Utility.isNameStart(ch.toChar))) takeWhile(Utility.isNameChar(_))
    else fail("a name expected")

  def openQuote(): Char = if (accept('"')) '"' else if (accept('\'')) '\'' else fail("a quoted value expected")
  def literal(): String = takeUntil(openQuote().toString)

  /** After `&#`. */
  def characterReference(): String = {
    val digits = takeWhile(Utility.isAlphaDigit(_))
    expect(";")
    Utility.characterReference(digits).getOrElse(fail("&#" + digits + "; is not a character"))
  }

  /** After `<!`. */
  def comment(): String = {
    expect("--")
    val text = takeUntil("--")
    if (!accept('>')) fail("'--' is not allowed in a comment")
    text
  }
}

private[xml] object MarkupScanner {
  final val End = -1

  // A few nested entities can stand for gigabytes, so their text is rationed.
  final val ExpansionLimit = 50000000
  final val ExpansionCost = 200
}
