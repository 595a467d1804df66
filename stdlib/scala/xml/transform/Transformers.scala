package scala.xml
package transform

/** Rebuilds a tree from its transformed children, and shares every part that did not change. */
abstract class BasicTransformer extends (Node => Node) {
  protected def unchanged(n: Node, ns: Seq[Node]): Boolean = ns.length == 1 && (ns.head eq n)

  def transform(it: Iterator[Node], nb: NodeBuffer): Seq[Node] = {
    it.foreach(node => nb ++= transform(node))
    nb
  }

  /** Each node is transformed exactly once. */
  def transform(ns: Seq[Node]): Seq[Node] = {
    val results = transform(ns.iterator, new NodeBuffer)
    if (results.corresponds(ns)(_ eq _)) ns else results.toList
  }

  def transform(n: Node): Seq[Node] = n match {
    case Group(members) => Group(transform(members))
    case _ if n.doTransform =>
      val before = n.child
      val after = transform(before)
      if (after eq before) n else Elem(n.prefix, n.label, n.attributes, n.scope, after: _*)
    case _ => n
  }

  def apply(n: Node): Node = {
    val results = transform(n)
    if (results.length > 1) throw new UnsupportedOperationException("transform must return single node for root")
    results.head
  }
}

/** One rule of a `RuleTransformer`. It leaves alone what its subclass does not handle. */
abstract class RewriteRule extends BasicTransformer {
  val name: String = toString
  override def transform(n: Node): Seq[Node] = n
}

/** Applies the rules in turn to every node, from the leaves upwards. */
class RuleTransformer(rules: RewriteRule*) extends BasicTransformer {
  override def transform(n: Node): Seq[Node] = {
    var results = super.transform(n)
    for (rule <- rules) results = rule.transform(results)
    results
  }
}
