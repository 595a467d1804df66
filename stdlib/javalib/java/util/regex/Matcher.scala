package java.util.regex

import java.lang.{Math, StringBuilder}
import java.util.Arrays
import java.util.stream.{Cursor, Pipe, Stream}

trait MatchResult {
  def start(): Int
  def start(group: Int): Int
  def end(): Int
  def end(group: Int): Int
  def group(): String
  def group(group: Int): String
  def groupCount(): Int
}

final class Matcher private[regex] (private[this] var regex: Pattern, private[this] var input: CharSequence)
    extends MatchResult {
  private var search = new Search(regex.program)

  /** The bounds of the latest match. The start is -1 if the latest attempt failed. */
  private var first = -1
  private var last = 0
  private[this] var appended = 0
  reset()

  def pattern(): Pattern = regex
  def reset(text: CharSequence): Matcher = { input = text; reset() }

  def reset(): Matcher = {
    loadInput()
    search.from = 0
    search.to = search.length
    search.previousEnd = -1
    Arrays.fill(search.groups, -1)
    first = -1
    last = 0
    appended = 0
    this
  }

  /** A builder is not copied, so that changes to it are seen. */
  private def loadInput(): Unit = {
    search.chars = input match {
      case builder: AbstractStringBuilder => builder.value
      case _ => input.toString.value
    }
    search.length = input.length()
  }

  def usePattern(other: Pattern): Matcher = {
    if (other eq null) throw new IllegalArgumentException("Pattern cannot be null")
    val old = search
    regex = other
    search = new Search(other.program)
    loadInput()
    search.from = old.from
    search.to = old.to
    search.previousEnd = old.previousEnd
    Arrays.fill(search.groups, -1)
    useAnchoringBounds(old.anchoring).useTransparentBounds(old.transparent)
  }

  // The region

  def region(start: Int, end: Int): Matcher = {
    if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("start")
    if (end < 0 || end > input.length()) throw new IndexOutOfBoundsException("end")
    if (start > end) throw new IndexOutOfBoundsException("start > end")
    reset()
    search.from = start
    search.to = end
    this
  }

  def regionStart(): Int = search.from
  def regionEnd(): Int = search.to
  def hasAnchoringBounds(): Boolean = search.anchoring
  def hasTransparentBounds(): Boolean = search.transparent
  def useAnchoringBounds(on: Boolean): Matcher = { search.anchoring = on; this }
  def useTransparentBounds(on: Boolean): Matcher = { search.transparent = on; this }

  // Matching

  def matches(): Boolean = attempt(search.from, false, true)
  def lookingAt(): Boolean = attempt(search.from, false, false)
  def hitEnd(): Boolean = search.hitEnd
  def requireEnd(): Boolean = search.requireEnd

  def find(): Boolean = {
    val start = Math.max(if (last == first) last + 1 else last, search.from)
    if (start <= search.to) attempt(start, true, false) else { Arrays.fill(search.groups, -1); false }
  }

  def find(start: Int): Boolean = {
    if (start < 0 || start > input.length()) throw new IndexOutOfBoundsException("Illegal start index")
    reset()
    attempt(start, true, false)
  }

  private def attempt(start: Int, scanning: Boolean, whole: Boolean): Boolean = {
    if (input.isInstanceOf[AbstractStringBuilder]) loadInput()
    if (search.previousEnd < 0) search.previousEnd = start
    val found = search.run(start, scanning, whole)
    first = if (found) search.groups(0) else -1
    if (found) last = search.groups(1)
    search.previousEnd = last
    found
  }

  // The result

  def groupCount(): Int = regex.program.groupCount
  def start(): Int = { requireMatch("No match available"); first }
  def end(): Int = { requireMatch("No match available"); last }
  def group(): String = group(0)
  def start(group: Int): Int = search.groups(slotOf(group, "No match available"))
  def end(group: Int): Int = search.groups(slotOf(group, "No match available") + 1)
  def start(name: String): Int = start(numberOf(name))
  def end(name: String): Int = end(numberOf(name))
  def group(name: String): String = group(numberOf(name))

  def group(group: Int): String = {
    val slot = slotOf(group, "No match found")
    if (search.groups(slot) < 0) null
    else new String(search.chars, search.groups(slot), search.groups(slot + 1) - search.groups(slot))
  }

  def results(): Stream[MatchResult] = Stream.over(new Pipe[MatchResult](new Cursor[MatchResult] {
    def advance(): Boolean = find() && yields(toMatchResult())
  }))

  def toMatchResult(): MatchResult = {
    val copy = new Matcher(regex, input.toString)
    System.arraycopy(search.groups, 0, copy.search.groups, 0, search.groups.length)
    copy.first = first
    copy.last = last
    copy
  }

  private def requireMatch(complaint: String): Unit = if (first < 0) throw new IllegalStateException(complaint)

  private def slotOf(group: Int, complaint: String): Int = {
    requireMatch(complaint)
    if (group < 0 || group > groupCount()) throw new IndexOutOfBoundsException("No group " + group)
    2 * group
  }

  private def numberOf(name: String): Int = {
    requireMatch("No match found")
    val group = regex.program.groupNamed(name)
    if (group < 0) throw new IllegalArgumentException("No group with name <" + name + ">")
    group
  }

  override def toString(): String =
    "java.util.regex.Matcher[pattern=" + regex + " region=" + search.from + "," + search.to +
      " lastmatch=" + (if (first >= 0 && (group() ne null)) group() else "") + "]"

  // Replacing

  def replaceAll(replacement: String): String = replace(true)(replacement)
  def replaceFirst(replacement: String): String = replace(false)(replacement)

  def replaceAll(replacer: java.util.function.Function[MatchResult, String]): String =
    replace(true)(replacer.apply(this))

  def replaceFirst(replacer: java.util.function.Function[MatchResult, String]): String =
    replace(false)(replacer.apply(this))

  def appendTail(out: StringBuilder): StringBuilder = out.append(input, appended, input.length())
  def appendTail(out: StringBuffer): StringBuffer = out.append(input, appended, input.length())

  def appendReplacement(out: StringBuffer, replacement: String): Matcher = {
    val text = new StringBuilder()
    appendReplacement(text, replacement)
    out.append(text.toString)
    this
  }

  def appendReplacement(out: StringBuilder, replacement: String): Matcher = {
    out.append(input, appended, start())
    var i = 0
    while (i < replacement.length()) {
      val c = replacement.charAt(i)
      if (c == '$') i = appendGroup(out, replacement, i + 1)
      else if (c != '\\') { out.append(c); i += 1 }
      else if (i + 1 < replacement.length()) { out.append(replacement.charAt(i + 1)); i += 2 }
      else throw new IllegalArgumentException("character to be escaped is missing")
    }
    appended = last
    this
  }

  private def replace(all: Boolean)(replacement: => String): String = {
    if (!reset().find()) return input.toString
    val out = new StringBuilder(input.length() + 16)
    do appendReplacement(out, replacement) while (all && find())
    appendTail(out).toString
  }

  /** Appends the group that is named after a dollar sign, and returns where its name ends. */
  private def appendGroup(out: StringBuilder, replacement: String, start: Int): Int = {
    def digitAt(i: Int, radix: Int) =
      if (i < replacement.length()) Character.asciiDigit(replacement.charAt(i).toInt, radix) else -1
    if (start == replacement.length())
      throw new IllegalArgumentException("Illegal group reference: group index is missing")
    var number = digitAt(start, 10)
    var end = start + 1
    if (replacement.charAt(start) == '{') {
      while (digitAt(end, 36) >= 0) end += 1
      val name = replacement.substring(start + 1, end)
      if (name.isEmpty()) throw new IllegalArgumentException("named capturing group has 0 length name")
      if (!replacement.startsWith("}", end))
        throw new IllegalArgumentException("named capturing group is missing trailing '}'")
      if (digitAt(start + 1, 10) >= 0)
        throw new IllegalArgumentException("capturing group name {" + name + "} starts with digit character")
      number = regex.program.groupNamed(name)
      if (number < 0) throw new IllegalArgumentException("No group with name {" + name + "}")
      end += 1
    } else {
      if (number < 0) throw new IllegalArgumentException("Illegal group reference")
      while (digitAt(end, 10) >= 0 && number * 10 + digitAt(end, 10) <= groupCount()) {
        number = number * 10 + digitAt(end, 10)
        end += 1
      }
    }
    val text = group(number)
    if (text ne null) out.append(text)
    end
  }
}

object Matcher {
  def quoteReplacement(text: String): String = text.replace("\\", "\\\\").replace("$", "\\$")
}
