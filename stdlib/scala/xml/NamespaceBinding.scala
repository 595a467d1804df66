package scala.xml

/** Binds a prefix, or the default namespace if it is null, in front of the enclosing bindings. */
case class NamespaceBinding(prefix: String, uri: String, parent: NamespaceBinding) extends Equality {
  if (prefix == "") throw new IllegalArgumentException("zero length prefix not allowed")

  def getURI(_prefix: String): String = if (_prefix == prefix) uri else parent.getURI(_prefix)
  def getPrefix(_uri: String): String = if (_uri == uri) prefix else parent.getPrefix(_uri)

  override def canEqual(other: Any): Boolean = other.isInstanceOf[NamespaceBinding]
  def basisForHashCode: Seq[Any] = List(prefix, uri, parent)
  override def strict_==(other: Equality): Boolean = other match {
    case that: NamespaceBinding => basisForHashCode == that.basisForHashCode
    case _ => false
  }

  /** Appends the bindings up to `stop` as attributes. One that a nearer one hides would repeat a name. */
  def buildString(sb: StringBuilder, stop: NamespaceBinding): Unit = {
    var written: List[String] = Nil
    var binding = this
    while ((binding ne stop) && (binding ne TopScope) && (binding ne null)) {
      if (!written.contains(binding.prefix)) {
        written ::= binding.prefix
        sb.append(if (binding.prefix eq null) " xmlns" else " xmlns:" + binding.prefix).append("=\"")
        Utility.escape(if (binding.uri eq null) "" else binding.uri, sb).append('"')
      }
      binding = binding.parent
    }
  }

  def buildString(stop: NamespaceBinding): String = Utility.built(buildString(_, stop))
  override def toString(): String = buildString(TopScope)
}

/** The outermost scope, which binds only the prefix `xml`. */
object TopScope extends NamespaceBinding(null, null, null) {
  override def getURI(prefix1: String): String = if (prefix1 == XML.xml) XML.namespace else null
  override def getPrefix(uri1: String): String = if (uri1 == XML.namespace) XML.xml else null
}
