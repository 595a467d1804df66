package scala.collection
package immutable

import scala.annotation.later

/** The integers from `start` until `end`, `step` apart.
  *
  * A `for` loop over a range must compile to a plain counted loop. So the constructor only stores its arguments,
  * and `foreach` neither divides nor calls `f` in more than one place.
  */
@serializable
class Range(val start: Int, val end: Int, val step: Int) extends IndexedSeq[Int] {
  if (step == 0) Fail.argument("requirement failed: step cannot be 0")

  protected def copy(start: Int, end: Int, step: Int): Range = new Range(start, end, step)
  def by(step: Int): Range = copy(start, end, step)
  def isInclusive: Boolean = false
  def inclusive: Range.Inclusive = new Range.Inclusive(start, end, step)

  /** The nearest value beyond the elements. It is a `Long` because an inclusive range may end at an extreme `Int`. */
  private def limit: Long = if (!isInclusive) end.toLong else if (step > 0) end + 1L else end - 1L
  private def precedesLimit(value: Long): Boolean = if (step > 0) value < limit else value > limit
  private def valueAt(index: Long): Long = start + index * step

  override final def isEmpty: Boolean =
    if (start == end) !isInclusive else if (step > 0) start > end else start < end

  override final def foreach[U](f: Int => U): Unit =
    if (!isEmpty) {
      var i = start
      while ({ f(i); continuesAfter(i) }) i += step
    }

  /** With a constant step this folds to the test that a hand-written loop would have. Nothing here can overflow. */
  private def continuesAfter(i: Int): Boolean =
    if (step == 1) (if (isInclusive) i < end else i + 1 < end)
    else if (step == -1) (if (isInclusive) i > end else i - 1 > end)
    else precedesLimit(i.toLong + step)

  override final def forall(p: Int => Boolean): Boolean = isEmpty || {
    var i = start
    while (p(i)) {
      if (!continuesAfter(i)) return true
      i += step
    }
    false
  }

  override final def exists(p: Int => Boolean): Boolean = !forall(i => !p(i))
  override final def iterator: Iterator[Int] = new StepIterator(start, limit, step)
  override final def reverseIterator: Iterator[Int] = reverse.iterator

  protected def fullLength: Long =
    if (isEmpty) 0L else if (step == 1) limit - start else (limit - start - (if (step > 0) 1 else -1)) / step + 1

  def length: Int = {
    val count = fullLength
    if (count > java.lang.Integer.MAX_VALUE) Fail.argument("a range of more than Int.MaxValue elements has no length")
    count.toInt
  }

  final def apply(idx: Int): Int =
    if (idx >= 0 && precedesLimit(valueAt(idx))) valueAt(idx).toInt else Fail.index(idx)

  final def contains(x: Int): Boolean =
    (if (step > 0) x >= start else x <= start) && precedesLimit(x) && (step == 1 || (x.toLong - start) % step == 0)

  override final def head: Int = if (isEmpty) Fail.noElement() else start
  override def last: Int = if (isEmpty) Fail.noElement() else valueAt(fullLength - 1).toInt

  override def sum[B >: Int](implicit num: Numeric[B]): B =
    if ((num ne Numeric.IntIsIntegral) || isEmpty) super.sum[B](num)
    else (fullLength * (start.toLong + last) >> 1).toInt

  override def min[B >: Int](implicit cmp: Ordering[B]): Int =
    if ((cmp ne Ordering.Int) || isEmpty) super.min[B](cmp) else if (step > 0) start else last

  override def max[B >: Int](implicit cmp: Ordering[B]): Int =
    if ((cmp ne Ordering.Int) || isEmpty) super.max[B](cmp) else if (step > 0) last else start

  /** The elements at the indices from `from` until `until`. */
  private def between(from: Long, until: Long): Range = {
    val first = if (from < 0) 0L else from
    val count = fullLength
    val stop = if (until < count) until else count
    if (first >= stop) new Range(start, start, step)
    else if (stop == count) copy(valueAt(first).toInt, end, step)
    else new Range.Inclusive(valueAt(first).toInt, valueAt(stop - 1).toInt, step)
  }

  override final def slice(from: Int, until: Int): Range = between(from, until)
  override final def take(n: Int): Range = between(0, n)
  override final def drop(n: Int): Range = between(n, fullLength)
  override final def takeRight(n: Int): Range = between(fullLength - n, fullLength)
  override final def dropRight(n: Int): Range = between(0, fullLength - n)
  override final def init: Range = dropRight(1)
  override final def splitAt(n: Int): (Range, Range) = (take(n), drop(n))
  override final def takeWhile(p: Int => Boolean): Range = take(prefixLength(p))
  override final def dropWhile(p: Int => Boolean): Range = drop(prefixLength(p))
  override final def span(p: Int => Boolean): (Range, Range) = splitAt(prefixLength(p))
  override final def reverse: Range = if (isEmpty) this else new Range.Inclusive(last, start, -step)

  override def equals(other: Any): Boolean = other match {
    case that: Range =>
      val count = fullLength
      count == that.fullLength && (count == 0 || start == that.start && (count == 1 || step == that.step))
    case _ => super.equals(other)
  }

  override def toString(): String = Range.abridged("Range(", iterator)
}

object Range {
  private[immutable] def abridged(opening: String, elems: Iterator[Any]): String = {
    val shown = elems.take(512).mkString(opening, ", ", "")
    if (elems.hasNext) shown + ", ... )" else shown + ")"
  }

  def count(start: scala.Int, end: scala.Int, step: scala.Int): scala.Int = count(start, end, step, false)

  def count(start: scala.Int, end: scala.Int, step: scala.Int, isInclusive: Boolean): scala.Int =
    (if (isInclusive) inclusive(start, end, step) else apply(start, end, step)).length

  class Inclusive(start: scala.Int, end: scala.Int, step: scala.Int) extends Range(start, end, step) {
    override def isInclusive: Boolean = true

    override protected def copy(start: scala.Int, end: scala.Int, step: scala.Int): Range =
      new Inclusive(start, end, step)
  }

  @later type Exclusive = Range

  /** Marks a range whose step is 1. */
  trait ByOne extends Range

  private final class Until(from: scala.Int, until: scala.Int) extends Range(from, until, 1) with ByOne
  private final class Through(from: scala.Int, to: scala.Int) extends Inclusive(from, to, 1) with ByOne

  def apply(start: scala.Int, end: scala.Int, step: scala.Int): Range = new Range(start, end, step)
  def apply(start: scala.Int, end: scala.Int): Range with ByOne = new Until(start, end)
  def inclusive(start: scala.Int, end: scala.Int, step: scala.Int): Inclusive = new Inclusive(start, end, step)
  def inclusive(start: scala.Int, end: scala.Int): Inclusive with ByOne = new Through(start, end)

  /** A range of a type that has no natural step, before `by` supplies one. */
  class Partial[T, U](f: T => U) {
    def by(x: T): U = f(x)
  }

  object Int extends NumericRangeFactory[scala.Int](scala.math.Numeric.IntIsIntegral)
  object Long extends NumericRangeFactory[scala.Long](scala.math.Numeric.LongIsIntegral)
  object BigInt extends NumericRangeFactory[scala.math.BigInt](scala.math.Numeric.BigIntIsIntegral)

  object BigDecimal extends NumericRangeFactory[scala.math.BigDecimal](scala.math.Numeric.BigDecimalAsIfIntegral) {
    implicit val bigDecAsIntegral: scala.math.Numeric.BigDecimalAsIfIntegral.type =
      scala.math.Numeric.BigDecimalAsIfIntegral
  }

  /** Steps in decimal arithmetic, so that `0.0 to 0.3 by 0.1` ends at 0.3. */
  object Double {
    implicit val bigDecAsIntegral: scala.math.Numeric.BigDecimalAsIfIntegral.type =
      scala.math.Numeric.BigDecimalAsIfIntegral

    implicit val doubleAsIntegral: scala.math.Numeric.DoubleAsIfIntegral.type = scala.math.Numeric.DoubleAsIfIntegral

    def toBD(x: scala.Double): scala.math.BigDecimal = scala.math.BigDecimal(java.lang.Double.toString(x))

    def apply(start: scala.Double, end: scala.Double, step: scala.Double): NumericRange[scala.Double] =
      new DoubleRange(start, end, step, false)

    def inclusive(start: scala.Double, end: scala.Double, step: scala.Double): NumericRange[scala.Double] =
      new DoubleRange(start, end, step, true)
  }
}
