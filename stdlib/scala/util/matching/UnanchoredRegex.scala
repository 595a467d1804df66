package scala.util.matching

import scala.annotation.later

/** As a pattern it matches any text that holds a match of `anchored`. */
@later final class UnanchoredRegex(val anchored: Regex) extends Regex(anchored.toString, Regex.namesOf(anchored): _*) {
  override def unapplySeq(target: Any): Option[List[String]] = target match {
    case text: CharSequence => findFirstMatchIn(text).map(_.subgroups)
    case _ => super.unapplySeq(target)
  }
}
