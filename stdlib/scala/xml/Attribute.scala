package scala.xml

/** One attribute. A null value means that it is absent, which lets literals leave attributes out. */
trait Attribute extends MetaData {
  /** The prefix of the name, or null. */
  def pre: String
  val key: String
  val value: Seq[Node]
  val next: MetaData

  def copy(next: MetaData): Attribute

  def isPrefixed: Boolean = pre ne null
  def getNamespace(owner: Node): String = if (isPrefixed) owner.getNamespace(pre) else null

  private def isNamed(name: String): Boolean = !isPrefixed && key == name
  private def isNamed(namespace: String, scope: NamespaceBinding, name: String): Boolean =
    isPrefixed && key == name && scope.getURI(pre) == namespace

  def apply(key: String): Seq[Node] = if (isNamed(key)) value else next(key)
  def apply(namespace: String, scope: NamespaceBinding, key: String): Seq[Node] =
    if (isNamed(namespace, scope, key)) value else next(namespace, scope, key)

  def remove(key: String): MetaData = if (isNamed(key)) next else copy(next.remove(key))
  def remove(namespace: String, scope: NamespaceBinding, key: String): MetaData =
    if (isNamed(namespace, scope, key)) next else copy(next.remove(namespace, scope, key))

  /** Whether no name occurs twice. */
  def wellformed(scope: NamespaceBinding): Boolean =
    ((if (isPrefixed) next(scope.getURI(pre), scope, key) else next(key)) eq null) && next.wellformed(scope)

  def toString1(sb: StringBuilder): Unit = if (value ne null) {
    sb.append(prefixedKey).append('=')
    Utility.appendQuoted(Utility.built(Utility.sequenceToXML(value, TopScope, _, true)), sb)
  }
}

object Attribute {
  private[xml] def textValue(text: String): Seq[Node] = if (text eq null) null else Text(text)

  def apply(key: String, value: Seq[Node], next: MetaData): Attribute = new UnprefixedAttribute(key, value, next)
  def apply(pre: String, key: String, value: String, next: MetaData): Attribute =
    apply(pre, key, textValue(value), next)
  def apply(pre: String, key: String, value: Seq[Node], next: MetaData): Attribute =
    if ((pre eq null) || pre.length == 0) apply(key, value, next) else new PrefixedAttribute(pre, key, value, next)
  def apply(pre: Option[String], key: String, value: Seq[Node], next: MetaData): Attribute =
    apply(pre.getOrElse(""), key, value, next)

  def unapply(x: Attribute): Option[(String, Seq[Node], MetaData)] = Some((x.key, x.value, x.next))
}

class UnprefixedAttribute(val key: String, val value: Seq[Node], next1: MetaData) extends Attribute {
  def this(key: String, value: String, next: MetaData) = this(key, Attribute.textValue(value), next)
  def this(key: String, value: Option[Seq[Node]], next: MetaData) = this(key, value.getOrElse[Seq[Node]](null), next)

  final def pre: String = null
  val next: MetaData = if (value eq null) next1.remove(key) else next1

  def copy(next: MetaData): UnprefixedAttribute = new UnprefixedAttribute(key, value, next)
}

object UnprefixedAttribute {
  def unapply(x: UnprefixedAttribute): Some[(String, Seq[Node], MetaData)] = Some((x.key, x.value, x.next))
}

class PrefixedAttribute(val pre: String, val key: String, val value: Seq[Node], val next: MetaData) extends Attribute {
  def this(pre: String, key: String, value: String, next: MetaData) = this(pre, key, Attribute.textValue(value), next)
  def this(pre: String, key: String, value: Option[Seq[Node]], next: MetaData) =
    this(pre, key, value.getOrElse[Seq[Node]](null), next)

  def copy(next: MetaData): PrefixedAttribute = new PrefixedAttribute(pre, key, value, next)
}

object PrefixedAttribute {
  def unapply(x: PrefixedAttribute): Some[(String, String, Seq[Node], MetaData)] = Some((x.pre, x.key, x.value, x.next))
}
