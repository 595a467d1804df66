package scala.collection

/** The hash of a key. It decides the order in which hashed collections iterate, which programs print. */
private[collection] object Hashing {
  def code(key: Any): Int = if (key.asInstanceOf[AnyRef] eq null) 0 else key.##

  /** Spreads the bits, since tables and tries look at only a few of them at a time. */
  def spread(code: Int): Int = {
    val a = code * -511 - 1
    val b = (a ^ (a >>> 14)) * 17
    b ^ (b >>> 10)
  }

  def of(key: Any): Int = spread(code(key))

  /** A hash that does not depend on the order of the elements. */
  def unordered(elems: TraversableOnce[Any]): Int = elems.foldLeft(0)((sum, elem) => sum + code(elem))

  /** The least power of two that is at least `size`. */
  def tableLength(size: Int): Int = if (size <= 2) 2 else java.lang.Integer.highestOneBit(size - 1) << 1
}
