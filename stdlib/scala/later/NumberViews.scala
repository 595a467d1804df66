package scala.later

import java.{lang => jl}
import scala.annotation.later
import scala.collection.immutable.NumericRange

@later trait NumberViews {
  implicit def laterInt(x: Int): IntOps = new IntOps(x)
  implicit def laterLong(x: Long): LongOps = new LongOps(x)
  implicit def laterFloat(x: Float): FloatOps = new FloatOps(x)
  implicit def laterDouble(x: Double): DoubleOps = new DoubleOps(x)
  implicit def laterChar(x: Char): CharOps = new CharOps(x)
  implicit def laterBoolean(x: Boolean): BooleanOps = new BooleanOps(x)
  implicit def laterBigInt(x: BigInt): BigIntOps = new BigIntOps(x)
  implicit def laterBigDecimal(x: BigDecimal): BigDecimalOps = new BigDecimalOps(x)
  implicit def laterOrdering[T](ord: Ordering[T]): OrderingOps[T] = new OrderingOps(ord)
  implicit def laterNumeric[T](num: Numeric[T]): NumericOps[T] = new NumericOps(num)

  implicit def Boolean2boolean(x: jl.Boolean): Boolean = Boolean.unbox(x)
  implicit def Byte2byte(x: jl.Byte): Byte = Byte.unbox(x)
  implicit def Short2short(x: jl.Short): Short = Short.unbox(x)
  implicit def Character2char(x: jl.Character): Char = Char.unbox(x)
  implicit def Integer2int(x: jl.Integer): Int = Int.unbox(x)
  implicit def Long2long(x: jl.Long): Long = Long.unbox(x)
  implicit def Float2float(x: jl.Float): Float = Float.unbox(x)
  implicit def Double2double(x: jl.Double): Double = Double.unbox(x)
  implicit def javaBigInteger2bigInt(x: java.math.BigInteger): BigInt = new BigInt(x)
  implicit def javaBigDecimal2bigDecimal(x: java.math.BigDecimal): BigDecimal = new BigDecimal(x)

  /** Orders Java's comparable classes, and the subclasses of an `Ordered` class. */
  implicit def comparableOrdering[A](implicit comparable: A <:< Comparable[_ >: A]): Ordering[A] = new Ordering[A] {
    def compare(x: A, y: A): Int = x.asInstanceOf[Comparable[A]].compareTo(y)
  }
}

/** Which of the narrower types can hold a number exactly. */
@later sealed abstract class Fits {
  def isWhole: Boolean
  protected def approximately: Double

  private def within(least: Int, greatest: Int): Boolean =
    isWhole && least <= approximately && approximately <= greatest

  final def isValidByte: Boolean = within(Byte.MinValue, Byte.MaxValue)
  final def isValidShort: Boolean = within(Short.MinValue, Short.MaxValue)
  final def isValidChar: Boolean = within(Char.MinValue, Char.MaxValue)
  final def isValidInt: Boolean = within(Int.MinValue, Int.MaxValue)
}

@later final class IntOps(x: Int) extends Fits {
  protected def approximately: Double = x
  def isWhole: Boolean = true
  def isValidLong: Boolean = true
  def sign: Int = jl.Integer.signum(x)
  def signum: Int = sign
  def compareTo(that: Int): Int = jl.Integer.compare(x, that)
}

@later final class LongOps(x: Long) extends Fits {
  protected def approximately: Double = x
  def isWhole: Boolean = true
  def isValidLong: Boolean = true
  def sign: Long = signum
  def signum: Int = jl.Long.signum(x)
  def compareTo(that: Long): Int = jl.Long.compare(x, that)
}

@later final class FloatOps(x: Float) extends Fits {
  protected def approximately: Double = x
  def isWhole: Boolean = x % 1 == 0
  def isFinite: Boolean = x - x == 0
  def compareTo(that: Float): Int = jl.Float.compare(x, that)
  def sign: Float = jl.Math.signum(x)
  def signum: Int = sign.toInt
}

@later final class DoubleOps(x: Double) extends Fits {
  protected def approximately: Double = x
  def isWhole: Boolean = x % 1 == 0
  def isFinite: Boolean = x - x == 0
  def compareTo(that: Double): Int = jl.Double.compare(x, that)
  def sign: Double = jl.Math.signum(x)
  def signum: Int = sign.toInt
}

@later final class CharOps(x: Char) {
  def compareTo(that: Char): Int = jl.Character.compare(x, that)
  def to(end: Char, step: Char): NumericRange[Char] = NumericRange.inclusive(x, end, step)
  def until(end: Char, step: Char): NumericRange[Char] = NumericRange(x, end, step)
}

@later final class BooleanOps(x: Boolean) {
  def compareTo(that: Boolean): Int = jl.Boolean.compare(x, that)
}

@later final class BigIntOps(x: BigInt) {
  def sign: BigInt = BigInt(x.signum)
  def isValidLong: Boolean = x.bitLength < 64
  def isValidDouble: Boolean = isExactly(x.doubleValue)
  def isValidFloat: Boolean = isExactly(x.floatValue)

  private def isExactly(near: Double): Boolean =
    !near.isInfinity && new java.math.BigDecimal(near).toBigInteger == x.bigInteger

  def compareTo(that: BigInt): Int = x.compare(that)
}

@later final class BigDecimalOps(x: BigDecimal) {
  def sign: BigDecimal = BigDecimal(x.signum)
  def isWhole: Boolean = x.toBigIntExact.isDefined
  def isValidLong: Boolean = x.toBigIntExact.exists(_.bitLength < 64)
  def rounded: BigDecimal = x.round(x.mc)
  def compareTo(that: BigDecimal): Int = x.compare(that)
}

@later final class OrderingOps[T](first: Ordering[T]) {
  /** Breaks the ties of this ordering by `second`. */
  def orElse(second: Ordering[T]): Ordering[T] = new Ordering[T] {
    def compare(x: T, y: T): Int = {
      val order = first.compare(x, y)
      if (order == 0) second.compare(x, y) else order
    }
  }

  def orElseBy[S](f: T => S)(implicit ord: Ordering[S]): Ordering[T] = orElse(ord.on[T](f))
}

@later final class NumericOps[T](num: Numeric[T]) {
  def sign(x: T): T = num.fromInt(num.signum(x))

  /** `None` for a text that is no such number. */
  def parseString(text: String): Option[T] = {
    def parsed[N](number: => N): Option[N] = try Some(number) catch { case _: NumberFormatException => None }
    val number: Option[Any] = (num: AnyRef) match {
      case own: WithParseString[_] => own.parseString(text)
      case _: Numeric.ByteIsIntegral => text.toByteOption
      case _: Numeric.ShortIsIntegral => text.toShortOption
      case _: Numeric.CharIsIntegral => text.toIntOption.map(_.toChar)
      case _: Numeric.IntIsIntegral => text.toIntOption
      case _: Numeric.LongIsIntegral => text.toLongOption
      case _: Numeric.BigIntIsIntegral => parsed(BigInt(text))
      case _: Numeric.FloatIsFractional => text.toFloatOption
      case _: Numeric.DoubleIsConflicted => text.toDoubleOption
      case _: Numeric.BigDecimalIsConflicted => parsed(BigDecimal(text))
      case _ => throw new UnsupportedOperationException("this Numeric defines no parseString")
    }
    number.asInstanceOf[Option[T]]
  }
}
