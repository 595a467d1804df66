package java.lang

/** Range checks of text and arrays. The failures are apart so that the checks inline. */
private[java] object Bounds {
  def fits(offset: Int, count: Int, length: Int): scala.Boolean = (offset | count) >= 0 && count <= length - offset

  def checkSlice(offset: Int, count: Int, length: Int): Unit =
    if (!fits(offset, count, length)) throw new IndexOutOfBoundsException(sliceMessage(offset, count, length))

  def checkIndex(index: Int, length: Int): Unit =
    if (index < 0 || index >= length) throw indexFailure(index, length)

  def checkTextSlice(offset: Int, count: Int, length: Int): Unit =
    if (!fits(offset, count, length)) throw textFailure("offset ", offset, ", count ", count, length)

  /** `firstName` is how the message calls the lower bound: strings and builders differ. */
  def checkTextRange(firstName: String, start: Int, end: Int, length: Int): Unit =
    if (start < 0 || start > end || end > length) throw textFailure(firstName, start, ", end ", end, length)

  /** The check of the `from` and `to` arguments in `Arrays`. */
  def checkArrayRange(from: Int, to: Int, length: Int): Unit = {
    if (from > to) throw new IllegalArgumentException("fromIndex(" + from + ") > toIndex(" + to + ")")
    if (from < 0) throw new ArrayIndexOutOfBoundsException(from)
    if (to > length) throw new ArrayIndexOutOfBoundsException(to)
  }

  /** A capacity of at least `needed` that at least doubles `current`. */
  def grown(current: Int, needed: Int): Int = {
    if (needed < 0) throw new OutOfMemoryError("Requested array size exceeds VM limit")
    val doubled = current * 2 + 2
    if (doubled < 0) Math.max(needed, Integer.MAX_VALUE - 8) else Math.max(needed, doubled)
  }

  private def sliceMessage(offset: Int, count: Int, length: Int): String =
    "Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + length

  private def indexFailure(index: Int, length: Int): Throwable =
    new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + length)

  private def textFailure(firstName: String, first: Int, secondName: String, second: Int, length: Int): Throwable =
    new StringIndexOutOfBoundsException(firstName + first + secondName + second + ", length " + length)
}
