package java.util

import java.lang.Math

/** Quicksort whose partition has no branch to mispredict, with pivots from a scrambled place so that no common pattern
 *  is slow.
 */
private[util] object QuickSort {
  private final val InsertionLimit = 20

  private def scattered(from: Int, to: Int, salt: Int): Int =
    from + (((from * 0x2545f491 + to + salt) * 0x9e3779b97f4a7c15L >>> 32) * (to - from) >>> 32).toInt

  def sort(a: Array[Int], start: Int, end: Int): Unit = {
    var from = start
    while (end - from > InsertionLimit) {
      val x = a(scattered(from, end, 0))
      val y = a(scattered(from, end, 1))
      val pivot = Math.max(Math.min(x, y), Math.min(Math.max(x, y), a(scattered(from, end, 2))))
      val middle = if (pivot == Integer.MIN_VALUE) from else partition(a, from, end, pivot - 1)
      // With nothing below the pivot, all that equal it are set aside at once.
      if (middle > from) sort(a, from, middle)
      from = if (middle > from) middle else partition(a, from, end, pivot)
    }
    var i = from + 1
    while (i < end) {
      val x = a(i)
      var j = i
      while (j > from && a(j - 1) > x) {
        a(j) = a(j - 1)
        j -= 1
      }
      a(j) = x
      i += 1
    }
  }

  /** Moves all up to `limit` to the front, and returns where they end. */
  private def partition(a: Array[Int], from: Int, to: Int, limit: Int): Int = {
    var boundary = from
    var i = from
    while (i < to) {
      val x = a(i)
      a(i) = a(boundary)
      a(boundary) = x
      boundary += (if (x <= limit) 1 else 0)
      i += 1
    }
    boundary
  }

  def sort(a: Array[Long], start: Int, end: Int): Unit = {
    var from = start
    while (end - from > InsertionLimit) {
      val x = a(scattered(from, end, 0))
      val y = a(scattered(from, end, 1))
      val pivot = Math.max(Math.min(x, y), Math.min(Math.max(x, y), a(scattered(from, end, 2))))
      val middle = if (pivot == java.lang.Long.MIN_VALUE) from else partition(a, from, end, pivot - 1)
      // With nothing below the pivot, all that equal it are set aside at once.
      if (middle > from) sort(a, from, middle)
      from = if (middle > from) middle else partition(a, from, end, pivot)
    }
    var i = from + 1
    while (i < end) {
      val x = a(i)
      var j = i
      while (j > from && a(j - 1) > x) {
        a(j) = a(j - 1)
        j -= 1
      }
      a(j) = x
      i += 1
    }
  }

  /** Moves all up to `limit` to the front, and returns where they end. */
  private def partition(a: Array[Long], from: Int, to: Int, limit: Long): Int = {
    var boundary = from
    var i = from
    while (i < to) {
      val x = a(i)
      a(i) = a(boundary)
      a(boundary) = x
      boundary += (if (x <= limit) 1 else 0)
      i += 1
    }
    boundary
  }
}

/** Distributes by the digits of each number's distance from the least, lowest digit first. */
private[util] object RadixSort {
  final val Fewest = 1000
  private final val Bits = 11
  private final val Mask = (1 << Bits) - 1

  def sort(a: Array[Int], from: Int, to: Int): Unit = {
    var least, greatest = a(from)
    var descents = 0
    var i = from + 1
    while (i < to) {
      least = Math.min(least, a(i))
      greatest = Math.max(greatest, a(i))
      descents += (if (a(i) < a(i - 1)) 1 else 0)
      i += 1
    }
    if (descents > 0) {
      val spare = new Array[Int](to - from)
      val digits = (32 - Integer.numberOfLeadingZeros(greatest - least) + Bits - 1) / Bits
      distribute(a, from, spare, 0, spare.length, least, 0)
      if (digits > 1) distribute(spare, 0, a, from, spare.length, least, Bits)
      if (digits > 2) distribute(a, from, spare, 0, spare.length, least, 2 * Bits)
      if (digits != 2) System.arraycopy(spare, 0, a, from, spare.length)
    }
  }

  private def distribute(source: Array[Int], from: Int, target: Array[Int], to: Int, count: Int, least: Int,
                         shift: Int): Unit = {
    val next = new Array[Int](Mask + 1)
    var i = from
    while (i < from + count) { next(source(i) - least >>> shift & Mask) += 1; i += 1 }
    var end = to
    var digit = 0
    while (digit <= Mask) { end += next(digit); next(digit) = end - next(digit); digit += 1 }
    i = from
    while (i < from + count) {
      val x = source(i)
      digit = x - least >>> shift & Mask
      target(next(digit)) = x
      next(digit) += 1
      i += 1
    }
  }
}

/** A stable sort, linear on sorted input. */
private[util] final class MergeSort(a: Array[AnyRef], order: Comparator[AnyRef]) {
  private[this] var spare: Array[AnyRef] = null

  def sort(from: Int, to: Int): Unit =
    if (to - from <= 8) insert(from, to)
    else {
      val middle = (from + to) >>> 1
      if (spare eq null) spare = new Array[AnyRef](middle - from + 1)
      sort(from, middle)
      sort(middle, to)
      if (order.compare(a(middle), a(middle - 1)) < 0) merge(from, middle, to)
    }

  private def insert(from: Int, to: Int): Unit = {
    var i = from + 1
    while (i < to) {
      val x = a(i)
      var place = i
      while (place > from && order.compare(x, a(place - 1)) < 0) place -= 1
      var j = i
      while (j > place) {
        a(j) = a(j - 1)
        j -= 1
      }
      a(place) = x
      i += 1
    }
  }

  private def merge(from: Int, middle: Int, to: Int): Unit = {
    val leftLength = middle - from
    System.arraycopy(a, from, spare, 0, leftLength)
    var left = 0
    var right = middle
    // Even if a comparison throws, the array keeps all its elements.
    try {
      while (left < leftLength && right < to) {
        val target = from + left + right - middle
        if (order.compare(a(right), spare(left)) < 0) { a(target) = a(right); right += 1 }
        else { a(target) = spare(left); left += 1 }
      }
    } finally {
      System.arraycopy(spare, left, a, from + left + right - middle, leftLength - left)
    }
  }
}
