package java.util.regex

import java.util.Arrays

/** The input of a matcher, and all that changes while a pattern runs over it. */
private[regex] final class Search(program: Program) {
  var chars: Array[Char] = null
  var length: Int = 0
  var from: Int = 0
  var to: Int = 0
  var anchoring: Boolean = true
  var transparent: Boolean = false
  var wholeRegion: Boolean = false
  var previousEnd: Int = 0
  var hitEnd: Boolean = false
  var requireEnd: Boolean = false

  /** Where the latest successful part ended. */
  var reached: Int = 0

  /** The start and end of each group, or -1. */
  val groups: Array[Int] = new Array[Int](2 * (program.groupCount + 1))
  val registers: Array[Int] = new Array[Int](program.registerCount)

  def anchorStart: Int = if (anchoring) from else 0
  def anchorEnd: Int = if (anchoring) to else length
  def visibleStart: Int = if (transparent) 0 else from
  def visibleEnd: Int = if (transparent) length else to
  def splitsPair(at: Int): Boolean = at > 0 && at < length && Character.isSurrogatePair(chars(at - 1), chars(at))
  def splitsLineEnd(at: Int): Boolean = at > 0 && at < length && chars(at - 1) == '\r' && chars(at) == '\n'
  def failAtEnd(): Boolean = { hitEnd = true; false }
  def dependOnEnd(): Unit = { hitEnd = true; requireEnd = true }
  def capture(group: Int, start: Int, end: Int): Unit = { groups(2 * group) = start; groups(2 * group + 1) = end }

  /** The position after a code point of the set, or -1. */
  def step(set: QuickSet, at: Int): Int =
    if (at >= to) { hitEnd = true; -1 }
    else {
      val c = if (chars(at) < 0xd800) chars(at).toInt else Character.codePointAt(chars, at, to)
      if (set.contains(c)) at + Character.charCount(c) else -1
    }

  /** Matches at `start`, or if `scanning`, at the first position from there that allows it. */
  def run(start: Int, scanning: Boolean, whole: Boolean): Boolean = {
    Arrays.fill(groups, -1)
    wholeRegion = whole
    hitEnd = false
    requireEnd = false
    val first = program.first
    val leading = program.leading
    val last = if (scanning && !first.isInstanceOf[InputStart]) to - program.shortest else start
    var at = start
    while (at <= last) {
      while (at < last && chars(at) < 128 && !leading(chars(at).toInt)) at += 1
      if (first.matches(this, at)) {
        capture(0, at, reached)
        return true
      }
      at += (if (program.byCodePoints && splitsPair(at + 1)) 2 else 1)
    }
    if (scanning && !first.isInstanceOf[InputStart]) hitEnd = true
    false
  }
}

/** A compiled pattern.
 *
 *  @param shortest     no match has fewer characters
 *  @param byCodePoints no match starts inside a surrogate pair
 */
private[regex] final class Program(val first: Node, val groupCount: Int, val registerCount: Int, val shortest: Int,
                                   val byCodePoints: Boolean, names: Array[String]) {
  /** For each ASCII character, whether a match may start with it. */
  val leading: Array[Boolean] = {
    val table = new Array[Boolean](128)
    var c = 0
    while (c < table.length) { table(c) = first.mayStartWith(c, 4); c += 1 }
    table
  }

  def groupNamed(name: String): Int = Program.find(names, name)
}

private[regex] object Program {
  /** The number of a group from the names of all, or -1. */
  def find(names: Array[String], name: String): Int = {
    var group = names.length - 1
    while (group >= 0 && !name.equals(names(group))) group -= 1
    group
  }
}
