package scala.xml
package parsing

import scala.collection.mutable.ListBuffer
import scala.xml.pull._

/** Builds the tree that `XML.load` returns: comments are dropped, and adjacent text is one node. */
private[xml] final class TreeBuilder {
  private final class Open(val tag: EvElemStart) {
    val children: ListBuffer[Node] = new ListBuffer[Node]
  }

  private[this] var open: List[Open] = Nil
  private[this] val text = new StringBuilder

  var root: Elem = null

  def scope: NamespaceBinding = if (open.isEmpty) TopScope else open.head.tag.scope

  def add(event: XMLEvent): Unit = event match {
    case EvText(content) => text.append(content)
    case PCData(content) => text.append(content)
    case EvEntityRef(entity) => Utility.unescape(entity, text)
    case EvProcInstr(target, content) => addChild(ProcInstr(target, content))
    case tag: EvElemStart =>
      flushText()
      open ::= new Open(tag)
    case _: EvElemEnd =>
      flushText()
      val tag = open.head.tag
      root = Elem(tag.pre, tag.label, tag.attrs, tag.scope, open.head.children.toList: _*)
      open = open.tail
      addChild(root)
    case _ =>
  }

  private def addChild(node: Node): Unit = if (!open.isEmpty) {
    flushText()
    open.head.children += node
  }

  private def flushText(): Unit = if (text.length > 0) {
    open.head.children += Text(text.toString)
    text.setLength(0)
  }
}

private[xml] object TreeBuilder {
  def parse(document: String): Elem = {
    val scanner = new MarkupScanner(document.iterator, new SAXParseException(_, null, null, _, _))
    val reader = new MarkupReader(scanner)
    val builder = new TreeBuilder
    Iterator.continually(reader.next()).takeWhile(_ ne null).foreach(builder.add(_))
    builder.root
  }
}
