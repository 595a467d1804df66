package scala.xml
package parsing

import scala.collection.mutable
import scala.xml.dtd._
import scala.util.logging.Logged

/** The hooks through which a `MarkupParser` makes nodes. `pos` is a position as `scala.io.Position` encodes it. */
abstract class MarkupHandler extends Logged {
  val isValidating: Boolean = false

  /** The declarations of the document type, last first. */
  var decls: List[Decl] = Nil
  var ent: mutable.Map[String, EntityDecl] = new mutable.HashMap[String, EntityDecl]

  def elem(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding, args: NodeSeq): NodeSeq
  def procInstr(pos: Int, target: String, txt: String): NodeSeq
  def comment(pos: Int, comment: String): NodeSeq
  def entityRef(pos: Int, n: String): NodeSeq
  def text(pos: Int, txt: String): NodeSeq

  def reportSyntaxError(pos: Int, str: String): Unit = throw MarkupReader.fatal(pos, str)
  def elemStart(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding): Unit = ()
  def elemEnd(pos: Int, pre: String, label: String): Unit = ()

  /** Follows the declarations; `n` names the root element. */
  def endDTD(n: String): Unit = ()

  def elemDecl(n: String, cmstr: String): Unit = decls ::= ElemDecl(n, ContentModel.parse(cmstr))
  def attListDecl(name: String, attList: List[AttrDecl]): Unit = decls ::= AttListDecl(name, attList)
  def parameterEntityDecl(name: String, edef: EntityDef): Unit = decls ::= ParameterEntityDecl(name, edef)
  def parsedEntityDecl(name: String, edef: EntityDef): Unit = declare(name, ParsedEntityDecl(name, edef))
  def unparsedEntityDecl(name: String, extID: ExternalID, notat: String): Unit = declare(name, UnparsedEntityDecl(name, extID, notat))
  def notationDecl(notat: String, extID: ExternalID): Unit = decls ::= NotationDecl(notat, extID)
  def peReference(name: String): Unit = decls ::= PEReference(name)

  private def declare(name: String, entity: EntityDecl): Unit = {
    decls ::= entity
    ent.getOrElseUpdate(name, entity)
  }

  def lookupElemDecl(Label: String): ElemDecl = decls.collect { case found @ ElemDecl(Label, _) => found }.headOption.orNull

  /** The text of an entity that the document does not declare. */
  def replacementText(entityName: String): scala.io.Source = scala.io.Source.fromString(ent.get(entityName) match {
    case Some(ParsedEntityDecl(_, IntDef(text))) => text
    case _ => MarkupReader.unknownEntity(entityName)
  })
}

/** Makes no nodes. */
abstract class DefaultMarkupHandler extends MarkupHandler {
  def elem(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding, args: NodeSeq): NodeSeq = NodeSeq.Empty
  def procInstr(pos: Int, target: String, txt: String): NodeSeq = NodeSeq.Empty
  def comment(pos: Int, comment: String): NodeSeq = NodeSeq.Empty
  def entityRef(pos: Int, n: String): NodeSeq = NodeSeq.Empty
  def text(pos: Int, txt: String): NodeSeq = NodeSeq.Empty
}

/** Makes the ordinary nodes. */
abstract class ConstructingHandler extends MarkupHandler {
  val preserveWS: Boolean

  def elem(pos: Int, pre: String, label: String, attrs: MetaData, pscope: NamespaceBinding, nodes: NodeSeq): NodeSeq =
    Elem(pre, label, attrs, pscope, nodes: _*)
  def procInstr(pos: Int, target: String, txt: String): NodeSeq = ProcInstr(target, txt)
  def comment(pos: Int, txt: String): NodeSeq = Comment(txt)
  def entityRef(pos: Int, n: String): NodeSeq = EntityRef(n)
  def text(pos: Int, txt: String): NodeSeq = Text(txt)
}

/** Checks the root's name, and the child elements of each element, against the document type. */
abstract class ValidatingMarkupHandler extends MarkupHandler {
  override final val isValidating: Boolean = true
  var rootLabel: String = null

  /** The names of the children so far, last first, of each open element. */
  private[this] var open: List[List[String]] = Nil

  def reportValidationError(pos: Int, str: String): Unit

  override def endDTD(n: String): Unit = rootLabel = n

  override def elemStart(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding): Unit = {
    if (!open.isEmpty) open = (label :: open.head) :: open.tail
    else if (label != rootLabel) reportValidationError(pos, "the root element should be " + rootLabel)
    open ::= Nil
  }

  override def elemEnd(pos: Int, pre: String, label: String): Unit = {
    val children = open.head.reverse.map(Elem(null, _, Null, TopScope))
    open = open.tail
    lookupElemDecl(label) match {
      case null => reportValidationError(pos, "the element " + label + " is not declared")
      case declared =>
        val validator = new ElementValidator
        validator.setContentModel(declared.contentModel)
        validator(Elem(pre, label, Null, TopScope, children: _*))
        validator.exc.foreach(fault => reportValidationError(pos, fault.e))
    }
  }
}
