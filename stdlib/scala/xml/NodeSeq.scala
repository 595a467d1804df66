package scala.xml

import scala.collection.{SeqLike, immutable}
import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.{ArrayBuffer, Builder, ListBuffer}

/** A sequence of nodes with XPath-like projections. */
@serializable
abstract class NodeSeq extends immutable.Seq[Node] with SeqLike[Node, NodeSeq] with Equality {
  def theSeq: Seq[Node]

  override protected[this] def newBuilder: Builder[Node, NodeSeq] = NodeSeq.newBuilder
  def length: Int = theSeq.length
  override def iterator: Iterator[Node] = theSeq.iterator
  def apply(i: Int): Node = theSeq(i)
  def apply(f: Node => Boolean): NodeSeq = filter(f)

  def xml_sameElements[A](that: Iterable[A]): Boolean = {
    val others = that.iterator
    forall(node => others.hasNext && node.xml_==(others.next())) && !others.hasNext
  }

  def basisForHashCode: Seq[Any] = theSeq
  override def canEqual(other: Any): Boolean = other.isInstanceOf[NodeSeq]
  override def strict_==(other: Equality): Boolean = other match {
    case _: Node => false
    case that: NodeSeq => theSeq.sameElements(that.theSeq)
    case _ => false
  }

  /** The children labelled `that`, or all but text for `_`. `@key` and `@{uri}key` select an attribute of one node. */
  def \(that: String): NodeSeq =
    if (that.length == 0) throw new IllegalArgumentException(that)
    else if (that.charAt(0) != '@') labelled(that, ungrouped(this).flatMap(node => ungrouped(node.child)))
    else if (length == 1) attributeOf(apply(0), that)
    else NodeSeq.Empty

  /** Like `\`, among these nodes and all their descendants. */
  def \\(that: String): NodeSeq = {
    val candidates = ungrouped(this).flatMap(_.descendant_or_self)
    if (that.startsWith("@")) NodeSeq.fromSeq(candidates.flatMap(attributeOf(_, that).theSeq))
    else labelled(that, candidates)
  }

  private def ungrouped(nodes: Seq[Node]): List[Node] = Group.flatten(nodes)

  private def labelled(label: String, nodes: List[Node]): NodeSeq =
    NodeSeq.fromSeq(if (label == "_") nodes.filter(!_.isAtom) else nodes.filter(_.label == label))

  private def attributeOf(node: Node, path: String): NodeSeq = {
    val close = if (path.startsWith("@{")) path.indexOf('}') else 0
    val key = path.substring(close + 1)
    if (close < 0 || close == 2 || key.length == 0) throw new IllegalArgumentException(path)
    (if (close == 0) node.attribute(key) else node.attribute(path.substring(2, close), key)) match {
      case Some(value) => NodeSeq.fromSeq(List(if (value.length == 1) value(0) else Group(value)))
      case None => NodeSeq.Empty
    }
  }

  def text: String = iterator.map(_.text).mkString
  override def toString(): String = theSeq.mkString
}

object NodeSeq {
  type Coll = NodeSeq

  final val Empty: NodeSeq = fromSeq(Nil)

  def fromSeq(s: Seq[Node]): NodeSeq = new NodeSeq { def theSeq: Seq[Node] = s }
  implicit def seqToNodeSeq(s: Seq[Node]): NodeSeq = fromSeq(s)

  def newBuilder: Builder[Node, NodeSeq] = new ListBuffer[Node].mapResult(nodes => fromSeq(nodes))

  implicit def canBuildFrom: CanBuildFrom[Coll, Node, NodeSeq] = new CanBuildFrom[Coll, Node, NodeSeq] {
    def apply(from: Coll): Builder[Node, NodeSeq] = newBuilder
    def apply(): Builder[Node, NodeSeq] = newBuilder
  }
}

/** Collects the children of an XML literal. */
class NodeBuffer extends ArrayBuffer[Node] {
  /** Adds a node, each element of a collection, nothing for `null` and `()`, and any other value as an `Atom`. */
  def &+(o: Any): NodeBuffer = {
    o match {
      case null | _: scala.runtime.BoxedUnit | Text("") =>
      case node: Node => this += node
      case items: Iterator[_] => items.foreach(this &+ _)
      case items: Iterable[_] => items.foreach(this &+ _)
      case items: Array[_] => items.foreach(this &+ _)
      case value => this += new Atom[Any](value)
    }
    this
  }
}
