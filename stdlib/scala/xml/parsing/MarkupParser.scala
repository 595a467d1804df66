package scala.xml
package parsing

import scala.xml.dtd._
import scala.xml.pull._

/** A parser that makes nodes through a handler. It keeps comments and CDATA sections, and unless `preserveWS` is set,
 *  it trims text. A syntax error is reported to the handler, and ends the parsing with a `FatalError`.
 */
trait MarkupParser extends TokenTests { self: MarkupHandler =>
  val input: scala.io.Source
  val preserveWS: Boolean

  private[this] var outerScope: NamespaceBinding = TopScope

  private[this] lazy val reader: MarkupReader = new MarkupReader(new MarkupScanner(input, syntaxError(_, _, _))) {
    override protected def rootScope: NamespaceBinding = outerScope
    override protected def undeclared(entity: String): String = replacementText(entity).mkString
    override protected def declared(root: String): Unit = { dtd.decls.foreach(announce(_)); endDTD(root) }
  }

  private def syntaxError(message: String, line: Int, column: Int): Throwable = {
    val position = scala.io.Position.encode(line, column)
    self.reportSyntaxError(position, message)
    MarkupReader.fatal(position, message)
  }

  def reportSyntaxError(str: String): Unit = self.reportSyntaxError(pos, str)
  def reportValidationError(pos: Int, str: String): Unit = self.reportSyntaxError(pos, str)

  /** The first character that has not been parsed, or 0 at the end. Asking for it starts the reading. */
  def ch: Char = if (eof) '\u0000' else reader.in.ch.toChar
  def nextch: Char = ch
  def eof: Boolean = reader.in.ch == MarkupScanner.End
  def pos: Int = reader.in.position
  def dtd: DTD = reader.dtd
  def initialize: this.type = { nextch; this }

  def document(): Document = {
    val result = new Document
    result.children = nodes()
    result.docElem = result.children.find(!_.isInstanceOf[SpecialNode]).orNull
    result.version = reader.version
    result.encoding = reader.encoding
    result.standAlone = reader.standAlone
    result.dtd = reader.dtd
    result
  }

  /** The first element of the input. What follows it is not read. */
  def element(pscope: NamespaceBinding): NodeSeq = {
    outerScope = pscope
    node(Iterator.continually(reader.next()).find(_.isInstanceOf[EvElemStart]).get)
  }

  /** The rest of the input, which may be any mixture of text and elements. */
  def content(pscope: NamespaceBinding): NodeSeq = {
    outerScope = pscope
    reader.isFragment = true
    nodes()
  }

  /** Up to the end of the open element, or of the input. */
  private def nodes(): NodeSeq = {
    val found = new NodeBuffer
    Iterator.continually(reader.next()).takeWhile(e => (e ne null) && !e.isInstanceOf[EvElemEnd]).foreach(found ++= node(_))
    NodeSeq.fromSeq(found)
  }

  private def node(event: XMLEvent): NodeSeq = {
    val start = pos
    event match {
      case EvText(content) =>
        val kept = if (preserveWS) List(content) else TextBuffer.fromString(content).toText.map(_.text)
        if (kept.isEmpty) NodeSeq.Empty else text(start, kept.head)
      case EvEntityRef(entity) =>
        entityRef(start, entity)
        text(start, Utility.predefinedEntity(entity).get)
      case EvComment(content) => comment(start, content)
      case EvProcInstr(target, content) => procInstr(start, target, content)
      case section: PCData => section
      case EvElemStart(pre, label, attrs, scope) =>
        elemStart(start, pre, label, attrs, scope)
        val children = nodes()
        elemEnd(start, pre, label)
        elem(start, pre, label, attrs, scope, children)
    }
  }

  private def announce(declaration: Decl): Unit = declaration match {
    case ElemDecl(name, model) => elemDecl(name, model.toString)
    case AttListDecl(name, attributes) => attListDecl(name, attributes)
    case ParameterEntityDecl(name, definition) => parameterEntityDecl(name, definition)
    case ParsedEntityDecl(name, definition) => parsedEntityDecl(name, definition)
    case UnparsedEntityDecl(name, id, notation) => unparsedEntityDecl(name, id, notation)
    case NotationDecl(name, id) => notationDecl(name, id)
    case PEReference(name) => peReference(name)
  }
}

/** Opens the files that a document names, for a handler that wants them: the parser itself reads none. */
trait ExternalSources { self: MarkupParser with MarkupHandler =>
  def externalSource(systemId: String): scala.io.Source = {
    val folder = new java.io.File(input.descr.stripPrefix("file:")).getParentFile
    scala.io.Source.fromFile(if (systemId.startsWith("/")) new java.io.File(systemId) else new java.io.File(folder, systemId))
  }
}
