package scala.xml
package parsing

import scala.collection.mutable
import scala.xml.dtd._
import scala.xml.dtd.ContentModel.{Alt, ElemName, Eps, Letter, RegExp, Sequ, Star}

/** Reads a document type declaration (XML 2.8) with its internal subset. External subsets are not read. */
private[xml] final class DoctypeReader(in: MarkupScanner) {
  val result: DTD = new DTD {}
  private[this] val parameters = new mutable.HashMap[String, EntityDef]

  /** After `<!`. `attributeValue` reads a default value. Returns the name of the root element. */
  def doctype(attributeValue: () => String): String = {
    in.expect("DOCTYPE")
    val root = spacedName()
    if (in.skipSpace() && in.ch != '[' && in.ch != '>') result.externalID = externalId()
    in.skipSpace()
    if (in.accept('[')) {
      while ({ in.skipSpace(); !in.accept(']') }) {
        if (in.accept('%')) parameterReference() else markup(attributeValue)
      }
      in.skipSpace()
    }
    in.expect(">")
    result.decls = result.decls.reverse
    root
  }

  private def spacedName(): String = { in.requireSpace(); in.name() }
  private def spacedLiteral(): String = { in.requireSpace(); in.literal() }
  private def atQuote: Boolean = in.ch == '"' || in.ch == '\''

  private def externalId(): ExternalID = try {
    in.name() match {
      case "SYSTEM" => SystemID(spacedLiteral())
      case "PUBLIC" => PublicID(spacedLiteral(), if (in.skipSpace() && atQuote) in.literal() else null)
      case other => in.fail("SYSTEM or PUBLIC expected, but " + other + " found")
    }
  } catch { case malformed: IllegalArgumentException => in.fail(malformed.getMessage) }

  private def parameterReference(): Unit = {
    val enclosing = in.openEntities
    val name = in.name()
    in.expect(";")
    parameters.get(name) match {
      case Some(IntDef(text)) => in.expand("%" + name, text, enclosing)
      case _ => result.decls ::= PEReference(name)
    }
  }

  private def markup(attributeValue: () => String): Unit = {
    in.expect("<")
    if (in.accept('?')) in.takeUntil("?>")
    else {
      in.expect("!")
      if (in.ch == '-') in.comment()
      else {
        val declaration = in.name() match {
          case "ELEMENT" => element()
          case "ATTLIST" => attributeList(attributeValue)
          case "ENTITY" => entity()
          case "NOTATION" => NotationDecl(spacedName(), { in.requireSpace(); externalId() })
          case other => in.fail(other + " is not a declaration")
        }
        result.decls ::= declaration
        in.skipSpace()
        in.expect(">")
      }
    }
  }

  private def element(): Decl = {
    val declaration = ElemDecl(spacedName(), { in.requireSpace(); contentModel() })
    result.elem(declaration.name) = declaration
    declaration
  }

  def contentModel(): ContentModel =
    if (!in.accept('(')) in.name() match {
      case "EMPTY" => EMPTY
      case "ANY" => ANY
      case other => in.fail(other + " is not a content model")
    } else if ({ in.skipSpace(); in.accept('#') }) mixed()
    else ELEMENTS(repeated(group()))

  private def mixed(): ContentModel = {
    in.expect("PCDATA")
    val names = separated('|', () => Letter(ElemName(in.name())))
    in.expect(")")
    if (!in.accept('*') && !names.isEmpty) in.expect("*")
    if (names.isEmpty) PCDATA else MIXED(Alt(Eps :: names: _*))
  }

  /** The items that each follow a `separator`. */
  private def separated(separator: Char, item: () => RegExp): List[RegExp] = {
    val items = new mutable.ListBuffer[RegExp]
    while ({ in.skipSpace(); in.accept(separator) }) {
      in.skipSpace()
      items += item()
    }
    items.toList
  }

  /** After `(`. */
  private def group(): RegExp = {
    in.skipSpace()
    val first = particle()
    val choices = separated('|', () => particle())
    val whole = if (choices.isEmpty) Sequ(first :: separated(',', () => particle()): _*) else Alt(first :: choices: _*)
    in.expect(")")
    whole
  }

  private def particle(): RegExp = repeated(if (in.accept('(')) group() else Letter(ElemName(in.name())))

  private def repeated(r: RegExp): RegExp =
    if (in.accept('*')) Star(r) else if (in.accept('+')) Sequ(r, Star(r)) else if (in.accept('?')) Alt(Eps, r) else r

  private def attributeList(attributeValue: () => String): Decl = {
    val owner = spacedName()
    val attributes = new mutable.ListBuffer[AttrDecl]
    while (in.skipSpace() && in.ch != '>') attributes += AttrDecl(in.name(), attributeType(), default(attributeValue))
    val earlier = result.attr.get(owner).toList.flatMap(_.attrs)
    val added = attributes.toList.filter(attribute => !earlier.exists(_.name == attribute.name))
    result.attr(owner) = AttListDecl(owner, earlier ::: added)
    AttListDecl(owner, attributes.toList)
  }

  private def attributeType(): String = {
    in.requireSpace()
    val keyword = if (in.ch == '(') "" else in.name()
    if (keyword == "NOTATION") in.requireSpace()
    val tpe = if (in.ch == '(') (keyword + " " + in.takeUntil(")") + ")").trim else keyword
    in.requireSpace()
    tpe
  }

  private def default(attributeValue: () => String): DefaultDecl =
    if (!in.accept('#')) DEFAULT(false, attributeValue())
    else in.name() match {
      case "REQUIRED" => REQUIRED
      case "IMPLIED" => IMPLIED
      case "FIXED" => in.requireSpace(); DEFAULT(true, attributeValue())
      case other => in.fail("#" + other + " is not a default")
    }

  /** The first declaration of a name is the one that counts (XML 4.2). */
  private def entity(): Decl = {
    in.requireSpace()
    val isParameter = in.accept('%')
    val name = if (isParameter) spacedName() else in.name()
    in.requireSpace()
    val definition = if (atQuote) IntDef(entityValue()) else ExtDef(externalId())
    if (isParameter) {
      parameters.getOrElseUpdate(name, definition)
      ParameterEntityDecl(name, definition)
    } else {
      val declaration: EntityDecl = definition match {
        case ExtDef(id) if { in.skipSpace(); in.ch == 'N' } =>
          in.expect("NDATA")
          UnparsedEntityDecl(name, id, spacedName())
        case _ => ParsedEntityDecl(name, definition)
      }
      result.ent.getOrElseUpdate(name, declaration)
      declaration
    }
  }

  /** Character references are resolved now, and entity references where the entity is used (XML 4.5). */
  private def entityValue(): String = {
    val quote = in.openQuote()
    val value = new StringBuilder(in.takeWhile(c => c != quote && c != '&'))
    while (in.accept('&')) {
      value.append(if (in.accept('#')) in.characterReference() else "&")
      value.append(in.takeWhile(c => c != quote && c != '&'))
    }
    in.expect(quote.toString)
    value.toString
  }
}
