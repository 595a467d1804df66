package scala.xml

import scala.collection.mutable.ListBuffer

/** A node of an XML tree, which is also the sequence that holds just itself. */
abstract class Node extends NodeSeq {
  def label: String
  def child: Seq[Node]
  def prefix: String = null
  def attributes: MetaData = Null
  def scope: NamespaceBinding = TopScope

  def isAtom: Boolean = isInstanceOf[Atom[_]]
  def doCollectNamespaces: Boolean = true
  def doTransform: Boolean = true
  def xmlType(): TypeSymbol = null

  def namespace: String = getNamespace(prefix)
  def getNamespace(pre: String): String = if (scope eq null) null else scope.getURI(pre)
  final def attribute(key: String): Option[Seq[Node]] = attributes.get(key)
  final def attribute(uri: String, key: String): Option[Seq[Node]] = attributes.get(uri, this, key)

  def nonEmptyChildren: Seq[Node] = child.filter(node => !node.isAtom || node.text.length > 0)

  /** The nodes below this one, in document order. */
  def descendant: List[Node] = {
    val found = new ListBuffer[Node]
    var pending = Group.flatten(child)
    while (!pending.isEmpty) {
      found += pending.head
      pending = Group.flatten(pending.head.child) ::: pending.tail
    }
    found.toList
  }

  def descendant_or_self: List[Node] = this :: descendant

  def theSeq: Seq[Node] = List(this)

  override def canEqual(other: Any): Boolean = other.isInstanceOf[Node] && !other.isInstanceOf[Group]
  override def basisForHashCode: Seq[Any] = prefix :: label :: attributes :: nonEmptyChildren.toList
  override def strict_==(other: Equality): Boolean = other match {
    case _: Group => false
    case that: Node =>
      label == that.label && prefix == that.prefix && attributes == that.attributes &&
        nonEmptyChildren.sameElements(that.nonEmptyChildren)
    case _ => false
  }

  def nameToString(sb: StringBuilder): StringBuilder = sb.append(Utility.qualified(prefix, label))
  def buildString(stripComments: Boolean): String = Utility.toXML(this, stripComments = stripComments).toString
  override def toString(): String = buildString(false)
  override def text: String = child.iterator.map(_.text).mkString
}

object Node {
  final val EmptyNamespace = ""
  final def NoAttributes: MetaData = Null

  def unapplySeq(n: Node): Some[(String, MetaData, Seq[Node])] = Some((n.label, n.attributes, n.child))
}

/** Matches a node by its namespace, label, attributes and children. */
object QNode {
  def unapplySeq(n: Node): Some[(String, String, MetaData, Seq[Node])] =
    Some((n.scope.getURI(n.prefix), n.label, n.attributes, n.child))
}

abstract class TypeSymbol

/** Several nodes in the place of one. It has no label, attributes or children of its own. */
final case class Group(nodes: Seq[Node]) extends Node {
  override def theSeq: Seq[Node] = nodes
  override def text: String = NodeSeq.fromSeq(nodes).text

  override def canEqual(other: Any): Boolean = other.isInstanceOf[Group]
  override def basisForHashCode: Seq[Node] = nodes
  override def strict_==(other: Equality): Boolean = other match {
    case Group(others) => nodes.sameElements(others)
    case _ => false
  }

  private def lacks(member: String): Nothing =
    throw new UnsupportedOperationException("class Group does not support method '" + member + "'")

  def label: Nothing = lacks("label")
  def child: Nothing = lacks("child")
  override def attributes: Nothing = lacks("attributes")
  override def namespace: Nothing = lacks("namespace")
  def buildString(sb: StringBuilder): Nothing = lacks("toString(StringBuilder)")
}

object Group {
  /** The nodes, with each group replaced by its members. */
  private[xml] def flatten(nodes: Seq[Node]): List[Node] = nodes.toList.flatMap {
    case Group(members) => flatten(members)
    case node => List(node)
  }
}
