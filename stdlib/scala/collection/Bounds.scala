package scala.collection

/** Index arithmetic. */
private[scala] object Bounds {
  def min(a: Int, b: Int): Int = if (a < b) a else b
  def max(a: Int, b: Int): Int = if (a > b) a else b

  /** The index between 0 and `length` that is nearest to `index`. */
  def clamp(index: Int, length: Int): Int = if (index < 0) 0 else min(index, length)

  /** How many indices a slice asks for. */
  def width(from: Int, until: Int): Int = if (until <= from || until <= 0) 0 else until - max(from, 0)

  /** How many of `available` elements go into an array of `capacity`, at most `limit` of them from `start` on. */
  def copied(available: Int, capacity: Int, start: Int, limit: Int): Int =
    max(0, min(min(available, limit), capacity - start))

  /** The capacity to grow to, doubling so that appending takes constant time on average. */
  def grown(capacity: Int, needed: Int): Int = {
    if (needed < 0) throw new OutOfMemoryError("collection too large")
    max(max(capacity * 2, 8), needed)
  }
}
