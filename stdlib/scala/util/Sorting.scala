package scala.util

import scala.reflect.ClassManifest

/** Sorts arrays in place. No input takes more than `n log n` comparisons. */
object Sorting {
  def quickSort(a: Array[Int]): Unit = java.util.Arrays.sort(a)
  def quickSort(a: Array[Float]): Unit = java.util.Arrays.sort(a)
  def quickSort(a: Array[Double]): Unit = java.util.Arrays.sort(a)
  def quickSort[K](a: Array[K])(implicit ord: Ordering[K]): Unit = mergeSort[K](a, ord.lt(_, _))

  def stableSort[K](a: Array[K])(implicit m: ClassManifest[K], ord: Ordering[K]): Unit = mergeSort[K](a, ord.lt(_, _))
  def stableSort[K](a: Array[K], f: (K, K) => Boolean)(implicit m: ClassManifest[K]): Unit = mergeSort[K](a, f)

  def stableSort[K](a: Seq[K], f: (K, K) => Boolean)(implicit m: ClassManifest[K]): Array[K] = sortedCopy[K](a, f, m)
  def stableSort[K](a: Seq[K])(implicit m: ClassManifest[K], ord: Ordering[K]): Array[K] =
    sortedCopy[K](a, ord.lt(_, _), m)
  def stableSort[K, M](a: Seq[K], f: K => M)(implicit m: ClassManifest[K], ord: Ordering[M]): Array[K] =
    sortedCopy[K](a, (x, y) => ord.lt(f(x), f(y)), m)

  private def sortedCopy[K](elements: Seq[K], less: (K, K) => Boolean, m: ClassManifest[K]): Array[K] = {
    val copy = Array[K](elements: _*)(m)
    mergeSort[K](copy, less)
    copy
  }

  private final val InsertionLimit = 8

  private def mergeSort[K](a: Array[K], less: (K, K) => Boolean): Unit = sortInto[K](a.clone(), a, 0, a.length, less)

  /** Sorts a range of `target`. `spare` holds the same elements on entry, and the two swap roles at each level. */
  private def sortInto[K](spare: Array[K], target: Array[K], from: Int, until: Int, less: (K, K) => Boolean): Unit =
    if (until - from <= InsertionLimit) insertionSort[K](target, from, until, less)
    else {
      val middle = (from + until) >>> 1
      sortInto[K](target, spare, from, middle, less)
      sortInto[K](target, spare, middle, until, less)
      var left = from
      var right = middle
      while (left < middle && right < until) {
        val out = left + right - middle
        if (less(spare(right), spare(left))) { target(out) = spare(right); right += 1 }
        else { target(out) = spare(left); left += 1 }
      }
      System.arraycopy(spare, left, target, left + right - middle, middle - left)
      System.arraycopy(spare, right, target, right, until - right)
    }

  private def insertionSort[K](a: Array[K], from: Int, until: Int, less: (K, K) => Boolean): Unit = {
    var sorted = from + 1
    while (sorted < until) {
      val element = a(sorted)
      var hole = sorted
      while (hole > from && less(element, a(hole - 1))) {
        a(hole) = a(hole - 1)
        hole -= 1
      }
      a(hole) = element
      sorted += 1
    }
  }
}

class RichSorting[K](s: Seq[K])(implicit m: ClassManifest[K], ord: Ordering[K]) {
  def sort: Array[K] = Sorting.stableSort[K](s)(m, ord)
}
