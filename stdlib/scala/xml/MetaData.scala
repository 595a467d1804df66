package scala.xml

import scala.collection.mutable

/** A linked list of attributes that ends in `Null`. Each link is both one attribute and the list from there on. */
@serializable
abstract class MetaData extends Iterable[MetaData] with Equality {
  def key: String
  def value: Seq[Node]
  def next: MetaData
  def isPrefixed: Boolean
  def getNamespace(owner: Node): String

  /** This attribute in front of another list. */
  def copy(next: MetaData): MetaData
  def wellformed(scope: NamespaceBinding): Boolean

  /** The value of an unprefixed attribute, or null. */
  def apply(key: String): Seq[Node]
  def apply(namespace_uri: String, scp: NamespaceBinding, k: String): Seq[Node]
  final def apply(namespace_uri: String, owner: Node, key: String): Seq[Node] = apply(namespace_uri, owner.scope, key)

  final def get(key: String): Option[Seq[Node]] = Option(apply(key))
  final def get(uri: String, owner: Node, key: String): Option[Seq[Node]] = get(uri, owner.scope, key)
  final def get(uri: String, scope: NamespaceBinding, key: String): Option[Seq[Node]] = Option(apply(uri, scope, key))

  def remove(key: String): MetaData
  def remove(namespace: String, scope: NamespaceBinding, key: String): MetaData
  final def remove(namespace: String, owner: Node, key: String): MetaData = remove(namespace, owner.scope, key)

  def append(updates: MetaData, scope: NamespaceBinding = TopScope): MetaData = MetaData.update(this, scope, updates)

  private def links: Iterator[MetaData] = Iterator.iterate(this)(_.next).takeWhile(_ ne Null)

  /** The attributes that have a value. */
  def iterator: Iterator[MetaData] = links.filter(_.value ne null)
  def hasNext: Boolean = next ne Null
  def length: Int = length(0)
  def length(i: Int): Int = i + links.size
  override def filter(f: MetaData => Boolean): MetaData = MetaData.linked(toList.filter(f))

  def prefixedKey: String = this match {
    case attribute: Attribute => Utility.qualified(attribute.pre, key)
    case _ => key
  }

  def asAttrMap: Map[String, String] = Map[String, String]() ++ iterator.map(a => (a.prefixedKey, a.value.text))

  private def entries: Set[(String, List[Node])] = iterator.map(a => (a.prefixedKey, a.value.toList)).toSet

  override def canEqual(other: Any): Boolean = other.isInstanceOf[MetaData]
  def basisForHashCode: Seq[Any] = List(entries)

  /** The order of attributes does not matter. */
  override def strict_==(other: Equality): Boolean = other match {
    case that: MetaData => entries == that.entries
    case _ => false
  }

  /** Appends this attribute alone. */
  def toString1(sb: StringBuilder): Unit
  def toString1(): String = Utility.built(toString1(_))

  def buildString(sb: StringBuilder): StringBuilder = {
    links.foreach(_.toString1(sb.append(' ')))
    sb
  }

  override def toString(): String = Utility.built(buildString(_))
}

object MetaData {
  private[xml] def linked(attributes: List[MetaData]): MetaData = attributes.foldRight[MetaData](Null)(_ copy _)

  /** `attribs`, reversed, in front of `new_tail`. */
  def concatenate(attribs: MetaData, new_tail: MetaData): MetaData =
    attribs.foldLeft(new_tail)((tail, attribute) => attribute.copy(tail))

  /** The first attribute of each name, in reverse order. */
  def normalize(attribs: MetaData, scope: NamespaceBinding): MetaData = {
    val seen = new mutable.HashSet[String]
    concatenate(attribs.filter(attribute => seen.add(getUniversalKey(attribute, scope))), Null)
  }

  def getUniversalKey(attrib: MetaData, scope: NamespaceBinding): String = attrib match {
    case prefixed: PrefixedAttribute => scope.getURI(prefixed.pre) + prefixed.key
    case _ => attrib.key
  }

  /** An update whose value is null removes its attribute. */
  def update(attribs: MetaData, scope: NamespaceBinding, updates: MetaData): MetaData = {
    val removed = updates.links.filter(_.value eq null).map(getUniversalKey(_, scope)).toList
    normalize(concatenate(updates, attribs.filter(a => !removed.contains(getUniversalKey(a, scope)))), scope)
  }
}

/** The empty list of attributes. */
case object Null extends MetaData {
  def key: scala.Null = null
  def value: scala.Null = null
  def next: scala.Null = null
  def isPrefixed: Boolean = false
  def getNamespace(owner: Node): scala.Null = null
  def copy(next: MetaData): MetaData = next
  def wellformed(scope: NamespaceBinding): Boolean = true
  def apply(key: String): Seq[Node] = null
  def apply(namespace: String, scope: NamespaceBinding, key: String): Seq[Node] = null
  def remove(key: String): Null.type = this
  def remove(namespace: String, scope: NamespaceBinding, key: String): Null.type = this
  def toString1(sb: StringBuilder): Unit = ()

  override def hasNext: Boolean = false
  override def append(m: MetaData, scope: NamespaceBinding = TopScope): MetaData = m
  override def toString(): String = ""
}

case class MalformedAttributeException(msg: String) extends RuntimeException(msg)

@deprecated("use Node.attribute")
class HasKeyValue(key: String) {
  def unapplySeq(x: MetaData): Option[Seq[Node]] = x.get(key)
}
