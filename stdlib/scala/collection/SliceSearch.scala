package scala.collection

/** Finds a sequence within another in one pass and linear time (Knuth, Morris and Pratt). Serves one query. */
private[collection] final class SliceSearch(text: Iterator[Any], pattern: Seq[Any]) {
  private[this] val word = Slots.from(pattern)

  /** For each length of a partial match, the length of the longest shorter match that ends at the same place. */
  private[this] val fallback = new Array[Int](word.length + 1)
  private[this] var consumed = 0
  private[this] var matched = 0

  locally {
    var length = 1
    while (length < word.length) { fallback(length + 1) = extend(fallback(length), word(length)); length += 1 }
  }

  private def extend(partial: Int, elem: Any): Int =
    if (partial < word.length && elem == word(partial)) partial + 1
    else if (partial == 0) 0
    else extend(fallback(partial), elem)

  private def advance(): Boolean = text.hasNext && {
    matched = extend(matched, text.next())
    consumed += 1
    true
  }

  private def found: Int = if (matched == word.length) consumed - matched else -1

  def firstFrom(from: Int): Int = {
    while (found < Bounds.max(from, 0)) if (!advance()) return -1
    found
  }

  def lastUpTo(end: Int): Int = {
    var best = -1
    var more = true
    while (more && consumed - word.length <= end) {
      best = Bounds.max(best, found)
      more = advance()
    }
    if (end < 0) -1 else best
  }
}
