package scala.xml
package dtd

import scala.collection.mutable

/** The declarations of a document type. */
abstract class DTD {
  var externalID: ExternalID = null
  var decls: List[Decl] = Nil
  var elem: mutable.Map[String, ElemDecl] = new mutable.HashMap[String, ElemDecl]
  var attr: mutable.Map[String, AttListDecl] = new mutable.HashMap[String, AttListDecl]
  var ent: mutable.Map[String, EntityDecl] = new mutable.HashMap[String, EntityDecl]

  def notations: Seq[NotationDecl] = decls.collect { case notation: NotationDecl => notation }
  def unparsedEntities: Seq[EntityDecl] = decls.collect { case entity: UnparsedEntityDecl => entity }

  override def toString(): String =
    "DTD " + (if (externalID eq null) "" else externalID) + decls.mkString(" [\n", "\n", "\n]")
}

/** A document type declaration, as `XML.write` takes it. */
case class DocType(name: String, extID: ExternalID, intSubset: Seq[Decl]) {
  if (!Utility.isName(name)) throw new IllegalArgumentException(name + " must be an XML Name")

  override def toString(): String = {
    val subset = if (intSubset.isEmpty) "" else intSubset.mkString("[", "", "]")
    "<!DOCTYPE " + name + (if (extID eq null) "" else " " + extID) + subset + ">"
  }
}

/** A part of a document type that prints as it is written there. */
private[dtd] trait Syntax {
  def buildString(sb: StringBuilder): StringBuilder
  override def toString(): String = Utility.built(buildString(_))
}

abstract class ExternalID extends Syntax {
  def publicId: String
  def systemId: String

  if ((systemId ne null) && !Utility.checkSysID(systemId))
    throw new IllegalArgumentException("a system id cannot hold both kinds of quote")
  if ((publicId ne null) && !Utility.checkPubID(publicId))
    throw new IllegalArgumentException(publicId + " is not a public id")

  def buildString(sb: StringBuilder): StringBuilder = {
    sb.append(if (publicId eq null) "SYSTEM" else "PUBLIC")
    for (id <- List(publicId, systemId) if id ne null) Utility.appendQuoted(id, sb.append(' '))
    sb
  }
}

case class SystemID(systemId: String) extends ExternalID {
  def publicId: String = null
}

case class PublicID(publicId: String, systemId: String) extends ExternalID

abstract class Decl
abstract class MarkupDecl extends Decl with Syntax
abstract class EntityDecl extends MarkupDecl

case class ElemDecl(name: String, contentModel: ContentModel) extends MarkupDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("<!ELEMENT " + name + " " + contentModel + ">")
}

case class AttListDecl(name: String, attrs: List[AttrDecl]) extends MarkupDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append(attrs.mkString("<!ATTLIST " + name + "\n", "\n", ">"))
}

case class AttrDecl(name: String, tpe: String, default: DefaultDecl) extends Syntax {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("  " + name + " " + tpe + " " + default)
}

case class ParsedEntityDecl(name: String, entdef: EntityDef) extends EntityDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("<!ENTITY " + name + " " + entdef + ">")
}

case class ParameterEntityDecl(name: String, entdef: EntityDef) extends EntityDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("<!ENTITY % " + name + " " + entdef + ">")
}

case class UnparsedEntityDecl(name: String, extID: ExternalID, notation: String) extends EntityDecl {
  def buildString(sb: StringBuilder): StringBuilder =
    sb.append("<!ENTITY " + name + " " + extID + " NDATA " + notation + ">")
}

case class NotationDecl(name: String, extID: ExternalID) extends MarkupDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("<!NOTATION " + name + " " + extID + ">")
}

case class PEReference(ent: String) extends MarkupDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("%" + ent + ";")
}

abstract class EntityDef extends Syntax

case class IntDef(value: String) extends EntityDef {
  def buildString(sb: StringBuilder): StringBuilder = Utility.appendQuoted(value, sb)
}

case class ExtDef(extID: ExternalID) extends EntityDef {
  def buildString(sb: StringBuilder): StringBuilder = extID.buildString(sb)
}

abstract class DefaultDecl extends Syntax

case object REQUIRED extends DefaultDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("#REQUIRED")
}

case object IMPLIED extends DefaultDecl {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("#IMPLIED")
}

case class DEFAULT(fixed: Boolean, attValue: String) extends DefaultDecl {
  def buildString(sb: StringBuilder): StringBuilder =
    Utility.escape(attValue, sb.append(if (fixed) "#FIXED \"" else "\"")).append('"')
}
