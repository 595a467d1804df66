package scala.xml

/** Writes XML in the form that HTML browsers read too: only void elements are minimised, as `<br />`. */
object Xhtml {
  private[this] val voidElements =
    Set("area", "base", "basefont", "br", "col", "hr", "img", "input", "link", "meta", "param")

  private def serializer(sb: StringBuilder, stripComments: Boolean, decodeEntities: Boolean,
      minimizeTags: Boolean): Serializer =
    new Serializer(sb, stripComments, minimizeTags) {
      override protected def isMinimized(element: Node): Boolean =
        super.isMinimized(element) && voidElements(element.label)
      override def write(node: Node, outer: NamespaceBinding): Unit = node match {
        case EntityRef(name) if decodeEntities && parsing.XhtmlEntities.entMap.get(name).exists(_ >= 128) =>
          sb.append(parsing.XhtmlEntities.entMap(name))
        case _ => super.write(node, outer)
      }
    }

  def toXhtml(node: Node): String = Utility.built(toXhtml(node, TopScope, _))
  def toXhtml(nodeSeq: NodeSeq): String = Utility.built(sequenceToXML(nodeSeq, TopScope, _))

  def toXhtml(x: Node, pscope: NamespaceBinding = TopScope, sb: StringBuilder = new StringBuilder,
      stripComments: Boolean = false, decodeEntities: Boolean = false, preserveWhitespace: Boolean = false,
      minimizeTags: Boolean = true): Unit =
    serializer(sb, stripComments, decodeEntities, minimizeTags).write(x, pscope)

  def sequenceToXML(children: Seq[Node], pscope: NamespaceBinding = TopScope, sb: StringBuilder = new StringBuilder,
      stripComments: Boolean = false, decodeEntities: Boolean = false, preserveWhitespace: Boolean = false,
      minimizeTags: Boolean = true): Unit =
    serializer(sb, stripComments, decodeEntities, minimizeTags).writeAll(children, pscope)
}
