package java.util.regex

import java.lang.{CaseMapping, Math}
import scalade.runtime.Host

/** A step of a compiled pattern. It matches itself and then all that follows, so backtracking is returning false. */
private[regex] abstract class Node {
  final var next: Node = null

  def matches(s: Search, at: Int): Boolean

  /** False only if no match from here starts with this ASCII character. It looks through `depth` further nodes. */
  def mayStartWith(c: Int, depth: Int): Boolean = true
}

private[regex] final class Empty extends Node {
  def matches(s: Search, at: Int): Boolean = next.matches(s, at)
  override def mayStartWith(c: Int, depth: Int): Boolean = depth == 0 || next.mayStartWith(c, depth - 1)
}

/** The end of the whole pattern. */
private[regex] final class Accept extends Node {
  def matches(s: Search, at: Int): Boolean = (!s.wholeRegion || at == s.to) && { s.reached = at; true }
}

/** The end of a part that is matched by itself. */
private[regex] final class PartEnd extends Node {
  def matches(s: Search, at: Int): Boolean = { s.reached = at; true }
}

private[regex] final class Literal(val text: String) extends Node {
  private[this] val chars = text.value

  override def mayStartWith(c: Int, depth: Int): Boolean = chars.length == 0 || chars(0) == c

  def matches(s: Search, at: Int): Boolean = {
    var i = 0
    while (i < chars.length) {
      if (at + i >= s.to) return s.failAtEnd()
      if (s.chars(at + i) != chars(i)) return false
      i += 1
    }
    next.matches(s, at + i)
  }
}

private[regex] final class OneOf(val set: QuickSet) extends Node {
  override def mayStartWith(c: Int, depth: Int): Boolean = set.contains(c)

  def matches(s: Search, at: Int): Boolean = {
    val after = s.step(set, at)
    after >= 0 && next.matches(s, after)
  }
}

private[regex] object Greed {
  final val Greedy = 0
  final val Lazy = 1
  final val Possessive = 2
}

/** A repeated set, which needs no recursion. */
private[regex] final class SetRun(set: QuickSet, min: Int, max: Int, greed: Int) extends Node {
  override def mayStartWith(c: Int, depth: Int): Boolean = min == 0 || set.contains(c)

  def matches(s: Search, start: Int): Boolean = {
    var at = start
    var count = 0
    while (count < min) {
      at = s.step(set, at)
      if (at < 0) return false
      count += 1
    }
    if (greed == Greed.Lazy) fewest(s, at, max - count) else most(s, at, max - count)
  }

  private def fewest(s: Search, start: Int, allowed: Int): Boolean = {
    var at = start
    var left = allowed
    while (!next.matches(s, at)) {
      at = if (left > 0) s.step(set, at) else -1
      if (at < 0) return false
      left -= 1
    }
    true
  }

  private def most(s: Search, start: Int, allowed: Int): Boolean = {
    val chars = s.chars
    val end = start + Math.min(allowed, s.to - start)
    var at = start
    while (at < end && chars(at) < 128 && set.contains(chars(at).toInt)) at += 1
    var after = 0
    var left = if (at < end && chars(at) < 128) 0 else allowed - (at - start)
    while (left > 0 && { after = s.step(set, at); after >= 0 }) {
      at = after
      left -= 1
    }
    while (!next.matches(s, at)) {
      if (at == start || greed == Greed.Possessive) return false
      at -= (if (at - 2 >= start && Character.isSurrogatePair(s.chars(at - 2), s.chars(at - 1))) 2 else 1)
    }
    true
  }
}

/** Its branches all lead to the same node. */
private[regex] final class Choice(branches: Array[Node]) extends Node {
  override def mayStartWith(c: Int, depth: Int): Boolean = {
    var i = 0
    while (i < branches.length && depth > 0 && !branches(i).mayStartWith(c, depth - 1)) i += 1
    i < branches.length
  }

  def matches(s: Search, at: Int): Boolean = {
    var i = 0
    while (i < branches.length && !branches(i).matches(s, at)) i += 1
    i < branches.length
  }
}

/** Notes where a group starts, in a register until the group ends. */
private[regex] final class GroupStart(register: Int) extends Node {
  override def mayStartWith(c: Int, depth: Int): Boolean = depth == 0 || next.mayStartWith(c, depth - 1)

  def matches(s: Search, at: Int): Boolean = {
    val outer = s.registers(register)
    s.registers(register) = at
    val found = next.matches(s, at)
    s.registers(register) = outer
    found
  }
}

private[regex] final class GroupEnd(register: Int, group: Int) extends Node {
  def matches(s: Search, at: Int): Boolean = {
    val start = s.groups(2 * group)
    val end = s.groups(2 * group + 1)
    s.capture(group, s.registers(register), at)
    next.matches(s, at) || { s.capture(group, start, end); false }
  }
}

/** The end of a repeated part, where it is decided whether to go round again. Two registers hold the count and where
 *  the round began.
 */
private[regex] final class Loop(body: Node, register: Int, min: Int, max: Int, greedy: Boolean) extends Node {
  /** A round that consumed nothing is the last. */
  def matches(s: Search, at: Int): Boolean =
    if (at > s.registers(register + 1)) decide(s, at, s.registers(register)) else next.matches(s, at)

  def decide(s: Search, at: Int, count: Int): Boolean =
    if (count < min) round(s, at, count)
    else if (greedy) count < max && round(s, at, count) || next.matches(s, at)
    else next.matches(s, at) || count < max && round(s, at, count)

  private def round(s: Search, at: Int, count: Int): Boolean = {
    val outerCount = s.registers(register)
    val outerStart = s.registers(register + 1)
    s.registers(register) = count + 1
    s.registers(register + 1) = at
    val found = body.matches(s, at)
    s.registers(register) = outerCount
    s.registers(register + 1) = outerStart
    found
  }
}

private[regex] final class LoopStart(loop: Loop) extends Node {
  def matches(s: Search, at: Int): Boolean = loop.decide(s, at, 0)
}

private[regex] final class Atomic(body: Node) extends Node {
  def matches(s: Search, at: Int): Boolean = body.matches(s, at) && next.matches(s, s.reached)
}

private[regex] final class LookAhead(body: Node, wanted: Boolean) extends Node {
  def matches(s: Search, at: Int): Boolean = {
    val to = s.to
    s.to = s.visibleEnd
    if (!wanted && at >= s.to) s.requireEnd = true
    val found = body.matches(s, at)
    s.to = to
    found == wanted && next.matches(s, at)
  }
}

/** Tries each start from which the body could end here. The body ends with a `BehindEnd` of the same register. */
private[regex] final class LookBehind(body: Node, register: Int, shortest: Int, longest: Int, wanted: Boolean)
    extends Node {
  def matches(s: Search, at: Int): Boolean = {
    val outer = s.registers(register)
    val earliest = Math.max(s.visibleStart, at - longest)
    s.registers(register) = at
    var start = at - shortest
    while (start >= earliest && (s.splitsPair(start) || !body.matches(s, start))) start -= 1
    s.registers(register) = outer
    (start >= earliest) == wanted && next.matches(s, at)
  }
}

private[regex] final class BehindEnd(register: Int) extends Node {
  def matches(s: Search, at: Int): Boolean = at == s.registers(register)
}

private[regex] final class BackReference(group: Int, caseless: Boolean, unicode: Boolean) extends Node {
  def matches(s: Search, at: Int): Boolean = 2 * group < s.groups.length && s.groups(2 * group) >= 0 && {
    val start = s.groups(2 * group)
    val length = s.groups(2 * group + 1) - start
    if (length > s.to - at) s.failAtEnd() else same(s.chars, start, at, length) && next.matches(s, at + length)
  }

  private def same(chars: Array[Char], a: Int, b: Int, length: Int): Boolean =
    if (!caseless) Host.charsEqual(chars, a, chars, b, length)
    else {
      var i = 0
      while (i < length && (unicode || chars(a + i) == chars(b + i) || (chars(a + i) | chars(b + i)) < 128)) i += 1
      i == length && CaseMapping.compare(chars, a, chars, b, length) == 0
    }
}

/** A test of the position alone. */
private[regex] abstract class Anchor extends Node {
  def holds(s: Search, at: Int): Boolean
  final def matches(s: Search, at: Int): Boolean = holds(s, at) && next.matches(s, at)
}

private[regex] final class InputStart extends Anchor {
  def holds(s: Search, at: Int): Boolean = at == s.anchorStart
}

private[regex] final class InputEnd extends Anchor {
  def holds(s: Search, at: Int): Boolean = at == s.anchorEnd && { s.hitEnd = true; true }
}

private[regex] final class PreviousEnd extends Anchor {
  def holds(s: Search, at: Int): Boolean = at == s.previousEnd
}

private[regex] final class LineStart(unix: Boolean) extends Anchor {
  def holds(s: Search, at: Int): Boolean =
    if (at == s.anchorEnd) s.failAtEnd()
    else at == s.anchorStart ||
      at > 0 && CharSet.isLineEnd(s.chars(at - 1).toInt, unix) && (unix || !s.splitsLineEnd(at))
}

/** Before a line end, which must be the last of the input unless `anyLine`. */
private[regex] final class LineEnd(unix: Boolean, anyLine: Boolean) extends Anchor {
  def holds(s: Search, at: Int): Boolean = {
    val end = s.anchorEnd
    val beforeBreak = at < end && CharSet.isLineEnd(s.chars(at).toInt, unix) && (unix || !s.splitsLineEnd(at))
    val last = at == end || beforeBreak && !anyLine && (at + 1 == end || at + 2 == end && s.splitsLineEnd(at + 1))
    if (last) s.dependOnEnd()
    last || beforeBreak && anyLine
  }
}

private[regex] final class WordBoundary(wanted: Boolean, word: CharSet) extends Anchor {
  def holds(s: Search, at: Int): Boolean = {
    if (at >= s.visibleEnd) s.dependOnEnd()
    val before = at > s.visibleStart && inWord(s, if (s.splitsPair(at - 1)) at - 2 else at - 1)
    (before != (at < s.visibleEnd && inWord(s, at))) == wanted
  }

  /** A combining mark belongs to the word of its base. */
  private def inWord(s: Search, at: Int): Boolean = {
    val c = Character.codePointAt(s.chars, at, s.length)
    word.contains(c) || c > 127 && at > s.visibleStart && Character.getType(c) == Character.NON_SPACING_MARK &&
      inWord(s, at - 1)
  }
}
