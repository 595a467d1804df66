package scala.collection

/** The stable sort behind `sorted`, `sortBy` and `sortWith`. */
private[scala] object MergeSort {
  private final val ShortRun = 8

  def sort[A](slots: Array[AnyRef], order: Ordering[A]): Unit =
    if (slots.length <= ShortRun) insertionSort(slots, 0, slots.length, order)
    else sortInto(slots.clone(), slots, 0, slots.length, order)

  /** Both arrays hold the same elements in the range; they swap roles at each level, so merging copies once. */
  private def sortInto[A](spare: Array[AnyRef], target: Array[AnyRef], from: Int, until: Int, order: Ordering[A]) {
    if (until - from <= ShortRun) insertionSort(target, from, until, order)
    else {
      val middle = (from + until) >>> 1
      sortInto(target, spare, from, middle, order)
      sortInto(target, spare, middle, until, order)
      var left = from
      var right = middle
      var out = from
      if (precedes(spare(middle), spare(middle - 1), order)) {
        while (left < middle && right < until) {
          val a = spare(left)
          val b = spare(right)
          if (precedes(b, a, order)) { target(out) = b; right += 1 } else { target(out) = a; left += 1 }
          out += 1
        }
      }
      System.arraycopy(spare, left, target, out, middle - left)
      System.arraycopy(spare, right, target, right, until - right)
    }
  }

  private def insertionSort[A](slots: Array[AnyRef], from: Int, until: Int, order: Ordering[A]) {
    var sorted = from + 1
    while (sorted < until) {
      val elem = slots(sorted)
      var hole = sorted
      while (hole > from && precedes(elem, slots(hole - 1), order)) { slots(hole) = slots(hole - 1); hole -= 1 }
      slots(hole) = elem
      sorted += 1
    }
  }

  private def precedes[A](a: AnyRef, b: AnyRef, order: Ordering[A]): Boolean =
    order.lt(a.asInstanceOf[A], b.asInstanceOf[A])
}
