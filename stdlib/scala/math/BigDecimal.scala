package scala.math

import java.math.{BigDecimal => Decimal, MathContext}
import scala.annotation.later
import scala.collection.immutable.NumericRange

/** A decimal number of any precision. Results are rounded by `mc`, which by default keeps them exact. */
@serializable
class BigDecimal(val bigDecimal: Decimal, val mc: MathContext) extends ScalaNumber with ScalaNumericConversions {
  def this(bigDecimal: Decimal) = this(bigDecimal, BigDecimal.defaultMathContext)

  private def derived(value: Decimal): BigDecimal = new BigDecimal(value, mc)

  def underlying(): Decimal = bigDecimal
  protected def isWhole(): Boolean = signum == 0 || scale <= 0 || bigDecimal.stripTrailingZeros.scale <= 0

  override def hashCode(): Int = if (isWhole) toBigInt.hashCode else doubleValue.##

  override def equals(that: Any): Boolean = that match {
    case other: BigDecimal => compare(other) == 0
    case other: BigInt => bigDecimal.compareTo(new Decimal(other.bigInteger)) == 0
    case _ => unifiedPrimitiveEquals(that)
  }

  def equals(that: BigDecimal): Boolean = compare(that) == 0
  def compare(that: BigDecimal): Int = bigDecimal.compareTo(that.bigDecimal)
  def <=(that: BigDecimal): Boolean = compare(that) <= 0
  def >=(that: BigDecimal): Boolean = compare(that) >= 0
  def <(that: BigDecimal): Boolean = compare(that) < 0
  def >(that: BigDecimal): Boolean = compare(that) > 0
  def min(that: BigDecimal): BigDecimal = derived(bigDecimal.min(that.bigDecimal))
  def max(that: BigDecimal): BigDecimal = derived(bigDecimal.max(that.bigDecimal))

  def +(that: BigDecimal): BigDecimal = derived(bigDecimal.add(that.bigDecimal, mc))
  def -(that: BigDecimal): BigDecimal = derived(bigDecimal.subtract(that.bigDecimal, mc))
  def *(that: BigDecimal): BigDecimal = derived(bigDecimal.multiply(that.bigDecimal, mc))
  def /(that: BigDecimal): BigDecimal = derived(bigDecimal.divide(that.bigDecimal, mc))
  def %(that: BigDecimal): BigDecimal = remainder(that)
  def /%(that: BigDecimal): (BigDecimal, BigDecimal) = (quot(that), remainder(that))
  def quot(that: BigDecimal): BigDecimal = derived(bigDecimal.divideToIntegralValue(that.bigDecimal, mc))
  def remainder(that: BigDecimal): BigDecimal = derived(bigDecimal.remainder(that.bigDecimal, mc))
  def pow(n: Int): BigDecimal = derived(bigDecimal.pow(n, mc))
  def unary_- : BigDecimal = derived(bigDecimal.negate(mc))
  def abs: BigDecimal = derived(bigDecimal.abs(mc))
  def signum: Int = bigDecimal.signum

  def precision: Int = bigDecimal.precision
  def scale: Int = bigDecimal.scale
  def ulp: BigDecimal = derived(bigDecimal.ulp)
  def round(mc: MathContext): BigDecimal = derived(bigDecimal.round(mc))

  /** This number rounded by `mc`, which then governs its arithmetic. */
  def apply(mc: MathContext): BigDecimal = new BigDecimal(bigDecimal.round(mc), mc)
  def setScale(scale: Int): BigDecimal = derived(bigDecimal.setScale(scale))
  def setScale(scale: Int, mode: BigDecimal.RoundingMode.RoundingMode): BigDecimal =
    derived(bigDecimal.setScale(scale, java.math.RoundingMode.valueOf(mode.id)))

  override def byteValue(): Byte = intValue.toByte
  override def shortValue(): Short = intValue.toShort
  def charValue: Char = intValue.toChar
  def intValue(): Int = bigDecimal.intValue
  def longValue(): Long = bigDecimal.longValue
  def floatValue(): Float = bigDecimal.floatValue
  def doubleValue(): Double = bigDecimal.doubleValue
  def toByteExact: Byte = bigDecimal.byteValueExact
  def toShortExact: Short = bigDecimal.shortValueExact
  def toIntExact: Int = bigDecimal.intValueExact
  def toLongExact: Long = bigDecimal.longValueExact
  def toBigInt(): BigInt = new BigInt(bigDecimal.toBigInteger)
  def toBigIntExact(): Option[BigInt] = if (isWhole) Some(toBigInt) else None

  def until(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]] =
    new Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]](step => until(end, step))
  def until(end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal] = Range.BigDecimal(this, end, step)
  def to(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]] =
    new Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]](step => to(end, step))
  def to(end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal] =
    Range.BigDecimal.inclusive(this, end, step)

  override def toString(): String = bigDecimal.toString
}

object BigDecimal {
  val defaultMathContext: MathContext = MathContext.UNLIMITED
  lazy val MinLong: BigDecimal = apply(Long.MinValue)
  lazy val MaxLong: BigDecimal = apply(Long.MaxValue)

  /** The ids are the ordinals of `java.math.RoundingMode`. */
  object RoundingMode extends Enumeration {
    type RoundingMode = Value
    val UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY: Value = Value
  }

  def valueOf(d: Double): BigDecimal = apply(d)
  def valueOf(d: Double, mc: MathContext): BigDecimal = apply(Decimal.valueOf(d), mc)

  def apply(bd: Decimal): BigDecimal = new BigDecimal(bd)
  def apply(bd: Decimal, mc: MathContext): BigDecimal = new BigDecimal(bd, mc)

  def apply(i: Int): BigDecimal = apply(i.toLong)
  def apply(l: Long): BigDecimal = apply(Decimal.valueOf(l))

  /** The number that `d` prints as, which is not always its exact binary value. */
  def apply(d: Double): BigDecimal = apply(Decimal.valueOf(d))
  def apply(x: String): BigDecimal = apply(new Decimal(x))
  def apply(x: Array[Char]): BigDecimal = apply(new String(x))
  def apply(x: BigInt): BigDecimal = apply(new Decimal(x.bigInteger))
  def apply(unscaledVal: Long, scale: Int): BigDecimal = apply(Decimal.valueOf(unscaledVal, scale))
  def apply(unscaledVal: BigInt, scale: Int): BigDecimal = apply(new Decimal(unscaledVal.bigInteger, scale))

  def apply(i: Int, mc: MathContext): BigDecimal = apply(i).apply(mc)
  def apply(l: Long, mc: MathContext): BigDecimal = apply(l).apply(mc)
  def apply(d: Double, mc: MathContext): BigDecimal = apply(d).apply(mc)
  def apply(x: String, mc: MathContext): BigDecimal = apply(x).apply(mc)
  def apply(x: Array[Char], mc: MathContext): BigDecimal = apply(x).apply(mc)
  def apply(x: BigInt, mc: MathContext): BigDecimal = apply(x).apply(mc)
  def apply(unscaledVal: Long, scale: Int, mc: MathContext): BigDecimal = apply(unscaledVal, scale).apply(mc)
  def apply(unscaledVal: BigInt, scale: Int, mc: MathContext): BigDecimal = apply(unscaledVal, scale).apply(mc)

  implicit def int2bigDecimal(i: Int): BigDecimal = apply(i)
  implicit def long2bigDecimal(l: Long): BigDecimal = apply(l)
  implicit def double2bigDecimal(d: Double): BigDecimal = apply(d)

  @later def decimal(d: Double): BigDecimal = apply(d)
  @later def decimal(f: Float): BigDecimal = apply(java.lang.Float.toString(f))
  @later def decimal(l: Long): BigDecimal = apply(l)
  @later def decimal(d: Double, mc: MathContext): BigDecimal = apply(Decimal.valueOf(d).round(mc), mc)
  @later def binary(d: Double): BigDecimal = apply(new Decimal(d), MathContext.DECIMAL128).apply(MathContext.DECIMAL128)
  @later def exact(d: Double): BigDecimal = apply(new Decimal(d))
  @later def exact(l: Long): BigDecimal = apply(l)
  @later def exact(x: BigInt): BigDecimal = apply(x)
  @later def exact(x: String): BigDecimal = apply(x)
}
