package java.lang

import scalade.runtime.Host

/** What `Math` and `StrictMath` have in common: all that is exact, and the rarer functions. */
private[lang] abstract class SharedMath {
  def abs(x: Int): Int = if (x < 0) -x else x
  def abs(x: scala.Long): scala.Long = if (x < 0) -x else x
  def abs(x: scala.Float): scala.Float = Host.bitsToFloat(Host.floatToBits(x) & 0x7fffffff)
  def abs(x: scala.Double): scala.Double = Host.bitsToDouble(Host.doubleToBits(x) & 0x7fffffffffffffffL)
  def max(a: Int, b: Int): Int = if (a >= b) a else b
  def min(a: Int, b: Int): Int = if (a <= b) a else b
  def max(a: scala.Long, b: scala.Long): scala.Long = if (a >= b) a else b
  def min(a: scala.Long, b: scala.Long): scala.Long = if (a <= b) a else b
  def max(a: scala.Float, b: scala.Float): scala.Float = max(a.toDouble, b.toDouble).toFloat
  def min(a: scala.Float, b: scala.Float): scala.Float = min(a.toDouble, b.toDouble).toFloat

  // Equal operands differ at most in the sign of zero; unordered ones add up to NaN.
  def max(a: scala.Double, b: scala.Double): scala.Double =
    if (a > b) a
    else if (b > a) b
    else if (a == b) Host.bitsToDouble(Host.doubleToBits(a) & Host.doubleToBits(b))
    else a + b

  def min(a: scala.Double, b: scala.Double): scala.Double =
    if (a < b) a
    else if (b < a) b
    else if (a == b) Host.bitsToDouble(Host.doubleToBits(a) | Host.doubleToBits(b))
    else a + b

  def signum(x: scala.Double): scala.Double = if (x > 0) 1.0 else if (x < 0) -1.0 else x
  def signum(x: scala.Float): scala.Float = if (x > 0) 1.0f else if (x < 0) -1.0f else x

  def copySign(magnitude: scala.Double, sign: scala.Double): scala.Double =
    if (Host.doubleToBits(sign) < 0) -abs(magnitude) else abs(magnitude)

  def copySign(magnitude: scala.Float, sign: scala.Float): scala.Float =
    if (Host.floatToBits(sign) < 0) -abs(magnitude) else abs(magnitude)

  def floor(x: scala.Double): scala.Double = Host.floor(x)
  def ceil(x: scala.Double): scala.Double = Host.ceil(x)
  def rint(x: scala.Double): scala.Double = Host.rint(x)
  def round(x: scala.Float): Int = Host.floor(x.toDouble + 0.5).toInt

  def round(x: scala.Double): scala.Long = {
    val below = Host.floor(x)
    if (x - below >= 0.5) below.toLong + 1 else below.toLong
  }

  def sqrt(x: scala.Double): scala.Double = Host.sqrt(x)
  def cbrt(x: scala.Double): scala.Double = Host.strictCbrt(x)
  def hypot(x: scala.Double, y: scala.Double): scala.Double = Host.strictHypot(x, y)
  def asin(x: scala.Double): scala.Double = Host.strictAsin(x)
  def acos(x: scala.Double): scala.Double = Host.strictAcos(x)
  def atan(x: scala.Double): scala.Double = Host.strictAtan(x)
  def atan2(y: scala.Double, x: scala.Double): scala.Double = Host.strictAtan2(y, x)
  def sinh(x: scala.Double): scala.Double = Elementary.sinh(x)
  def cosh(x: scala.Double): scala.Double = Elementary.cosh(x)
  def tanh(x: scala.Double): scala.Double = Elementary.tanh(x)
  def expm1(x: scala.Double): scala.Double = Host.strictExpm1(x)
  def log1p(x: scala.Double): scala.Double = Host.strictLog1p(x)
  def IEEEremainder(x: scala.Double, y: scala.Double): scala.Double = Host.remainder(x, y)
  def fma(a: scala.Double, b: scala.Double, c: scala.Double): scala.Double = Host.fma(a, b, c)
  def toRadians(degrees: scala.Double): scala.Double = degrees * (Math.PI / 180)
  def toDegrees(radians: scala.Double): scala.Double = radians * (180 / Math.PI)
  def random(): scala.Double = SharedRandom.generator.nextDouble()

  /** C gives 1 for these powers of 1 and -1, and Java NaN. */
  protected final def isUndefinedPower(x: scala.Double, y: scala.Double): scala.Boolean =
    abs(x) == 1 && !java.lang.Double.isFinite(y)

  // The representation

  def getExponent(x: scala.Double): Int = (Host.doubleToBits(x) >>> 52 & 0x7ff).toInt - 1023
  def getExponent(x: scala.Float): Int = (Host.floatToBits(x) >>> 23 & 0xff) - 127

  def ulp(x: scala.Double): scala.Double =
    if (java.lang.Double.isFinite(x)) scalb(1.0, max(getExponent(x), -1022) - 52) else abs(x)

  def ulp(x: scala.Float): scala.Float =
    if (java.lang.Float.isFinite(x)) scalb(1.0f, max(getExponent(x), -126) - 23) else abs(x)

  def nextDown(x: scala.Double): scala.Double = -nextUp(-x)
  def nextDown(x: scala.Float): scala.Float = -nextUp(-x)

  def nextUp(x: scala.Double): scala.Double =
    if (!(x <= java.lang.Double.MAX_VALUE)) x
    else Host.bitsToDouble(Host.doubleToBits(x + 0.0) + (if (x < 0) -1 else 1))

  def nextUp(x: scala.Float): scala.Float =
    if (!(x <= java.lang.Float.MAX_VALUE)) x else Host.bitsToFloat(Host.floatToBits(x + 0.0f) + (if (x < 0) -1 else 1))

  def nextAfter(x: scala.Double, towards: scala.Double): scala.Double =
    if (x < towards) nextUp(x) else if (x > towards) nextDown(x) else if (x == towards) towards else x + towards

  def nextAfter(x: scala.Float, towards: scala.Double): scala.Float =
    if (x < towards) nextUp(x)
    else if (x > towards) nextDown(x)
    else if (x == towards) towards.toFloat
    else x + towards.toFloat

  def scalb(x: scala.Float, exponent: Int): scala.Float = scalb(x.toDouble, max(-400, min(exponent, 400))).toFloat

  /** Takes the odd step first and then steps of 1000, so that only the last step can round. */
  def scalb(x: scala.Double, exponent: Int): scala.Double = {
    var rest = max(-3000, min(exponent, 3000))
    var step = rest % 1000
    var result = x
    do {
      result *= Host.bitsToDouble((step + 1023L) << 52)
      rest -= step
      step = if (rest < 0) -1000 else 1000
    } while (rest != 0)
    result
  }

  // Integers

  def floorDiv(a: Int, b: Int): Int = if ((a ^ b) < 0 && a % b != 0) a / b - 1 else a / b
  def floorDiv(a: scala.Long, b: scala.Long): scala.Long = if ((a ^ b) < 0 && a % b != 0) a / b - 1 else a / b
  def floorDiv(a: scala.Long, b: Int): scala.Long = floorDiv(a, b.toLong)
  def floorMod(a: Int, b: Int): Int = a - floorDiv(a, b) * b
  def floorMod(a: scala.Long, b: scala.Long): scala.Long = a - floorDiv(a, b) * b
  def floorMod(a: scala.Long, b: Int): Int = floorMod(a, b.toLong).toInt
  def multiplyFull(a: Int, b: Int): scala.Long = a.toLong * b

  def multiplyHigh(a: scala.Long, b: scala.Long): scala.Long =
    Host.unsignedMultiplyHigh(a, b) - (a >> 63 & b) - (b >> 63 & a)

  def toIntExact(x: scala.Long): Int = if (x.toInt == x) x.toInt else throw new ArithmeticException("integer overflow")
  def addExact(a: Int, b: Int): Int = toIntExact(a.toLong + b)
  def subtractExact(a: Int, b: Int): Int = toIntExact(a.toLong - b)
  def multiplyExact(a: Int, b: Int): Int = toIntExact(a.toLong * b)
  def incrementExact(x: Int): Int = addExact(x, 1)
  def decrementExact(x: Int): Int = subtractExact(x, 1)
  def negateExact(x: Int): Int = subtractExact(0, x)
  def addExact(a: scala.Long, b: scala.Long): scala.Long = exact(a + b, (a + b < a) == (b < 0))
  def subtractExact(a: scala.Long, b: scala.Long): scala.Long = exact(a - b, (a - b > a) == (b < 0))
  def multiplyExact(a: scala.Long, b: scala.Long): scala.Long = exact(a * b, multiplyHigh(a, b) == (a * b) >> 63)
  def multiplyExact(a: scala.Long, b: Int): scala.Long = multiplyExact(a, b.toLong)
  def incrementExact(x: scala.Long): scala.Long = addExact(x, 1L)
  def decrementExact(x: scala.Long): scala.Long = subtractExact(x, 1L)
  def negateExact(x: scala.Long): scala.Long = subtractExact(0L, x)

  def absExact(x: Int): Int =
    if (abs(x) >= 0) abs(x)
    else throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE")

  def absExact(x: scala.Long): scala.Long =
    if (abs(x) >= 0) abs(x) else throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE")

  private def exact(result: scala.Long, fits: scala.Boolean): scala.Long =
    if (fits) result else throw new ArithmeticException("long overflow")
}

private[java] object SharedRandom {
  val generator: java.util.Random = new java.util.Random()
}

final class Math private ()

object Math extends SharedMath {
  final val E = 2.718281828459045
  final val PI = 3.141592653589793

  def sin(x: scala.Double): scala.Double = Host.sin(x)
  def cos(x: scala.Double): scala.Double = Host.cos(x)
  def tan(x: scala.Double): scala.Double = Host.tan(x)
  def exp(x: scala.Double): scala.Double = Host.exp(x)
  def log(x: scala.Double): scala.Double = Host.log(x)
  def log10(x: scala.Double): scala.Double = Elementary.log10(x)

  def pow(x: scala.Double, y: scala.Double): scala.Double =
    if (y == 2) x * x else if (isUndefinedPower(x, y)) java.lang.Double.NaN else Host.pow(x, y)
}

final class StrictMath private ()

object StrictMath extends SharedMath {
  final val E = Math.E
  final val PI = Math.PI

  def sin(x: scala.Double): scala.Double = Host.strictSin(x)
  def cos(x: scala.Double): scala.Double = Host.strictCos(x)
  def tan(x: scala.Double): scala.Double = Host.strictTan(x)
  def exp(x: scala.Double): scala.Double = Host.strictExp(x)
  def log(x: scala.Double): scala.Double = Elementary.strictLog(x)
  def log10(x: scala.Double): scala.Double = Elementary.strictLog10(x)

  def pow(x: scala.Double, y: scala.Double): scala.Double =
    if (isUndefinedPower(x, y)) java.lang.Double.NaN else Host.strictPow(x, y)
}
