package scala.xml
package pull

/** One step of a document, as a pull parser yields it. */
trait XMLEvent

case class EvElemStart(pre: String, label: String, attrs: MetaData, scope: NamespaceBinding) extends XMLEvent
case class EvElemEnd(pre: String, label: String) extends XMLEvent
case class EvText(text: String) extends XMLEvent
case class EvEntityRef(entity: String) extends XMLEvent
case class EvProcInstr(target: String, text: String) extends XMLEvent
case class EvComment(text: String) extends XMLEvent
