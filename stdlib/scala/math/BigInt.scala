package scala.math

import java.math.BigInteger
import scala.annotation.later
import scala.collection.immutable.NumericRange

/** An integer of any size. It is `small`, or if that is `Wide`, `big`. Small ones need no `BigInteger`. */
@serializable
class BigInt private (private val small: Long, big: BigInteger) extends ScalaNumber with ScalaNumericConversions {
  import BigInt.Wide

  def this(bigInteger: BigInteger) =
    this(if (bigInteger.bitLength < 64) bigInteger.longValue else BigInt.Wide, bigInteger)

  @scala.annotation.unchecked.uncheckedStable
  def bigInteger: BigInteger = if (big eq null) BigInteger.valueOf(small) else big
  private def isSmall: Boolean = small != Wide
  private def dividesQuickly(that: BigInt): Boolean = isSmall && that.isSmall && small != 0

  /** Of the magnitude, and 64 for a wide number. */
  private def smallBits: Int = 64 - java.lang.Long.numberOfLeadingZeros(java.lang.Math.abs(small))

  def underlying(): BigInteger = bigInteger
  protected def isWhole(): Boolean = true

  override def hashCode(): Int = if (isSmall || bitLength < 64) unifiedPrimitiveHashcode() else bigInteger.hashCode

  override def equals(that: Any): Boolean = that match {
    case other: BigInt => small == other.small && (isSmall || bigInteger.equals(other.bigInteger))
    // The decimal answers, so that a program with integers alone does not link decimals.
    case other: BigDecimal => other.equals(this: Any)
    case _ => unifiedPrimitiveEquals(that)
  }

  def equals(that: BigInt): Boolean = compare(that) == 0

  def compare(that: BigInt): Int =
    if (isSmall && that.isSmall) java.lang.Long.compare(small, that.small) else bigInteger.compareTo(that.bigInteger)

  def <=(that: BigInt): Boolean = compare(that) <= 0
  def >=(that: BigInt): Boolean = compare(that) >= 0
  def <(that: BigInt): Boolean = compare(that) < 0
  def >(that: BigInt): Boolean = compare(that) > 0
  def min(that: BigInt): BigInt = if (this <= that) this else that
  def max(that: BigInt): BigInt = if (this >= that) this else that

  def +(that: BigInt): BigInt =
    if (smallBits < 63 && that.smallBits < 63) new BigInt(small + that.small, null)
    else new BigInt(bigInteger.add(that.bigInteger))

  def -(that: BigInt): BigInt =
    if (smallBits < 63 && that.smallBits < 63) new BigInt(small - that.small, null)
    else new BigInt(bigInteger.subtract(that.bigInteger))

  def *(that: BigInt): BigInt =
    if (smallBits + that.smallBits < 64) new BigInt(small * that.small, null)
    else new BigInt(bigInteger.multiply(that.bigInteger))

  def /(that: BigInt): BigInt =
    if (that.dividesQuickly(this)) new BigInt(small / that.small, null)
    else new BigInt(bigInteger.divide(that.bigInteger))

  def %(that: BigInt): BigInt =
    if (that.dividesQuickly(this)) new BigInt(small % that.small, null)
    else new BigInt(bigInteger.remainder(that.bigInteger))

  def /%(that: BigInt): (BigInt, BigInt) = {
    val parts = bigInteger.divideAndRemainder(that.bigInteger)
    (new BigInt(parts(0)), new BigInt(parts(1)))
  }

  def unary_- : BigInt = if (isSmall) new BigInt(-small, null) else new BigInt(bigInteger.negate)
  def abs: BigInt = if (signum < 0) -this else this
  def signum: Int = if (isSmall) java.lang.Long.signum(small) else bigInteger.signum
  def pow(exp: Int): BigInt = new BigInt(bigInteger.pow(exp))

  def gcd(that: BigInt): BigInt =
    if (isSmall && that.isSmall) BigInt(BigInt.gcd(small, that.small)) else new BigInt(bigInteger.gcd(that.bigInteger))

  /** The remainder that is never negative. */
  def mod(that: BigInt): BigInt =
    if (small >= 0 && that.small > 0) this % that else new BigInt(bigInteger.mod(that.bigInteger))

  def modPow(exp: BigInt, m: BigInt): BigInt = new BigInt(bigInteger.modPow(exp.bigInteger, m.bigInteger))
  def modInverse(m: BigInt): BigInt = new BigInt(bigInteger.modInverse(m.bigInteger))
  def isProbablePrime(certainty: Int): Boolean = bigInteger.isProbablePrime(certainty)

  def <<(n: Int): BigInt = new BigInt(bigInteger.shiftLeft(n))
  def >>(n: Int): BigInt = new BigInt(bigInteger.shiftRight(n))
  def &(that: BigInt): BigInt = new BigInt(bigInteger.and(that.bigInteger))
  def |(that: BigInt): BigInt = new BigInt(bigInteger.or(that.bigInteger))
  def ^(that: BigInt): BigInt = new BigInt(bigInteger.xor(that.bigInteger))
  def &~(that: BigInt): BigInt = new BigInt(bigInteger.andNot(that.bigInteger))
  def unary_~ : BigInt = new BigInt(bigInteger.not)
  def ~ : BigInt = unary_~
  def testBit(n: Int): Boolean = bigInteger.testBit(n)
  def setBit(n: Int): BigInt = new BigInt(bigInteger.setBit(n))
  def clearBit(n: Int): BigInt = new BigInt(bigInteger.clearBit(n))
  def flipBit(n: Int): BigInt = new BigInt(bigInteger.flipBit(n))
  def lowestSetBit: Int = bigInteger.getLowestSetBit
  def bitLength: Int = bigInteger.bitLength
  def bitCount: Int = bigInteger.bitCount

  override def byteValue(): Byte = intValue.toByte
  override def shortValue(): Short = intValue.toShort
  def charValue: Char = intValue.toChar
  def intValue(): Int = longValue.toInt
  def longValue(): Long = if (isSmall) small else bigInteger.longValue
  def floatValue(): Float = bigInteger.floatValue
  def doubleValue(): Double = bigInteger.doubleValue
  def toByteArray: Array[Byte] = bigInteger.toByteArray

  def until(end: BigInt, step: BigInt = BigInt(1)): NumericRange.Exclusive[BigInt] = Range.BigInt(this, end, step)
  def to(end: BigInt, step: BigInt = BigInt(1)): NumericRange.Inclusive[BigInt] =
    Range.BigInt.inclusive(this, end, step)

  override def toString(): String = if (isSmall) java.lang.Long.toString(small) else bigInteger.toString
  def toString(radix: Int): String = bigInteger.toString(radix)
}

object BigInt {
  private final val Wide = -0x7fffffffffffffffL - 1

  private def gcd(a: Long, b: Long): Long = if (b == 0) java.lang.Math.abs(a) else gcd(b, a % b)

  lazy val MinLong: BigInt = apply(Long.MinValue)
  lazy val MaxLong: BigInt = apply(Long.MaxValue)

  def apply(i: Int): BigInt = apply(i.toLong)
  def apply(l: Long): BigInt = new BigInt(l, if (l == Wide) BigInteger.valueOf(l) else null)
  @later def apply(x: BigInteger): BigInt = new BigInt(x)
  def apply(x: String): BigInt = new BigInt(new BigInteger(x))
  def apply(x: String, radix: Int): BigInt = new BigInt(new BigInteger(x, radix))

  /** From big-endian two's complement. */
  def apply(x: Array[Byte]): BigInt = new BigInt(new BigInteger(x))
  def apply(signum: Int, magnitude: Array[Byte]): BigInt = new BigInt(new BigInteger(signum, magnitude))

  /** A random number below `2^numbits`. */
  def apply(numbits: Int, rnd: scala.util.Random): BigInt = new BigInt(new BigInteger(numbits, rnd.self))

  /** A random number that is probably prime. */
  def apply(bitlength: Int, certainty: Int, rnd: scala.util.Random): BigInt =
    new BigInt(new BigInteger(bitlength, certainty, rnd.self))
  def probablePrime(bitLength: Int, rnd: scala.util.Random): BigInt =
    new BigInt(BigInteger.probablePrime(bitLength, rnd.self))

  implicit def int2bigInt(i: Int): BigInt = apply(i)
  implicit def long2bigInt(l: Long): BigInt = apply(l)
}
