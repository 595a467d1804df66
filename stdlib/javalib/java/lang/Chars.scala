package java.lang

import scalade.runtime.Host

/** Searching and copying in the first `length` characters of an array, shared by strings and builders. */
private[java] object Chars {
  def slice(chars: Array[Char], offset: Int, count: Int): Array[Char] = {
    Bounds.checkTextSlice(offset, count, chars.length)
    val copy = new Array[Char](count)
    System.arraycopy(chars, offset, copy, 0, count)
    copy
  }

  def indexOf(chars: Array[Char], length: Int, part: Array[Char], from: Int): Int = {
    var i = Math.max(from, 0)
    if (part.length == 0) return Math.min(i, length)
    val end = length - part.length + 1
    while ({ i = find(chars, part(0), i, end); i >= 0 && !Host.charsEqual(chars, i, part, 0, part.length) }) i += 1
    i
  }

  /** The first index of `wanted` from `from` until `until`, or -1. Only a long search is worth a call of the runtime. */
  def find(chars: Array[Char], wanted: Char, from: Int, until: Int): Int = {
    val near = if (until.toLong - from > 32) from + 8 else until
    var i = from
    while (i < near && chars(i) != wanted) i += 1
    if (i < near) i else if (i < until) Host.findChar(chars, i, until, wanted) else -1
  }

  def lastIndexOf(chars: Array[Char], length: Int, part: Array[Char], from: Int): Int = {
    var i = Math.min(from, length - part.length)
    while (i >= 0) {
      if (Host.charsEqual(chars, i, part, 0, part.length)) return i
      i -= 1
    }
    -1
  }

  def compare(a: Array[Char], aLength: Int, b: Array[Char], bLength: Int): Int = {
    val common = Math.min(aLength, bLength)
    var i = 0
    while (i < common) {
      if (a(i) != b(i)) return a(i) - b(i)
      i += 1
    }
    aLength - bLength
  }
}
