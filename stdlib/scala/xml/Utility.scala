package scala.xml

import scala.collection.mutable

/** Escaping, printing and normalising of XML. */
object Utility extends parsing.TokenTests {
  implicit def implicitSbToString(sb: StringBuilder): String = sb.toString

  private[xml] def built(write: StringBuilder => Unit): String = {
    val sb = new StringBuilder
    write(sb)
    sb.toString
  }

  private[xml] def qualified(prefix: String, name: String): String = if (prefix eq null) name else prefix + ":" + name

  final def prefix(name: String): Option[String] = {
    val colon = name.indexOf(':')
    if (colon < 0) None else Some(name.substring(0, colon))
  }

  // Normal forms

  /** An element without blank text, and with the white space in its other text collapsed. */
  def trim(x: Node): Node = x match {
    case Elem(pre, label, attributes, scope, children @ _*) =>
      Elem(pre, label, attributes, scope, children.flatMap(trimProper(_)): _*)
  }

  def trimProper(x: Node): Seq[Node] = x match {
    case Text(content) => TextBuffer.fromString(content).toText
    case _: SpecialNode | _: Group => x
    case _ => trim(x)
  }

  def sort(md: MetaData): MetaData = MetaData.linked(md.toList.sortWith((a, b) => a.key.compareTo(b.key) < 0))

  /** The node with the attributes of every element in order of their keys. */
  def sort(n: Node): Node = n match {
    case Elem(pre, label, attributes, scope, children @ _*) =>
      Elem(pre, label, sort(attributes), scope, children.map((node: Node) => sort(node)): _*)
    case _ => n
  }

  def collectNamespaces(nodes: Seq[Node]): mutable.Set[String] = {
    val found = new mutable.HashSet[String]
    nodes.foreach(collectNamespaces(_, found))
    found
  }

  def collectNamespaces(n: Node, set: mutable.Set[String]): Unit =
    for (node <- n.descendant_or_self if node.doCollectNamespaces) {
      set += node.namespace
      for (attribute <- node.attributes.iterator if attribute.isPrefixed) set += attribute.getNamespace(node)
    }

  def hashCode(pre: String, label: String, attribHashCode: Int, scpeHash: Int, children: Seq[Node]): Int =
    (pre, label, attribHashCode, scpeHash, children.toList).hashCode

  // Escapes

  object Escapes {
    val pairs: Map[String, Char] = Map("lt" -> '<', "gt" -> '>', "amp" -> '&', "quot" -> '"')
    val escMap: Map[Char, String] = pairs.map(pair => (pair._2, "&" + pair._1 + ";"))
    val unescMap: Map[String, Char] = pairs.updated("apos", '\'')
  }

  private[xml] def predefinedEntity(name: String): Option[String] = Escapes.unescMap.get(name).map(_.toString)

  final def escape(text: String): String = built(escape(text, _))

  /** Also drops the control characters that XML cannot hold. */
  final def escape(text: String, s: StringBuilder): StringBuilder = {
    for (i <- 0 until text.length) text.charAt(i) match {
      case c @ ('<' | '>' | '&' | '"') => s.append(Escapes.escMap(c))
      case c => if (c >= ' ' || isSpace(c)) s.append(c)
    }
    s
  }

  /** Appends the character that a predefined entity stands for. The result is null for any other name. */
  final def unescape(ref: String, s: StringBuilder): StringBuilder = predefinedEntity(ref) match {
    case Some(text) => s.append(text)
    case None => null
  }

  def appendQuoted(s: String): String = built(appendQuoted(s, _))

  def appendQuoted(s: String, sb: StringBuilder): StringBuilder = {
    val quote = if (s.indexOf('"') < 0) '"' else '\''
    sb.append(quote).append(s).append(quote)
  }

  def appendEscapedQuoted(s: String, sb: StringBuilder): StringBuilder =
    sb.append('"').append(s.replace("\"", "\\\"")).append('"')

  // Printing

  def toXML(x: Node, pscope: NamespaceBinding = TopScope, sb: StringBuilder = new StringBuilder,
      stripComments: Boolean = false, decodeEntities: Boolean = true, preserveWhitespace: Boolean = false,
      minimizeTags: Boolean = false): StringBuilder = {
    new Serializer(sb, stripComments, minimizeTags).write(x, pscope)
    sb
  }

  def sequenceToXML(children: Seq[Node], pscope: NamespaceBinding = TopScope, sb: StringBuilder = new StringBuilder,
      stripComments: Boolean = false, decodeEntities: Boolean = true, preserveWhitespace: Boolean = false,
      minimizeTags: Boolean = false): Unit =
    new Serializer(sb, stripComments, minimizeTags).writeAll(children, pscope)

  // Attribute values

  /** The name that starts at `index`: empty if there is none, and null past the end. */
  def getName(s: String, index: Int): String =
    if (index >= s.length) null
    else if (isNameStart(s.charAt(index))) s.substring(index).takeWhile(isNameChar(_))
    else ""

  /** What is wrong with the text of an attribute value, or null. */
  def checkAttributeValue(value: String): String = {
    def isReference(at: Int): Boolean = {
      val name = getName(value, at + 1)
      (name ne null) && value.startsWith(";", at + 1 + name.length)
    }
    if (value.indexOf('<') >= 0) "< not allowed in attribute value"
    else if ((0 until value.length).forall(at => value.charAt(at) != '&' || isReference(at))) null
    else "malformed entity reference in attribute value [" + value + "]"
  }

  /** Text with its references resolved. Those to entities that are not predefined become nodes. */
  def parseAttributeValue(value: String): Seq[Node] = {
    val nodes = new NodeBuffer
    val text = new StringBuilder
    def flush(): Unit = { nodes &+ Text(text.toString); text.setLength(0) }
    var at = 0
    while (at < value.length) {
      val end = if (value.charAt(at) == '&') value.indexOf(';', at) else at
      if (end < 0) throw MalformedAttributeException(checkAttributeValue(value))
      if (end == at) text.append(value.charAt(at))
      else {
        val name = value.substring(at + 1, end)
        if (name.startsWith("#"))
          text.append(characterReference(name.substring(1)).getOrElse(throw MalformedAttributeException(value)))
        else if (unescape(name, text) eq null) { flush(); nodes += EntityRef(name) }
      }
      at = end + 1
    }
    flush()
    nodes
  }

  /** Reads the digits of a character reference, from after `&#` up to the semicolon. */
  def parseCharRef(ch: () => Char, nextch: () => Unit, reportSyntaxError: String => Unit): String = {
    val digits = new StringBuilder
    while (isAlphaDigit(ch())) { digits.append(ch()); nextch() }
    val result = if (ch() == ';') characterReference(digits.toString) else None
    if (result.isEmpty) reportSyntaxError("malformed character reference &#" + digits)
    result.getOrElse("")
  }

  /** The character for the digits of a reference, such as `65` or `x41`, if XML allows it. */
  private[xml] def characterReference(digits: String): Option[String] = {
    val radix = if (digits.startsWith("x")) 16 else 10
    val code = digits.stripPrefix("x").foldLeft(0) { (sum, c) =>
      val digit = java.lang.Character.digit(c, radix)
      if (digit < 0 || sum < 0 || sum > 0x10FFFF) -1 else sum * radix + digit
    }
    val allowed = code == '\t' || code == '\n' || code == '\r' || code >= ' ' && code < 0xD800 ||
      code >= 0xE000 && code <= 0xFFFD || code >= 0x10000 && code <= 0x10FFFF
    if (allowed) Some(new String(java.lang.Character.toChars(code))) else None
  }
}
