package scala.util.parsing.input

/** A place in a text. Lines and columns count from 1. */
trait Position {
  def line: Int
  def column: Int
  protected def lineContents: String

  def <(that: Position): Boolean = if (line == that.line) column < that.column else line < that.line

  /** The line, with a caret under the column. */
  def longString: String = {
    val text = lineContents
    text + "\n" + text.take(column - 1).map(c => if (c == '\t') c else ' ') + "^"
  }

  override def toString(): String = line + "." + column
}

object NoPosition extends Position {
  def line: Int = 0
  def column: Int = 0
  def lineContents: String = ""
  override def longString: String = toString
  override def toString(): String = "<undefined position>"
}

/** A position that finds its line and column only when it is asked for them. */
case class OffsetPosition(source: CharSequence, offset: Int) extends Position {
  private def lineStart: Int = {
    var start = offset
    while (start > 0 && source.charAt(start - 1) != '\n') start -= 1
    start
  }

  lazy val line: Int = 1 + (0 until offset).count(source.charAt(_) == '\n')
  def column: Int = offset - lineStart + 1

  def lineContents: String = {
    var end = offset
    while (end < source.length && source.charAt(end) != '\n') end += 1
    source.subSequence(lineStart, end).toString
  }

  override def <(that: Position): Boolean = that match {
    case other: OffsetPosition => offset < other.offset
    case _ => super.<(that)
  }
}

/** A syntax tree that knows where it was parsed. */
trait Positional {
  var pos: Position = NoPosition

  /** The first position that is set stays. */
  def setPos(newpos: Position): this.type = {
    if (pos eq NoPosition) pos = newpos
    this
  }
}
