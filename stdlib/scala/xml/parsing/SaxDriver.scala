package scala.xml
package parsing

import org.xml.sax.helpers.{AttributesImpl, DefaultHandler}
import scala.xml.pull._

/** Reports a document to a SAX handler: the `SAXParser` of native programs. */
final class SaxDriver(handler: DefaultHandler, namespaceAware: Boolean) {
  private[this] var open: List[(EvElemStart, List[(String, String)])] = Nil

  def parse(source: InputSource): Unit = {
    def malformed(message: String, line: Int, column: Int): Throwable = {
      val fault = new SAXParseException(message, source.getPublicId, source.getSystemId, line, column)
      handler.fatalError(fault)
      fault
    }
    val reader = new MarkupReader(new MarkupScanner(DocumentText.of(source).iterator, malformed(_, _, _)))
    handler.startDocument()
    Iterator.continually(reader.next()).takeWhile(_ ne null).foreach {
      case tag: EvElemStart => start(tag, reader.lastAttributes)
      case _: EvElemEnd => end()
      case EvText(text) => characters(text)
      case PCData(text) => characters(text)
      case EvEntityRef(entity) => characters(Utility.predefinedEntity(entity).get)
      case EvProcInstr(target, data) => handler.processingInstruction(target, data)
      case _ =>
    }
    handler.endDocument()
  }

  private def characters(text: String): Unit = handler.characters(text.toCharArray, 0, text.length)
  private def localPart(name: String): String = if (namespaceAware) name.substring(name.indexOf(':') + 1) else ""
  private def declaredPrefix(name: String): String = name.drop(XML.xmlns.length + 1)

  private def uri(prefix: String, scope: NamespaceBinding): String =
    if (!namespaceAware) "" else if (prefix == XML.xml) XML.namespace else Option(scope.getURI(prefix)).getOrElse("")

  private def start(tag: EvElemStart, written: List[(String, String)]): Unit = {
    val (mappings, ordinary) = written.partition(entry => namespaceAware && entry._1.takeWhile(_ != ':') == XML.xmlns)
    open ::= ((tag, mappings))
    for ((name, value) <- mappings) handler.startPrefixMapping(declaredPrefix(name), value)
    val attributes = new AttributesImpl
    for ((name, value) <- ordinary) {
      val local = if (namespaceAware) localPart(name) else name
      attributes.addAttribute(Utility.prefix(name).map(uri(_, tag.scope)).getOrElse(""), local, name, "CDATA", value)
    }
    handler.startElement(uri(tag.pre, tag.scope), localPart(tag.label), Utility.qualified(tag.pre, tag.label), attributes)
  }

  private def end(): Unit = {
    val (tag, mappings) = open.head
    open = open.tail
    handler.endElement(uri(tag.pre, tag.scope), localPart(tag.label), Utility.qualified(tag.pre, tag.label))
    for ((name, _) <- mappings) handler.endPrefixMapping(declaredPrefix(name))
  }
}
