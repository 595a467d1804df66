package scala.xml

/** Prints XML indented by `step`. An element with only text in it stays on one line if that is shorter than `width`. */
class PrettyPrinter(width: Int, step: Int) {
  class Item

  /** Text that starts at a column. */
  case class Box(col: Int, s: String) extends Item

  /** Text that continues the line. */
  case class Para(s: String) extends Item

  /** The end of a line. */
  case object Break extends Item

  /** The output so far, last item first. */
  protected var items: List[Item] = Nil

  protected def reset(): Unit = items = Nil
  protected def makeBox(ind: Int, s: String): Unit = items ::= Box(ind, s)
  protected def makePara(ind: Int, s: String): Unit = items ::= Para(s)
  protected def makeBreak(): Unit = items ::= Break

  protected def fits(test: String): Boolean = test.length < width
  protected def childrenAreLeaves(n: Node): Boolean = n.child.forall(_.isInstanceOf[SpecialNode])

  /** A start tag, and the offset at which its attributes begin. */
  protected def startTag(n: Node, pscope: NamespaceBinding): (String, Int) =
    (Utility.built(Serializer.openTag(n, pscope, _)) + ">", Utility.qualified(n.prefix, n.label).length + 2)

  protected def endTag(n: Node): String = "</" + Utility.qualified(n.prefix, n.label) + ">"

  private def isBlank(node: Node): Boolean = node.isInstanceOf[Text] && node.text.trim.length == 0

  private def oneLine(element: Node, pscope: NamespaceBinding): String = {
    val text = Utility.toXML(element, pscope).toString
    val preserved = element.attribute(XML.namespace, XML.space).exists(_.text == XML.preserve)
    if (preserved) text else TextBuffer.fromString(text).sb.toString
  }

  protected def traverse(node: Node, pscope: NamespaceBinding, ind: Int): Unit = node match {
    case Group(members) => traverse(members.iterator, pscope, ind)
    case special: SpecialNode => if (!isBlank(special)) makeBox(ind, special.toString.trim)
    case element =>
      val line = if (childrenAreLeaves(element)) oneLine(element, pscope) else null
      if ((line ne null) && fits(line)) makeBox(ind, line)
      else {
        val (tag, attributesAt) = startTag(element, pscope)
        if (fits(tag) || attributesAt >= tag.length) makeBox(ind, tag)
        else {
          makeBox(ind, tag.substring(0, attributesAt))
          makeBreak()
          makeBox(ind, tag.substring(attributesAt))
        }
        makeBreak()
        traverse(element.child.iterator, element.scope, ind + step)
        makeBox(ind, endTag(element))
      }
  }

  protected def traverse(it: Iterator[Node], scope: NamespaceBinding, ind: Int): Unit =
    for (node <- Group.flatten(it.toList) if !isBlank(node)) {
      traverse(node, scope, ind)
      makeBreak()
    }

  def format(n: Node, sb: StringBuilder): Unit = format(n, null, sb)
  def format(n: Node, pscope: NamespaceBinding = null): String = Utility.built(format(n, pscope, _))

  def format(n: Node, pscope: NamespaceBinding, sb: StringBuilder): Unit = {
    reset()
    traverse(n, pscope, 0)
    items.reverse.foreach {
      case Box(column, text) => sb.append(" " * column).append(text)
      case Para(text) => sb.append(text)
      case _ => sb.append('\n')
    }
  }

  def formatNodes(nodes: Seq[Node], pscope: NamespaceBinding = null): String =
    Utility.built(formatNodes(nodes, pscope, _))
  def formatNodes(nodes: Seq[Node], pscope: NamespaceBinding, sb: StringBuilder): Unit =
    nodes.foreach(format(_, pscope, sb))
}
