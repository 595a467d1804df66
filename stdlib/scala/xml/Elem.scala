package scala.xml

/** An element. `prefix` is null if its name has none, and `scope` holds the namespace bindings in force. */
class Elem(override val prefix: String, val label: String, override val attributes: MetaData,
    override val scope: NamespaceBinding, val child: Node*) extends Node {
  if (prefix == "") throw new IllegalArgumentException("prefix of zero length, use null instead")
  if (scope eq null) throw new IllegalArgumentException("scope is null, use scala.xml.TopScope instead")

  /** This element with attributes added or replaced. */
  final def %(updates: MetaData): Elem = copy(attributes = MetaData.update(attributes, scope, updates))

  def copy(prefix: String = this.prefix, label: String = this.label, attributes: MetaData = this.attributes,
      scope: NamespaceBinding = this.scope, child: Seq[Node] = this.child): Elem =
    new Elem(prefix, label, attributes, scope, child: _*)
}

object Elem {
  def apply(prefix: String, label: String, attributes: MetaData, scope: NamespaceBinding, child: Node*): Elem =
    new Elem(prefix, label, attributes, scope, child: _*)

  def unapplySeq(n: Node): Option[(String, String, MetaData, NamespaceBinding, Seq[Node])] =
    if (n.isInstanceOf[SpecialNode] || n.isInstanceOf[Group]) None
    else Some((n.prefix, n.label, n.attributes, n.scope, n.child))
}
