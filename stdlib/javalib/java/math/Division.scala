package java.math

import java.lang.Math
import scalade.runtime.Host

/** Truncating division: by one limb, by the schoolbook method, and by halves for long numbers. */
private[math] object Division {
  private final val RecursionThreshold = 120

  /** Divides `n` limbs by one, into `quotient`, which may be `a`; returns the remainder.
   *
   *  Each step multiplies by a reciprocal (Möller and Granlund), which is quicker than the processor's division.
   */
  def byLimb(quotient: Array[Long], a: Array[Long], n: Int, limb: Long): Long = {
    val shift = Host.leadingZeros(limb)
    val divisor = limb << shift
    val reciprocal = Host.unsignedDivideWide(~divisor, -1L, divisor)
    var rest = a(n - 1) >>> 1 >>> ~shift
    var i = n - 1
    while (i >= 0) {
      val low = a(i) << shift | (if (i > 0) a(i - 1) >>> 1 >>> ~shift else 0L)
      val fraction = reciprocal * rest + low
      var digit = Host.unsignedMultiplyHigh(reciprocal, rest) + rest + (if (Limbs.below(fraction, low)) 2 else 1)
      rest = low - digit * divisor
      val tooHigh = if (Limbs.below(fraction, rest)) -1L else 0L
      digit += tooHigh
      rest += divisor & tooHigh
      if (!Limbs.below(rest, divisor)) {
        digit += 1
        rest -= divisor
      }
      quotient(i) = digit
      i -= 1
    }
    rest >>> shift
  }

  def quotient(a: BigInteger, b: BigInteger): BigInteger =
    if (b.size == 1 && a.size == 1)
      BigInteger.of(a.sign * b.sign, Limbs.single(java.lang.Long.divideUnsigned(a.limbs(0), b.limbs(0))))
    else if (b.size == 1 && a.size > 1) {
      val limbs = new Array[Long](a.size)
      byLimb(limbs, a.limbs, a.size, b.limbs(0))
      BigInteger.of(a.sign * b.sign, limbs)
    } else both(a, b)(0)

  /** The quotient and the remainder. */
  def both(a: BigInteger, b: BigInteger): Array[BigInteger] =
    if (b.sign == 0) throw new ArithmeticException("BigInteger divide by zero")
    else if (a.size < b.size) pair(BigInteger.ZERO, a)
    else if (b.size == 1) {
      val limbs = new Array[Long](a.size)
      val rest = byLimb(limbs, a.limbs, a.size, b.limbs(0))
      pair(BigInteger.of(a.sign * b.sign, limbs), BigInteger.of(a.sign, Limbs.single(rest)))
    } else if (Math.min(b.size, a.size - b.size) < RecursionThreshold) schoolbook(a, b)
    else {
      val result = recursive(a.abs(), b.abs())
      pair(result(0).withSign(a.sign * b.sign), result(1).withSign(a.sign))
    }

  def pair(first: BigInteger, second: BigInteger): Array[BigInteger] = {
    val both = new Array[BigInteger](2)
    both(0) = first
    both(1) = second
    both
  }

  /** Knuth's algorithm D. */
  private def schoolbook(a: BigInteger, b: BigInteger): Array[BigInteger] = {
    val n = b.size
    val shift = Host.leadingZeros(b.limbs(n - 1))
    val rest = Limbs.shiftedLeft(a.limbs, a.size, shift)
    val divisor = Limbs.shiftedLeft(b.limbs, n, shift)
    val digits = new Array[Long](a.size - n + 1)
    var i = digits.length - 1
    while (i >= 0) {
      var digit = estimate(rest, i + n, divisor(n - 1), divisor(n - 2))
      rest(i + n) -= Host.limbsSubtractProduct(rest, i, divisor, 0, n, digit)
      while (rest(i + n) != 0) {
        digit -= 1
        rest(i + n) += Host.limbsAdd(rest, i, rest, i, divisor, 0, n)
      }
      digits(i) = digit
      i -= 1
    }
    pair(BigInteger.of(a.sign * b.sign, digits), BigInteger.of(a.sign, Limbs.shiftedRight(rest, n, shift)))
  }

  /** The next digit of a quotient, or slightly more. */
  private def estimate(rest: Array[Long], top: Int, first: Long, second: Long): Long =
    if (rest(top) == first) -1L
    else {
      val digit = Host.unsignedDivideWide(rest(top), rest(top - 1), first)
      if (Limbs.below(rest(top - 1) - digit * first, Host.unsignedMultiplyHigh(digit, second))) digit - 1 else digit
    }

  /** A long quotient is found in two halves; a short one from the leading limbs alone, and then corrected. */
  private def recursive(a: BigInteger, b: BigInteger): Array[BigInteger] = {
    val quotientSize = a.size - b.size
    val ignored = b.size - quotientSize - 2
    if (4 * ignored < b.size) {
      val cut = quotientSize / 2
      val upper = both(a.part(cut, a.size), b)
      val lower = both(upper(1).shiftLeft(64 * cut).add(a.part(0, cut)), b)
      pair(upper(0).shiftLeft(64 * cut).add(lower(0)), lower(1))
    } else {
      val leading = both(a.part(ignored, a.size), b.part(ignored, b.size))
      val rest =
        leading(1).shiftLeft(64 * ignored).add(a.part(0, ignored)).subtract(leading(0).multiply(b.part(0, ignored)))
      if (rest.sign >= 0) pair(leading(0), rest) else pair(leading(0).subtract(BigInteger.ONE), rest.add(b))
    }
  }
}
