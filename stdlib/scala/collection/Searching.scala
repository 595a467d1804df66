package scala.collection

import scala.annotation.later

/** The results of `search` in a sorted sequence. */
@later object Searching {
  sealed abstract class SearchResult {
    /** Where the element is, or would have to be inserted. */
    def insertionPoint: Int
  }

  final case class Found(foundIndex: Int) extends SearchResult {
    def insertionPoint: Int = foundIndex
  }

  final case class InsertionPoint(insertionPoint: Int) extends SearchResult

  private[scala] def within[A](
      xs: SeqLike[A, Any], wanted: A, from: Int, until: Int, ord: Ordering[A]): SearchResult = {
    val indexed = xs.isInstanceOf[IndexedSeqLike[_, _]] || xs.isInstanceOf[SeqView[_, _]]
    var low = Bounds.max(from, 0)
    var high = Bounds.min(until, xs.length) - 1
    val walk = if (indexed) null else xs.iterator.drop(low)
    while (low <= high) {
      val probe = if (indexed) (low + high) >>> 1 else low
      val side = ord.compare(wanted, if (indexed) xs(probe) else walk.next())
      if (side == 0) return Found(probe)
      if (side < 0) high = probe - 1 else low = probe + 1
    }
    InsertionPoint(low)
  }
}
