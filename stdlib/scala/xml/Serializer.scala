package scala.xml

/** Writes nodes as XML text. */
private[xml] class Serializer(sb: StringBuilder, stripComments: Boolean, minimizeTags: Boolean) {
  /** Whether an element is written as one tag. */
  protected def isMinimized(element: Node): Boolean = minimizeTags && element.child.isEmpty

  /** `outer` holds the namespace bindings that enclosing elements have already declared. */
  def write(node: Node, outer: NamespaceBinding): Unit = node match {
    case _: Comment if stripComments =>
    case special: SpecialNode => special.buildString(sb)
    case Group(members) => members.foreach(write(_, outer))
    case element =>
      Serializer.openTag(element, outer, sb)
      if (isMinimized(element)) sb.append(" />")
      else {
        sb.append('>')
        writeAll(element.child, element.scope)
        element.nameToString(sb.append("</")).append('>')
      }
  }

  /** A sequence of embedded values, with no text or markup between them, is separated by blanks. */
  def writeAll(nodes: Seq[Node], outer: NamespaceBinding): Unit = {
    val separator = if (nodes.forall(node => node.isAtom && !node.isInstanceOf[Text])) " " else ""
    val remaining = nodes.iterator
    while (remaining.hasNext) {
      write(remaining.next(), outer)
      if (remaining.hasNext) sb.append(separator)
    }
  }
}

private[xml] object Serializer {
  /** Appends a start tag without its closing bracket. */
  def openTag(element: Node, outer: NamespaceBinding, sb: StringBuilder): Unit = {
    element.nameToString(sb.append('<'))
    if (element.attributes ne null) element.attributes.buildString(sb)
    element.scope.buildString(sb, outer)
  }
}
