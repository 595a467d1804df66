package scala.xml
package parsing

import scala.xml.pull._

/** The hooks through which a parser makes nodes. `pos` is a position as `scala.io.Position` encodes it. */
abstract class ConstructingHandler {
  val preserveWS: Boolean

  def elemStart(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding): Unit = ()
  def elemEnd(pos: Int, pre: String, label: String): Unit = ()
  def elem(pos: Int, pre: String, label: String, attrs: MetaData, pscope: NamespaceBinding, nodes: NodeSeq): NodeSeq =
    Elem(pre, label, attrs, pscope, nodes: _*)
  def procInstr(pos: Int, target: String, txt: String): NodeSeq = ProcInstr(target, txt)
  def comment(pos: Int, txt: String): NodeSeq = Comment(txt)
  def text(pos: Int, txt: String): NodeSeq = Text(txt)

  /** The text of an entity that the document does not declare. */
  def replacementText(entityName: String): scala.io.Source =
    scala.io.Source.fromString(MarkupReader.unknownEntity(entityName))
}

/** A parser that keeps comments and CDATA sections. Unless `preserveWS` is set, it trims text. */
class ConstructingParser(val input: scala.io.Source, val preserveWS: Boolean) extends ConstructingHandler {
  private[this] var outerScope: NamespaceBinding = TopScope

  private[this] lazy val reader: MarkupReader = new MarkupReader(MarkupReader.scanner(input)) {
    override protected def rootScope: NamespaceBinding = outerScope
    override protected def undeclared(entity: String): String = replacementText(entity).mkString
  }

  /** The first character that has not been parsed. Asking for it starts the reading. */
  def nextch: Char = reader.in.ch.toChar

  def initialize: this.type = { nextch; this }

  def document(): Document = {
    val nodes = new NodeBuffer
    Iterator.continually(reader.next()).takeWhile(_ ne null).foreach(nodes ++= node(_))
    val result = new Document
    result.children = nodes
    result.docElem = nodes.find(!_.isInstanceOf[SpecialNode]).orNull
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

  private def node(event: XMLEvent): NodeSeq = {
    val pos = reader.in.position
    event match {
      case EvText(content) =>
        val kept = if (preserveWS) List(content) else TextBuffer.fromString(content).toText.map(_.text)
        if (kept.isEmpty) NodeSeq.Empty else text(pos, kept.head)
      case EvEntityRef(entity) => text(pos, Utility.predefinedEntity(entity).get)
      case EvComment(content) => comment(pos, content)
      case EvProcInstr(target, content) => procInstr(pos, target, content)
      case section: PCData => section
      case EvElemStart(pre, label, attrs, scope) =>
        elemStart(pos, pre, label, attrs, scope)
        val children = new NodeBuffer
        Iterator.continually(reader.next()).takeWhile(!_.isInstanceOf[EvElemEnd]).foreach(children ++= node(_))
        elemEnd(pos, pre, label)
        elem(pos, pre, label, attrs, scope, NodeSeq.fromSeq(children))
    }
  }
}

object ConstructingParser {
  def fromSource(inp: scala.io.Source, preserveWS: Boolean): ConstructingParser =
    new ConstructingParser(inp, preserveWS).initialize
  def fromFile(inp: java.io.File, preserveWS: Boolean): ConstructingParser =
    fromSource(scala.io.Source.fromFile(inp), preserveWS)
}

/** A parser that knows the entities of XHTML and keeps white space. */
class XhtmlParser(source: scala.io.Source) extends ConstructingParser(source, true) {
  override def replacementText(entityName: String): scala.io.Source = XhtmlEntities.entMap.get(entityName) match {
    case Some(c) => scala.io.Source.fromChar(c)
    case None => super.replacementText(entityName)
  }
}

object XhtmlParser {
  def apply(source: scala.io.Source): NodeSeq = new XhtmlParser(source).document()
}
