package scala.xml

/** A parsed document: its top-level nodes and what its prolog declared. */
class Document extends NodeSeq with pull.XMLEvent {
  var children: Seq[Node] = _
  var docElem: Node = _
  var dtd: scala.xml.dtd.DTD = _
  var baseURI: String = _
  var version: Option[String] = _
  var encoding: Option[String] = _
  var standAlone: Option[Boolean] = _
  var allDeclarationsProcessed: Boolean = false

  def notations: Seq[scala.xml.dtd.NotationDecl] = dtd.notations
  def unparsedEntities: Seq[scala.xml.dtd.EntityDecl] = dtd.unparsedEntities

  def theSeq: Seq[Node] = docElem
  override def canEqual(other: Any): Boolean = other.isInstanceOf[Document]
}
