package scala.xml
package factory

import scala.collection.mutable

/** Makes nodes, and gives the same element again for the same parts. */
trait NodeFactory[A <: Node] {
  val ignoreComments: Boolean = false
  val ignoreProcInstr: Boolean = false
  protected val cache: mutable.HashMap[Int, List[A]] = new mutable.HashMap[Int, List[A]]

  protected def create(pre: String, name: String, attrs: MetaData, scope: NamespaceBinding, children: Seq[Node]): A

  protected def construct(
      hash: Int, old: List[A], pre: String, name: String, attrSeq: MetaData, scope: NamespaceBinding, children: Seq[Node]): A = {
    cache(hash) = create(pre, name, attrSeq, scope, children) :: old
    cache(hash).head
  }

  def eqElements(ch1: Seq[Node], ch2: Seq[Node]): Boolean = ch1.corresponds(ch2)(_ eq _)

  def nodeEquals(n: Node, pre: String, name: String, attrSeq: MetaData, scope: NamespaceBinding, children: Seq[Node]): Boolean =
    n.prefix == pre && n.label == name && n.attributes == attrSeq && n.scope == scope && eqElements(n.child, children)

  def makeNode(pre: String, name: String, attrSeq: MetaData, scope: NamespaceBinding, children: Seq[Node]): A = {
    val hash = Utility.hashCode(pre, name, attrSeq.hashCode, scope.hashCode, children)
    val alike = cache.getOrElse(hash, Nil)
    alike.find(nodeEquals(_, pre, name, attrSeq, scope, children)).getOrElse(construct(hash, alike, pre, name, attrSeq, scope, children))
  }

  def makeText(s: String): Text = Text(s)
  def makeComment(s: String): Seq[Comment] = if (ignoreComments) Nil else List(Comment(s))
  def makeProcInstr(t: String, s: String): Seq[ProcInstr] = if (ignoreProcInstr) Nil else List(ProcInstr(t, s))
}
