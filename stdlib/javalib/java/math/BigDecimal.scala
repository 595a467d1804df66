package java.math

import java.lang.Math

/** An integer divided by ten to the power `places`. */
class BigDecimal(unscaled: BigInteger, places: Int) extends Number with Comparable[BigDecimal] {
  import BigDecimal.{checkedScale, roundedQuotient, tenTo, timesTenTo}

  if (unscaled eq null) throw new NullPointerException()

  /** The number of digits, or 0 until it is asked for. */
  private[this] var digits = 0

  private def this(same: BigDecimal) = this(same.unscaledValue(), same.scale())
  def this(value: BigInteger) = this(value, 0)
  def this(value: Long) = this(BigInteger.valueOf(value), 0)
  def this(value: Int) = this(value.toLong)
  def this(value: Double) = this(BigDecimal.exactly(value))
  def this(text: String) = this(DecimalText.parse(text))
  def this(chars: Array[Char], offset: Int, length: Int) = this(new String(chars, offset, length))
  def this(chars: Array[Char]) = this(new String(chars))
  def this(value: BigInteger, scale: Int, context: MathContext) = this(new BigDecimal(value, scale).round(context))
  def this(value: BigInteger, context: MathContext) = this(value, 0, context)
  def this(value: Long, context: MathContext) = this(BigInteger.valueOf(value), 0, context)
  def this(value: Int, context: MathContext) = this(value.toLong, context)
  def this(value: Double, context: MathContext) = this(BigDecimal.exactly(value).round(context))
  def this(text: String, context: MathContext) = this(DecimalText.parse(text).round(context))

  def this(chars: Array[Char], offset: Int, length: Int, context: MathContext) =
    this(new String(chars, offset, length), context)

  def this(chars: Array[Char], context: MathContext) = this(new String(chars), context)

  def unscaledValue(): BigInteger = unscaled
  def scale(): Int = places
  def signum(): Int = unscaled.sign
  def ulp(): BigDecimal = new BigDecimal(BigInteger.ONE, places)

  def precision(): Int = {
    if (digits == 0) {
      val magnitude = unscaled.abs()
      val atMost = (magnitude.bitLength() * 0.3010299956639812).toInt + 1
      digits = if (atMost > 1 && magnitude.compareTo(tenTo(atMost - 1)) < 0) atMost - 1 else atMost
    }
    digits
  }

  /** The number of digits before the point; negative for the zeros after it. */
  private def order: Long = precision().toLong - places

  // Scale and rounding

  def setScale(scale: Int): BigDecimal = setScale(scale, RoundingMode.UNNECESSARY)
  def setScale(scale: Int, mode: Int): BigDecimal = setScale(scale, BigDecimal.mode(mode))

  def setScale(scale: Int, mode: RoundingMode): BigDecimal =
    if (scale == places) this
    else if (scale > places) new BigDecimal(timesTenTo(unscaled, scale.toLong - places), scale)
    else new BigDecimal(
      roundedQuotient(unscaled, tenTo(Math.min(places.toLong - scale, precision() + 1L).toInt), mode), scale)

  def round(context: MathContext): BigDecimal = {
    val excess = if (context.getPrecision() == 0) 0 else precision() - context.getPrecision()
    // Rounding up to a power of ten gives a digit too many again.
    if (excess <= 0) this else setScale(checkedScale(places.toLong - excess), context.getRoundingMode()).round(context)
  }

  def scaleByPowerOfTen(n: Int): BigDecimal = new BigDecimal(unscaled, checkedScale(places.toLong - n))

  def movePointLeft(n: Int): BigDecimal =
    if (n == 0) this else new BigDecimal(unscaled, checkedScale(places.toLong + n)).withPlaces(0)

  def movePointRight(n: Int): BigDecimal = if (n == 0) this else scaleByPowerOfTen(n).withPlaces(0)
  def stripTrailingZeros(): BigDecimal = if (signum() == 0) BigDecimal.ZERO else strippedTo(java.lang.Long.MIN_VALUE)

  private def withPlaces(least: Int): BigDecimal = setScale(Math.max(places, least))

  /** Drops zeros at the end while the scale is above `least`, many at a time. Not for zero. */
  private def strippedTo(least: Long): BigDecimal = {
    var rest = unscaled
    var scale = places.toLong
    var step = Integer.highestOneBit(rest.getLowestSetBit())
    while (step > 0) {
      if (scale - step >= least) {
        val parts = Division.both(rest, tenTo(step))
        if (parts(1).sign == 0) {
          rest = parts(0)
          scale -= step
        }
      }
      step /= 2
    }
    new BigDecimal(rest, checkedScale(scale))
  }

  /** The same value, with the scale as near to `preferred` as it allows. */
  private def nearScale(preferred: Long): BigDecimal =
    if (signum() == 0) new BigDecimal(unscaled, Math.max(Math.min(preferred, 0x7fffffffL), -0x80000000L).toInt)
    else if (preferred < places) strippedTo(preferred)
    else setScale(checkedScale(preferred))

  // Arithmetic

  def negate(): BigDecimal = new BigDecimal(unscaled.negate(), places)
  def abs(): BigDecimal = if (signum() < 0) negate() else this
  def plus(): BigDecimal = this
  def subtract(other: BigDecimal): BigDecimal = add(other.negate())

  def multiply(other: BigDecimal): BigDecimal =
    new BigDecimal(unscaled.multiply(other.unscaledValue()), checkedScale(places.toLong + other.scale()))

  def add(other: BigDecimal): BigDecimal =
    if (places < other.scale()) other.add(this)
    else new BigDecimal(unscaled.add(timesTenTo(other.unscaledValue(), places.toLong - other.scale())), places)

  def negate(context: MathContext): BigDecimal = negate().round(context)
  def abs(context: MathContext): BigDecimal = abs().round(context)
  def plus(context: MathContext): BigDecimal = round(context)
  def subtract(other: BigDecimal, context: MathContext): BigDecimal = add(other.negate(), context)
  def multiply(other: BigDecimal, context: MathContext): BigDecimal = multiply(other).round(context)

  def add(other: BigDecimal, context: MathContext): BigDecimal =
    if (context.getPrecision() == 0) add(other)
    else if (order >= other.order) add(other.beside(this, context)).round(context)
    else other.add(beside(other, context)).round(context)

  /** A summand far below the digits that count decides only the direction of rounding, as a short one would. */
  private def beside(larger: BigDecimal, context: MathContext): BigDecimal = {
    val irrelevant = Math.max(larger.scale().toLong, context.getPrecision() - larger.order) + 3
    if (larger.signum() != 0 && -order > irrelevant) BigDecimal.valueOf(signum().toLong, checkedScale(irrelevant))
    else this
  }

  def divide(other: BigDecimal, mode: Int): BigDecimal = divide(other, places, mode)
  def divide(other: BigDecimal, mode: RoundingMode): BigDecimal = divide(other, places, mode)
  def divide(other: BigDecimal, scale: Int, mode: Int): BigDecimal = divide(other, scale, BigDecimal.mode(mode))

  def divide(other: BigDecimal, scale: Int, mode: RoundingMode): BigDecimal = {
    if (other.signum() == 0)
      throw new ArithmeticException(if (unscaled.bitLength() < 64) "/ by zero" else "BigInteger divide by zero")
    val shift = scale.toLong + other.scale() - places
    new BigDecimal(roundedQuotient(
      timesTenTo(unscaled, Math.max(shift, 0L)), timesTenTo(other.unscaledValue(), Math.max(-shift, 0L)), mode), scale)
  }

  /** A quotient that ends has no more extra places than the divisor has bits. */
  def divide(other: BigDecimal): BigDecimal = {
    checkDivisor(other)
    val extra = other.unscaledValue().bitLength()
    val parts = Division.both(timesTenTo(unscaled, extra.toLong), other.unscaledValue())
    if (parts(1).sign != 0)
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.")
    val preferred = places.toLong - other.scale()
    new BigDecimal(parts(0), checkedScale(preferred + extra)).nearScale(preferred)
  }

  def divide(other: BigDecimal, context: MathContext): BigDecimal = {
    if (context.getPrecision() == 0 || signum() == 0 || other.signum() == 0) return divide(other)
    val leadsHigher =
      new BigDecimal(
        unscaled.abs(), precision()).compareTo(new BigDecimal(other.unscaledValue().abs(), other.precision())) >= 0
    val scale = context.getPrecision() - (order - other.order) - (if (leadsHigher) 1 else 0)
    val quotient = divide(other, checkedScale(scale), context.getRoundingMode())
    val preferred = places.toLong - other.scale()
    (if (preferred < scale && quotient.multiply(other).compareTo(this) == 0) quotient.strippedTo(preferred)
      else quotient).round(context)
  }

  def divideToIntegralValue(other: BigDecimal): BigDecimal = {
    checkDivisor(other)
    (if (abs().compareTo(other.abs()) < 0) BigDecimal.ZERO else divide(other, 0, RoundingMode.DOWN)).nearScale(
      places.toLong - other.scale())
  }

  def divideToIntegralValue(other: BigDecimal, context: MathContext): BigDecimal = {
    val quotient = divideToIntegralValue(other)
    if (context.getPrecision() > 0 && quotient.stripTrailingZeros().precision() > context.getPrecision())
      throw new ArithmeticException("Division impossible")
    quotient.round(context)
  }

  def remainder(other: BigDecimal): BigDecimal = divideAndRemainder(other)(1)
  def remainder(other: BigDecimal, context: MathContext): BigDecimal = divideAndRemainder(other, context)(1)
  def divideAndRemainder(other: BigDecimal): Array[BigDecimal] = divideAndRemainder(other, MathContext.UNLIMITED)

  def divideAndRemainder(other: BigDecimal, context: MathContext): Array[BigDecimal] = {
    val both = new Array[BigDecimal](2)
    both(0) = divideToIntegralValue(other, context)
    both(1) = subtract(both(0).multiply(other))
    both
  }

  private def checkDivisor(other: BigDecimal): Unit =
    if (other.signum() == 0)
      throw new ArithmeticException(if (signum() == 0) "Division undefined" else "Division by zero")

  def pow(n: Int): BigDecimal =
    if (n < 0 || n > BigDecimal.LargestPower) throw new ArithmeticException("Invalid operation")
    else new BigDecimal(unscaled.pow(n), checkedScale(places.toLong * n))

  /** As ANSI X3.274 prescribes: each step keeps some more digits than the result. */
  def pow(n: Int, context: MathContext): BigDecimal = {
    if (context.getPrecision() == 0) return pow(n)
    val magnitude = Math.abs(n.toLong)
    val exponentDigits = java.lang.IntegerText.decimalLength(magnitude)
    if (magnitude > BigDecimal.LargestPower || exponentDigits > context.getPrecision())
      throw new ArithmeticException("Invalid operation")
    val working = new MathContext(context.getPrecision() + exponentDigits + 1, context.getRoundingMode())
    var result = BigDecimal.ONE
    var bit = java.lang.Long.highestOneBit(magnitude)
    while (bit != 0) {
      result = result.multiply(result, working)
      if ((magnitude & bit) != 0) result = result.multiply(this, working)
      bit >>>= 1
    }
    (if (n < 0) BigDecimal.ONE.divide(result, working) else result).round(context)
  }

  def sqrt(context: MathContext): BigDecimal = {
    if (signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal")
    val shift = 2L * (context.getPrecision() + 1) + (places & 1)
    val parts = timesTenTo(unscaled, shift).sqrtAndRemainder()
    // One more digit stands for whatever follows the root's own.
    val digits = parts(0).multiply(BigInteger.TEN).add(BigInteger.valueOf(parts(1).sign.toLong))
    val mustBeExact = context.getPrecision() == 0 || (context.getRoundingMode() eq RoundingMode.UNNECESSARY)
    val root = new BigDecimal(digits, checkedScale((places + shift) / 2 + 1))
    if (mustBeExact && parts(1).sign != 0) throw new ArithmeticException("Computed square root not exact.")
    root.round(context).nearScale((places / 2).toLong).round(context)
  }

  // Comparisons and conversions

  def compareTo(other: BigDecimal): Int =
    if (places == other.scale()) unscaled.compareTo(other.unscaledValue())
    else if (signum() != other.signum() || signum() == 0) Integer.compare(signum(), other.signum())
    else if (order != other.order) signum() * java.lang.Long.compare(order, other.order)
    else subtract(other).signum()

  def min(other: BigDecimal): BigDecimal = if (compareTo(other) <= 0) this else other
  def max(other: BigDecimal): BigDecimal = if (compareTo(other) >= 0) this else other
  override def hashCode(): Int = unscaled.hashCode * 31 + places

  override def equals(other: Any): Boolean = other match {
    case that: BigDecimal => places == that.scale() && unscaled.equals(that.unscaledValue())
    case _ => false
  }

  override def toString(): String = DecimalText.scientific(this, 1)
  def toEngineeringString(): String = DecimalText.scientific(this, 3)
  def toPlainString(): String = DecimalText.plain(this)
  def toBigInteger(): BigInteger = setScale(0, RoundingMode.DOWN).unscaledValue()
  def toBigIntegerExact(): BigInteger = setScale(0).unscaledValue()
  def intValue(): Int = longValue().toInt
  def longValue(): Long = if (places <= -64) 0L else toBigInteger().longValue()
  def floatValue(): Float = java.lang.Float.parseFloat(toString())
  def doubleValue(): Double = java.lang.Double.parseDouble(toString())
  def longValueExact(): Long = exactly(64)
  def intValueExact(): Int = exactly(32).toInt
  def shortValueExact(): Short = exactly(16).toShort
  def byteValueExact(): Byte = exactly(8).toByte

  private def exactly(bits: Int): Long =
    if (signum() != 0 && order > 19 || toBigIntegerExact().bitLength() >= bits)
      throw new ArithmeticException("Overflow")
    else longValue()
}

object BigDecimal {
  val ZERO: BigDecimal = new BigDecimal(BigInteger.ZERO)
  val ONE: BigDecimal = new BigDecimal(BigInteger.ONE)
  val TEN: BigDecimal = new BigDecimal(BigInteger.TEN)

  private final val LargestPower = 999999999
  private[this] val smallPowers = new Array[BigInteger](256)

  def valueOf(unscaled: Long, scale: Int): BigDecimal = new BigDecimal(BigInteger.valueOf(unscaled), scale)
  def valueOf(value: Long): BigDecimal = valueOf(value, 0)
  def valueOf(value: Double): BigDecimal = new BigDecimal(String.valueOf(value))

  private def exactly(value: Double): BigDecimal = {
    if (!java.lang.Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN")
    if (value == 0) return ZERO
    val unitExponent = Math.max(Math.getExponent(value), -1022) - 52
    val significand = Math.scalb(value, -unitExponent).toLong
    val zeros = java.lang.Long.numberOfTrailingZeros(significand)
    val odd = BigInteger.valueOf(significand >> zeros)
    val exponent = unitExponent + zeros
    if (exponent >= 0) new BigDecimal(odd.shiftLeft(exponent))
    else new BigDecimal(odd.multiply(tenTo(-exponent).shiftRight(-exponent)), -exponent)
  }

  private def mode(number: Int): RoundingMode = RoundingMode.numbered(number, "Invalid rounding mode")

  private def checkedScale(scale: Long): Int =
    if (scale.toInt == scale) scale.toInt else throw new ArithmeticException(if (scale > 0) "Underflow" else "Overflow")

  private def tenTo(n: Int): BigInteger =
    if (n >= smallPowers.length) BigInteger.TEN.pow(n)
    else synchronized {
      if (smallPowers(n) eq null) smallPowers(n) = BigInteger.TEN.pow(n)
      smallPowers(n)
    }

  private def timesTenTo(number: BigInteger, n: Long): BigInteger =
    if (n == 0 || number.sign == 0) number else number.multiply(tenTo(checkedScale(n)))

  private def roundedQuotient(a: BigInteger, b: BigInteger, mode: RoundingMode): BigInteger = {
    val parts = Division.both(a, b)
    val sign = a.sign * b.sign
    val away =
      parts(1).sign != 0 && mode.roundsAway(
        sign < 0, parts(0).testBit(0), parts(1).abs().shiftLeft(1).compareTo(b.abs()))
    if (away) parts(0).add(BigInteger.valueOf(sign.toLong)) else parts(0)
  }
}
