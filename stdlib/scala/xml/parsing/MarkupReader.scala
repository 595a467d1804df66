package scala.xml
package parsing

import scala.collection.mutable.{ListBuffer, Queue}
import scala.xml.dtd.{DEFAULT, DTD, IntDef, ParsedEntityDecl}
import scala.xml.parsing.MarkupScanner.End
import scala.xml.pull._

/** The parser beneath all the others: it checks that a document is well-formed and yields it as events.
 *  A CDATA section is a `PCData`, and only the predefined entities appear as references.
 */
private[xml] class MarkupReader(val in: MarkupScanner) {
  var version: Option[String] = None
  var encoding: Option[String] = None
  var standAlone: Option[Boolean] = None
  var dtd: DTD = null

  /** Whether text and any number of elements may stand at the top level. */
  var isFragment: Boolean = false

  /** Those of the latest start tag, as they were written, with its namespace declarations. */
  var lastAttributes: List[(String, String)] = Nil

  private[this] var open: List[EvElemStart] = Nil
  private[this] val pending = new Queue[XMLEvent]
  private[this] var atStart = true
  private[this] var sawRoot = false

  protected def rootScope: NamespaceBinding = TopScope

  /** Follows the document type. */
  protected def declared(root: String): Unit = ()

  private def isOutside: Boolean = open.isEmpty && !isFragment

  /** The text of an entity that is not predefined. */
  private def replacement(entity: String): String =
    (if (dtd eq null) None else dtd.ent.get(entity)) match {
      case Some(ParsedEntityDecl(_, IntDef(text))) => text
      case Some(_) => in.fail("the entity " + entity + " is external, and external entities are not read")
      case None => undeclared(entity)
    }

  protected def undeclared(entity: String): String = in.fail("the entity " + entity + " is not declared")

  /** The next event, or null at the end of the document. */
  def next(): XMLEvent = {
    while (pending.isEmpty && in.ch != End) {
      if (in.accept('<')) markup()
      else if (isOutside) { if (!in.skipSpace()) in.fail("text is not allowed outside the root element") }
      else if (in.accept('&')) reference(text => pending += EvText(text), name => pending += EvEntityRef(name))
      else characterData()
      atStart = false
    }
    if (!pending.isEmpty) pending.dequeue()
    else if (!open.isEmpty) in.fail("the element " + nameOf(open.head) + " is not closed")
    else if (!sawRoot && !isFragment) in.fail("the document has no element")
    else null
  }

  private def nameOf(tag: EvElemStart): String = Utility.qualified(tag.pre, tag.label)

  private def characterData(): Unit = {
    val text = in.takeWhile(c => c != '<' && c != '&')
    if (text.contains("]]>")) in.fail("']]>' is not allowed in text")
    pending += EvText(text)
  }

  /** After `&`. */
  private def reference(character: String => Unit, predefined: String => Unit): Unit =
    if (in.accept('#')) character(in.characterReference())
    else {
      val enclosing = in.openEntities
      val entity = in.name()
      in.expect(";")
      if (Utility.predefinedEntity(entity).isDefined) predefined(entity)
      else in.expand(entity, replacement(entity), enclosing)
    }

  private def markup(): Unit =
    if (in.accept('/')) endTag()
    else if (in.accept('?')) instruction()
    else if (!in.accept('!')) startTag()
    else if (in.ch == '-') pending += EvComment(in.comment())
    else if (!isOutside) {
      in.expect("[CDATA[")
      pending += PCData(in.takeUntil("]]>"))
    } else if (sawRoot || (dtd ne null)) in.fail("a document type is not allowed here")
    else {
      val declarations = new DoctypeReader(in)
      dtd = declarations.result
      declared(declarations.doctype(() => attributeValue()))
    }

  private def instruction(): Unit = {
    val target = in.name()
    if (target == "xml" && atStart) declaration()
    else if (target.equalsIgnoreCase("xml")) in.fail("the XML declaration must come first")
    else {
      if (in.ch != '?') in.requireSpace()
      pending += EvProcInstr(target, in.takeUntil("?>"))
    }
  }

  private def declaration(): Unit = {
    val settings = attributes().toMap
    in.expect("?>")
    version = settings.get("version")
    encoding = settings.get("encoding")
    standAlone = settings.get("standalone").map(_ == "yes")
    if (version.isEmpty) in.fail("the XML declaration has no version")
  }

  private def startTag(): Unit = {
    if (isOutside && sawRoot) in.fail("the document has more than one root element")
    sawRoot = true
    val name = in.name()
    val written = attributes()
    lastAttributes = written ::: defaults(name, written)
    open ::= MarkupReader.startEvent(name, lastAttributes, if (open.isEmpty) rootScope else open.head.scope)
    pending += open.head
    if (in.accept('/')) close()
    in.expect(">")
  }

  private def endTag(): Unit = {
    val name = in.name()
    if (open.isEmpty) in.fail("</" + name + "> closes no element")
    if (name != nameOf(open.head)) in.fail("</" + nameOf(open.head) + "> expected, but </" + name + "> found")
    in.skipSpace()
    in.expect(">")
    close()
  }

  private def close(): Unit = {
    pending += EvElemEnd(open.head.pre, open.head.label)
    open = open.tail
  }

  private def attributes(): List[(String, String)] = {
    val found = new ListBuffer[(String, String)]
    while (in.skipSpace() && in.ch != '>' && in.ch != '/' && in.ch != '?') {
      val name = in.name()
      if (found.exists(_._1 == name)) in.fail("the attribute " + name + " is given twice")
      in.skipSpace()
      in.expect("=")
      in.skipSpace()
      found += ((name, attributeValue()))
    }
    found.toList
  }

  // XML 3.3.3
  private def attributeValue(): String = {
    val depth = in.depth
    val quote = in.openQuote()
    val value = new StringBuilder
    while (in.ch != quote || in.depth > depth) {
      if (in.ch == End || in.ch == '<') in.fail("the attribute value is not closed, or holds '<'")
      if (in.accept('&')) reference(text => value.append(text), Utility.unescape(_, value))
      else {
        value.append(if (Utility.isSpace(in.ch.toChar)) ' ' else in.ch.toChar)
        in.advance()
      }
    }
    in.advance()
    value.toString
  }

  private def defaults(element: String, written: List[(String, String)]): List[(String, String)] =
    if (dtd eq null) Nil
    else dtd.attr.get(element).toList.flatMap(_.attrs).flatMap { declared =>
      declared.default match {
        case DEFAULT(_, value) if !written.exists(_._1 == declared.name) => List((declared.name, value))
        case _ => Nil
      }
    }
}

private[xml] object MarkupReader {
  /** Splits names at their prefixes, and namespace declarations from attributes. Both end up last first. */
  def startEvent(name: String, attributes: List[(String, String)], outer: NamespaceBinding): EvElemStart = {
    def local(qualified: String): String = qualified.substring(qualified.indexOf(':') + 1)
    def prefix(qualified: String): String = Utility.prefix(qualified).filter(_.length > 0).orNull
    var scope = outer
    var metaData: MetaData = Null
    for ((key, value) <- attributes) {
      val uri = if (value.length == 0) null else value
      if (key == XML.xmlns) scope = NamespaceBinding(null, uri, scope)
      else if (prefix(key) == XML.xmlns && local(key).length > 0) scope = NamespaceBinding(local(key), uri, scope)
      else metaData = Attribute(prefix(key), local(key), value, metaData)
    }
    EvElemStart(prefix(name), local(name), metaData, scope)
  }

  def scanner(source: scala.io.Source): MarkupScanner =
    new MarkupScanner(source, (message, line, column) => FatalError(line + ":" + column + ": " + message))

  def fatal(position: Int, message: String): FatalError =
    FatalError(scala.io.Position.line(position) + ":" + scala.io.Position.column(position) + ": " + message)

  def unknownEntity(entity: String): String = "<!-- unknown entity " + entity + "; -->"
}

/** Thrown by the parsers that read a `scala.io.Source` when it is not well-formed. */
case class FatalError(msg: String) extends RuntimeException(msg)
