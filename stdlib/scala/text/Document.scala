package scala.text

import java.io.Writer

/** Text for pretty printing. The breaks of a group are blanks if it fits on the line, and otherwise all new lines. */
abstract class Document {
  import Document.Piece

  def ::(hd: Document): Document = DocCons(hd, this)
  def ::(hd: String): Document = DocCons(DocText(hd), this)
  def :/:(hd: Document): Document = DocCons(hd, DocCons(DocBreak, this))
  def :/:(hd: String): Document = DocText(hd) :/: this

  def format(width: Int, writer: Writer): Unit = {
    var column = 0
    Document.layOut(List(Piece(DocGroup(this), 0, false)))(
      flat => !Document.fits(width - column, flat),
      text => { writer.write(text); column += text.length; true },
      indent => { writer.write("\n" + " " * indent); column = indent; true })
  }
}

object Document {
  def empty: DocNil.type = DocNil
  def break: DocBreak.type = DocBreak
  def text(s: String): Document = DocText(s)
  def group(d: Document): Document = DocGroup(d)
  def nest(i: Int, d: Document): Document = DocNest(i, d)

  private final case class Piece(doc: Document, indent: Int, broken: Boolean)

  /** Walks the pieces until `onText` or `onNewLine` answers false. `breaks` decides about a group, given it flat. */
  private def layOut(pieces: List[Piece])(breaks: List[Piece] => Boolean, onText: String => Boolean,
      onNewLine: Int => Boolean): Unit = {
    var pending = pieces
    var going = true
    while (going && !pending.isEmpty) {
      val piece = pending.head
      pending = pending.tail
      piece.doc match {
        case DocText(content) => going = onText(content)
        case DocBreak => going = if (piece.broken) onNewLine(piece.indent) else onText(" ")
        case DocCons(first, second) => pending = piece.copy(doc = first) :: piece.copy(doc = second) :: pending
        case DocNest(more, inner) => pending ::= Piece(inner, piece.indent + more, piece.broken)
        case DocGroup(inner) =>
          val flat = Piece(inner, piece.indent, false)
          pending ::= flat.copy(broken = breaks(flat :: pending))
        case _ =>
      }
    }
  }

  /** Whether the text up to the next new line needs at most `room` columns. */
  private def fits(room: Int, pieces: List[Piece]): Boolean = {
    var left = room
    layOut(pieces)(_ => false, content => { left -= content.length; left >= 0 }, _ => false)
    left >= 0
  }
}

case class DocText(txt: String) extends Document
case class DocCons(hd: Document, tl: Document) extends Document
case object DocNil extends Document

/** A blank or a new line, as the nearest enclosing group decides. */
case object DocBreak extends Document

/** Indents the lines that begin inside `doc`. */
case class DocNest(indent: Int, doc: Document) extends Document
case class DocGroup(doc: Document) extends Document
