package scala.xml
package pull

/** One step of a document, as a pull parser yields it. */
trait XMLEvent

/** A start tag. An empty-element tag yields an end event too. */
case class EvElemStart(pre: String, label: String, attrs: MetaData, scope: NamespaceBinding) extends XMLEvent
case class EvElemEnd(pre: String, label: String) extends XMLEvent

case class EvComment(text: String) extends XMLEvent
case class EvProcInstr(target: String, text: String) extends XMLEvent

/** Character data. References split it, so several of these can follow each other. */
case class EvText(text: String) extends XMLEvent

/** A reference to one of the five predefined entities. */
case class EvEntityRef(entity: String) extends XMLEvent
