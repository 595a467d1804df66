package scala.collection
package immutable

/** A range over any type that has integral arithmetic. */
@serializable
abstract class NumericRange[T](val start: T, val end: T, val step: T, val isInclusive: Boolean)(
    implicit num: Integral[T]) extends IndexedSeq[T] {
  private[this] val direction = num.compare(step, num.zero)
  if (direction == 0) Fail.argument("NumericRange step cannot be zero.")

  def copy(start: T, end: T, step: T): NumericRange[T]
  def by(newStep: T): NumericRange[T] = copy(start, end, newStep)

  /** Whether `a` comes strictly before `b` in the direction of the range. */
  private def before(a: T, b: T): Boolean = if (direction > 0) num.lt(a, b) else num.gt(a, b)
  private def withinEnd(x: T): Boolean = if (isInclusive) !before(end, x) else before(x, end)

  override def isEmpty: Boolean = !withinEnd(start)

  private def isOfLongs: Boolean = num eq Numeric.LongIsIntegral
  private def longs: LongSteps =
    new LongSteps(start.asInstanceOf[Long], end.asInstanceOf[Long], step.asInstanceOf[Long], isInclusive)

  override def foreach[U](f: T => U): Unit =
    if (isOfLongs) {
      val steps = longs
      while (steps.hasNext) f(steps.nextLong().asInstanceOf[T])
    } else iterator.foreach(f)

  override def iterator: Iterator[T] = if (isOfLongs) longs.asInstanceOf[Iterator[T]] else new Steps

  private final class Steps extends AbstractIterator[T] {
    private[this] var current = start
    private[this] var more = withinEnd(start)

    def hasNext: Boolean = more

    def next(): T = {
      if (!more) Fail.exhausted()
      val value = current
      current = num.plus(value, step)
      // A step that does not lead onwards has wrapped around.
      more = withinEnd(current) && before(value, current)
      value
    }
  }

  def genericLength: T =
    if (isEmpty) num.zero
    else {
      val steps = num.quot(num.minus(end, start), step)
      if (withinEnd(num.plus(start, num.times(steps, step)))) num.plus(steps, num.one) else steps
    }

  def length: Int = num.toInt(genericLength)

  def apply(idx: Int): T =
    if (idx < 0 || idx >= length) Fail.index(idx) else num.plus(start, num.times(num.fromInt(idx), step))

  def containsTyped(x: T): Boolean =
    !before(x, start) && withinEnd(x) && num.equiv(num.rem(num.minus(x, start), step), num.zero)

  override def contains(x: Any): Boolean = {
    val candidate = x.asInstanceOf[AnyRef]
    val sameType = (candidate ne null) && (candidate.getClass eq start.asInstanceOf[AnyRef].getClass)
    if (sameType) containsTyped(x.asInstanceOf[T]) else super.contains(x)
  }

  override def toString(): String = Range.abridged("NumericRange(", iterator)
}

object NumericRange {
  class Inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T])
      extends NumericRange[T](start, end, step, true)(num) {
    def copy(start: T, end: T, step: T): Inclusive[T] = new Inclusive(start, end, step)(num)
    def exclusive: Exclusive[T] = new Exclusive(this.start, this.end, this.step)(num)
  }

  class Exclusive[T](start: T, end: T, step: T)(implicit num: Integral[T])
      extends NumericRange[T](start, end, step, false)(num) {
    def copy(start: T, end: T, step: T): Exclusive[T] = new Exclusive(start, end, step)(num)
    def inclusive: Inclusive[T] = new Inclusive(this.start, this.end, this.step)(num)
  }

  def apply[T](start: T, end: T, step: T)(implicit num: Integral[T]): Exclusive[T] =
    new Exclusive(start, end, step)(num)

  def inclusive[T](start: T, end: T, step: T)(implicit num: Integral[T]): Inclusive[T] =
    new Inclusive(start, end, step)(num)
}

/** The iterator of a range of `Long`s, which boxes none of its own arithmetic. */
private final class LongSteps(start: Long, end: Long, step: Long, isInclusive: Boolean)
    extends AbstractIterator[Long] {
  private[this] var current = start
  private[this] var more = isWithin(start)

  private def before(a: Long, b: Long): Boolean = if (step > 0) a < b else a > b
  private def isWithin(x: Long): Boolean = before(x, end) || isInclusive && x == end

  def hasNext: Boolean = more
  def next(): Long = if (more) nextLong() else Fail.exhausted()

  def nextLong(): Long = {
    val value = current
    current += step
    more = isWithin(current) && before(value, current)
    value
  }
}

private[immutable] abstract class NumericRangeFactory[T](num: Integral[T]) {
  def apply(start: T, end: T, step: T): NumericRange.Exclusive[T] = NumericRange(start, end, step)(num)
  def inclusive(start: T, end: T, step: T): NumericRange.Inclusive[T] = NumericRange.inclusive(start, end, step)(num)
}

/** The doubles nearest to the elements of a decimal range. */
private[immutable] final class DoubleRange(from: Double, to: Double, stride: Double, closed: Boolean)
    extends NumericRange[Double](from, to, stride, closed)(Range.Double.doubleAsIntegral) {
  import Range.Double.toBD

  private[this] val exact: NumericRange[BigDecimal] =
    if (closed) Range.BigDecimal.inclusive(toBD(from), toBD(to), toBD(stride))
    else Range.BigDecimal(toBD(from), toBD(to), toBD(stride))

  def copy(start: Double, end: Double, step: Double): NumericRange[Double] =
    new DoubleRange(start, end, step, isInclusive)

  override def iterator: Iterator[Double] = exact.iterator.map(_.doubleValue)
  override def genericLength: Double = exact.length
  override def apply(idx: Int): Double = exact(idx).doubleValue
  override def containsTyped(x: Double): Boolean = exact.exists(_.doubleValue == x)
}
