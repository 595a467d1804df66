package scala.xml
package dtd

import scala.util.automata.{DetWordAutom, SubsetConstruction, WordBerrySethi}
import scala.util.regexp.WordExp

/** What an element may contain (XML 3.2). */
sealed abstract class ContentModel extends Syntax

/** Regular expressions over the names of elements. */
object ContentModel extends WordExp {
  type _labelT = ElemName
  type _regexpT = RegExp

  case class ElemName(name: String) extends Label

  def parse(s: String): ContentModel =
    new parsing.DoctypeReader(parsing.MarkupReader.scanner(scala.io.Source.fromString(s))).contentModel()

  def isMixed(cm: ContentModel): Boolean = cm.isInstanceOf[MIXED]
  def containsText(cm: ContentModel): Boolean = cm == PCDATA || isMixed(cm)

  def getLabels(r: RegExp): Set[String] = Set[String]() ++ names(r)

  private[dtd] def names(r: RegExp): Seq[String] = r match {
    case letter: Letter => List(letter.a.name)
    case Star(inner) => names(inner)
    case sequence: Sequ => sequence.rs.flatMap(names(_))
    case choice: Alt => choice.rs.flatMap(names(_))
    case _ => Nil
  }

  def buildString(r: RegExp): String = r match {
    case letter: Letter => letter.a.name
    case Star(inner) => grouped(inner) + "*"
    case choice: Alt if choice.rs.length == 2 && choice.rs(0) == Eps => grouped(choice.rs(1)) + "?"
    case sequence: Sequ => sequence.rs.map(buildString(_)).mkString("(", ",", ")")
    case choice: Alt => choice.rs.map(buildString(_)).mkString("(", "|", ")")
    case _ => ""
  }

  private def grouped(r: RegExp): String = {
    val text = buildString(r)
    if (text.endsWith("*") || text.endsWith("?")) "(" + text + ")" else text
  }
}

case object EMPTY extends ContentModel {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("EMPTY")
}

case object ANY extends ContentModel {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("ANY")
}

case object PCDATA extends ContentModel {
  def buildString(sb: StringBuilder): StringBuilder = sb.append("(#PCDATA)")
}

sealed abstract class DFAContentModel extends ContentModel {
  def r: ContentModel.RegExp

  lazy val dfa: DetWordAutom[ContentModel.ElemName] = {
    val translator = new ContentTranslator
    new SubsetConstruction[ContentModel.ElemName](translator.automatonFrom(r, 1)).determinize
  }
}

private final class ContentTranslator extends WordBerrySethi {
  val lang: ContentModel.type = ContentModel
}

/** Text, and the elements that `r` names, in any order. */
case class MIXED(r: ContentModel.RegExp) extends DFAContentModel {
  def buildString(sb: StringBuilder): StringBuilder = sb.append(ContentModel.names(r).mkString("(#PCDATA|", "|", ")*"))
}

/** Elements only, in an order that `r` matches. */
case class ELEMENTS(r: ContentModel.RegExp) extends DFAContentModel {
  def buildString(sb: StringBuilder): StringBuilder = {
    val text = ContentModel.buildString(r)
    sb.append(if (text.startsWith("(")) text else "(" + text + ")")
  }
}
