package scala.util.matching

import java.util.regex.{Matcher, Pattern}
import scala.annotation.later
import scala.collection.AbstractIterator

/** A regular expression in Java's dialect. As a pattern it matches a whole text and extracts its groups. */
@serializable
class Regex(regex: String, groupNames: String*) {
  import Regex.{Match, MatchIterator}

  val pattern: Pattern = Pattern.compile(regex)

  private def names: Seq[String] = groupNames

  def unapplySeq(target: Any): Option[List[String]] = target match {
    case text: CharSequence => matchBy(text)(_.matches()).map(_.subgroups)
    case found: Match => unapplySeq(found.matched)
    case _ => None
  }

  def findAllIn(source: CharSequence): MatchIterator = new MatchIterator(source, this, groupNames)
  def findFirstIn(source: CharSequence): Option[String] = findFirstMatchIn(source).map(_.matched)
  def findFirstMatchIn(source: CharSequence): Option[Match] = matchBy(source)(_.find())
  def findPrefixOf(source: CharSequence): Option[String] = findPrefixMatchOf(source).map(_.matched)
  def findPrefixMatchOf(source: CharSequence): Option[Match] = matchBy(source)(_.lookingAt())

  private def matchBy(source: CharSequence)(search: Matcher => Boolean): Option[Match] = {
    val matcher = pattern.matcher(source)
    if (search(matcher)) Some(new Match(source, matcher, groupNames)) else None
  }

  def replaceFirstIn(target: CharSequence, replacement: String): String =
    pattern.matcher(target).replaceFirst(replacement)
  def replaceAllIn(target: CharSequence, replacement: String): String = pattern.matcher(target).replaceAll(replacement)
  def replaceAllIn(target: CharSequence, replacer: Match => String): String =
    replaceSomeIn(target, found => Some(replacer(found)))

  /** Replaces the matches for which `replacer` gives a text, in which `$1` stands for a group. */
  def replaceSomeIn(target: CharSequence, replacer: Match => Option[String]): String = {
    val matcher = pattern.matcher(target)
    val result = new StringBuffer
    while (matcher.find())
      replacer(new Match(target, matcher, groupNames)).foreach(text => matcher.appendReplacement(result, text))
    matcher.appendTail(result).toString
  }

  def split(toSplit: CharSequence): Array[String] = pattern.split(toSplit)

  override def toString(): String = regex
}

object Regex {
  @later def quote(text: String): String = Pattern.quote(text)
  @later def quoteReplacement(text: String): String = Matcher.quoteReplacement(text)

  private[matching] def namesOf(regex: Regex): Seq[String] = regex.names

  /** The extent of a match and its groups. A group that took no part starts at -1, and its text is null. */
  trait MatchData {
    val source: CharSequence
    val groupNames: Seq[String]
    def groupCount: Int
    def start: Int
    def start(i: Int): Int
    def end: Int
    def end(i: Int): Int

    private def between(from: Int, until: Int): CharSequence =
      if (from < 0 || until < 0) null else source.subSequence(from, until)

    def matched: String = group(0)
    def group(i: Int): String = if (start(i) < 0) null else between(start(i), end(i)).toString

    def group(id: String): String = {
      val index = groupNames.indexOf(id)
      if (index < 0) throw new NoSuchElementException("group name " + id + " not defined")
      group(index + 1)
    }

    def subgroups: List[String] = List.tabulate(groupCount)(index => group(index + 1))
    def before: CharSequence = before(0)
    def before(i: Int): CharSequence = between(0, start(i))
    def after: CharSequence = after(0)
    def after(i: Int): CharSequence = between(end(i), source.length)

    override def toString(): String = matched
  }

  /** One match. It copies its bounds, so it stays valid when the matcher moves on. */
  class Match(val source: CharSequence, matcher: Matcher, val groupNames: Seq[String]) extends MatchData {
    private[this] val starts = Array.tabulate[Int](matcher.groupCount + 1)(i => matcher.start(i))
    private[this] val ends = Array.tabulate[Int](matcher.groupCount + 1)(i => matcher.end(i))

    val start: Int = starts(0)
    val end: Int = ends(0)
    def groupCount: Int = starts.length - 1
    def start(i: Int): Int = starts(i)
    def end(i: Int): Int = ends(i)
    /** A name may also stand in the pattern, as `(?<name>...)`. Only a matcher knows those, so one matches again. */
    override def group(id: String): String =
      if (groupNames.contains(id) || !matcher.pattern.pattern.contains("(?<" + id + ">")) super.group(id)
      else {
        val again = matcher.pattern.matcher(source).region(start, end).useTransparentBounds(true)
        again.useAnchoringBounds(false).matches()
        again.group(id)
      }

    def force: this.type = this
  }

  object Match {
    def unapply(m: Match): Some[String] = Some(m.matched)
  }

  object Groups {
    def unapplySeq(m: Match): Option[Seq[String]] = if (m.groupCount == 0) None else Some(m.subgroups)
  }

  /** The texts of successive matches. As `MatchData` it describes the match that was found last. */
  class MatchIterator(val source: CharSequence, val regex: Regex, val groupNames: Seq[String])
      extends AbstractIterator[String] with MatchData {
    protected val matcher: Matcher = regex.pattern.matcher(source)
    private[this] var pending = false
    private[this] var exhausted = false
    private[this] var searched = false

    def hasNext: Boolean = {
      if (!pending && !exhausted) {
        pending = matcher.find()
        exhausted = !pending
        searched = true
      }
      pending
    }

    def next(): String = {
      if (!hasNext) throw new NoSuchElementException
      pending = false
      matcher.group()
    }

    /** Before any search, the first match is meant. */
    private def current: Matcher = { if (!searched) hasNext; matcher }

    def start: Int = current.start()
    def start(i: Int): Int = current.start(i)
    def end: Int = current.end()
    def end(i: Int): Int = current.end(i)
    def groupCount: Int = matcher.groupCount

    def matchData: Iterator[Match] = map(_ => new Match(source, matcher, groupNames))

    override def toString(): String = super[AbstractIterator].toString
  }
}
