package scala.xml
package parsing

import org.xml.sax.Attributes
import scala.collection.mutable.Stack

/** Builds a tree from what a SAX parser reports. */
abstract class FactoryAdapter extends org.xml.sax.helpers.DefaultHandler with factory.XMLLoader[Node] {
  var rootElem: Node = null
  val normalizeWhitespace: Boolean = false

  /** The text since the last node, which is kept only while `capture` is set. */
  val buffer: StringBuilder = new StringBuilder
  var capture: Boolean = false

  /** The children so far of the open elements, with a null below those of each. */
  val hStack: Stack[Node] = new Stack[Node]
  val attribStack: Stack[MetaData] = new Stack[MetaData]
  var scopeStack: Stack[NamespaceBinding] = new Stack[NamespaceBinding]

  /** The name of the innermost open element, and those of the others. */
  var curTag: String = null
  val tagStack: Stack[String] = new Stack[String]

  /** A parser that is aware of namespaces reports their declarations apart from the attributes. */
  private[this] var declarations: List[(String, String)] = Nil

  def nodeContainsText(localName: String): Boolean
  def createNode(pre: String, elemName: String, attribs: MetaData, scope: NamespaceBinding, chIter: List[Node]): Node
  def createText(text: String): Text
  def createProcInstr(target: String, data: String): Seq[ProcInstr]

  override def adapter: FactoryAdapter = this

  def captureText(): Unit = {
    val text = if (normalizeWhitespace) TextBuffer.fromString(buffer.toString).sb.toString else buffer.toString
    if (text.length > 0) hStack.push(createText(text))
    buffer.setLength(0)
  }

  override def characters(ch: Array[Char], offset: Int, length: Int): Unit = if (capture) buffer.appendAll(ch, offset, length)

  override def startPrefixMapping(prefix: String, uri: String): Unit =
    declarations ::= ((if (prefix.length == 0) XML.xmlns else XML.xmlns + ":" + prefix, uri))

  override def startElement(uri: String, _localName: String, qname: String, attributes: Attributes): Unit = {
    captureText()
    val pairs = List.tabulate(attributes.getLength)(i => (attributes.getQName(i), attributes.getValue(i)))
    val tag = MarkupReader.startEvent(qname, declarations.reverse ::: pairs, scopeStack.headOption.getOrElse(TopScope))
    declarations = Nil
    tagStack.push(curTag)
    enter(qname)
    hStack.push(null)
    attribStack.push(tag.attrs)
    scopeStack.push(tag.scope)
  }

  override def endElement(uri: String, _localName: String, qname: String): Unit = {
    captureText()
    val children = Iterator.continually(hStack.pop()).takeWhile(_ ne null).toList.reverse
    rootElem = createNode(Utility.prefix(qname).orNull, localPart(qname), attribStack.pop(), scopeStack.pop(), children)
    enter(tagStack.pop())
    if (curTag ne null) hStack.push(rootElem)
  }

  override def processingInstruction(target: String, data: String): Unit = if (curTag ne null) {
    captureText()
    hStack.pushAll(createProcInstr(target, data))
  }

  private def localPart(name: String): String = name.substring(name.indexOf(':') + 1)

  private def enter(name: String): Unit = {
    curTag = name
    capture = (name ne null) && nodeContainsText(localPart(name))
  }
}

/** Builds the ordinary nodes. */
class NoBindingFactoryAdapter extends FactoryAdapter with factory.NodeFactory[Elem] {
  protected def create(pre: String, label: String, attrs: MetaData, scope: NamespaceBinding, children: Seq[Node]): Elem =
    Elem(pre, label, attrs, scope, children: _*)

  def nodeContainsText(label: String): Boolean = true
  def createText(text: String): Text = makeText(text)
  def createProcInstr(target: String, data: String): Seq[ProcInstr] = makeProcInstr(target, data)

  def createNode(pre: String, label: String, attrs: MetaData, scope: NamespaceBinding, children: List[Node]): Elem =
    create(pre, label, attrs, scope, children)
}
