package scala.xml

/** The two equalities of XML values: `==` is structural, while `xml_==` also equates a node with its text. */
trait Equality extends scala.Equals {
  /** Equal values must have equal bases. */
  def basisForHashCode: Seq[Any]
  def strict_==(other: Equality): Boolean
  def strict_!=(other: Equality): Boolean = !strict_==(other)

  override def canEqual(other: Any): Boolean = other.isInstanceOf[Equality]
  override def hashCode(): Int = basisForHashCode.filter(_ != null).foldLeft(7)(31 * _ + _.##)
  override def equals(other: Any): Boolean = other match {
    case that: Equality => (that eq this) || that.canEqual(this) && strict_==(that)
    case _ => false
  }

  final def xml_==(other: Any): Boolean = equals(other) || Equality.compareBlithely(this, Equality.asRef(other))
  final def xml_!=(other: Any): Boolean = !xml_==(other)
}

object Equality {
  def asRef(x: Any): AnyRef = x.asInstanceOf[AnyRef]

  def compareBlithely(x1: AnyRef, x2: String): Boolean = x1 match {
    case atom: Atom[_] => atom.data == x2
    case nodes: NodeSeq => nodes.text == x2
    case _ => false
  }

  def compareBlithely(x1: AnyRef, x2: Node): Boolean = x1 match {
    case nodes: NodeSeq => nodes.length == 1 && nodes(0) == x2
    case _ => false
  }

  def compareBlithely(x1: AnyRef, x2: AnyRef): Boolean = x2 match {
    case null => x1 eq null
    case text: String => compareBlithely(x1, text)
    case node: Node => compareBlithely(x1, node)
    case _ => false
  }
}
