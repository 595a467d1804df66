package scala.xml

/** A node that is not an element: it has no attributes and no children. */
abstract class SpecialNode extends Node with pull.XMLEvent {
  final override def attributes: Null.type = Null
  final override def namespace: scala.Null = null
  final def child: Nil.type = Nil
  override def doCollectNamespaces: Boolean = false
  override def doTransform: Boolean = false

  /** Appends this node as XML. */
  def buildString(sb: StringBuilder): StringBuilder

  override def basisForHashCode: Seq[Any] = List(toString)
  override def strict_==(other: Equality): Boolean = other match {
    case that: SpecialNode => label == that.label && toString == that.toString
    case _ => false
  }
}

/** Any value, as character data. */
class Atom[+A](val data: A) extends SpecialNode {
  if (data.asInstanceOf[AnyRef] eq null) throw new IllegalArgumentException("cannot construct Atom(null)")

  def label: String = "#PCDATA"
  override def text: String = data.toString
  def buildString(sb: StringBuilder): StringBuilder = Utility.escape(text, sb)

  override def canEqual(other: Any): Boolean = other.isInstanceOf[Atom[_]]
  override def basisForHashCode: Seq[Any] = List(data)
  override def strict_==(other: Equality): Boolean = other match {
    case that: Atom[_] => data == that.data
    case _ => false
  }
}

case class Text(_data: String) extends Atom[String](_data)

/** Text that is written as a CDATA section. */
case class PCData(_data: String) extends Atom[String](_data) {
  // The closing delimiter cannot be escaped, so it is split between two sections.
  override def buildString(sb: StringBuilder): StringBuilder =
    sb.append("<![CDATA[").append(data.replace("]]>", "]]]]><![CDATA[>")).append("]]>")
}

/** Text that is written as it is, without escapes. */
class Unparsed(data: String) extends Atom[String](data) {
  override def buildString(sb: StringBuilder): StringBuilder = sb.append(text)
}

object Unparsed {
  def apply(data: String): Unparsed = new Unparsed(data)
  def unapply(x: Unparsed): Some[String] = Some(x.text)
}

case class Comment(commentText: String) extends SpecialNode {
  if (commentText.contains("--")) throw new IllegalArgumentException("text contains \"--\"")

  def label: String = "#REM"
  override def text: String = ""
  def buildString(sb: StringBuilder): StringBuilder = sb.append("<!--").append(commentText).append("-->")
}

case class EntityRef(entityName: String) extends SpecialNode {
  def label: String = "#ENTITY"
  override def text: String = Utility.predefinedEntity(entityName).getOrElse(toString)
  def buildString(sb: StringBuilder): StringBuilder = sb.append('&').append(entityName).append(';')
}

/** A processing instruction. */
case class ProcInstr(target: String, proctext: String) extends SpecialNode {
  if (!Utility.isName(target)) throw new IllegalArgumentException(target + " must be an XML Name")
  if (target.equalsIgnoreCase("xml")) throw new IllegalArgumentException(target + " is reserved")
  if (proctext.contains("?>")) throw new IllegalArgumentException(proctext + " may not contain \"?>\"")

  final def label: String = "#PI"
  override def text: String = ""
  def buildString(sb: StringBuilder): StringBuilder =
    sb.append("<?").append(target).append(if (proctext.length == 0) "" else " ").append(proctext).append("?>")
}
