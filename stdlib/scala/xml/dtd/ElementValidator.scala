package scala.xml
package dtd

case class ValidationException(e: String) extends Exception(e)

/** Checks one element against a content model and attribute declarations. Either is skipped while it is null. */
class ElementValidator extends (Node => Boolean) {
  private[this] var contentModel: ContentModel = null
  private[this] var declared: List[AttrDecl] = null

  /** What the last check found wrong. */
  var exc: List[ValidationException] = Nil

  def setContentModel(cm: ContentModel): Unit = contentModel = cm
  def getContentModel: ContentModel = contentModel
  def setMetaData(adecls: List[AttrDecl]): Unit = declared = adecls

  def apply(n: Node): Boolean = {
    val wrongContent = if (allows(n.child)) Nil else List("the content of " + n.label + " is not " + contentModel)
    exc = (wrongContent ::: attributeFaults(n.attributes.asAttrMap)).map(ValidationException(_))
    exc.isEmpty
  }

  private def allows(children: Seq[Node]): Boolean = {
    val (others, elements) = Group.flatten(children).partition(_.isInstanceOf[SpecialNode])
    val hasText = others.exists(_.text.trim.length > 0)
    contentModel match {
      case null | ANY => true
      case EMPTY => elements.isEmpty && !hasText
      case PCDATA => elements.isEmpty
      case MIXED(r) => elements.forall(element => ContentModel.names(r).contains(element.label))
      case model: ELEMENTS =>
        val end = elements.foldLeft(0)((state, element) => model.dfa.next(state, ContentModel.ElemName(element.label)))
        !hasText && model.dfa.isFinal(end)
    }
  }

  private def attributeFaults(present: Map[String, String]): List[String] =
    if (declared eq null) Nil
    else {
      val unknown = present.keys.toList.filter(key => !declared.exists(_.name == key))
      unknown.map(key => "the attribute " + key + " is not declared") ::: declared.collect {
        case AttrDecl(name, _, REQUIRED) if !present.contains(name) => "the attribute " + name + " is missing"
        case AttrDecl(name, _, DEFAULT(true, fixed)) if present.get(name).exists(_ != fixed) =>
          "the attribute " + name + " must be " + fixed
      }
    }
}
