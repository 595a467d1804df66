package java.math

import java.lang.{IntegerText, Math}
import java.util.{Arrays, Random}
import scalade.runtime.Host

/** A sign and a magnitude of `size` limbs, the last of which is not zero. The array may be longer. */
class BigInteger private (private[math] final val sign: Int, private[math] final val limbs: Array[Long],
    private[math] final val size: Int)
    extends Number with Comparable[BigInteger] {
  private def this(same: BigInteger) = this(same.sign, same.limbs, same.size)
  def this(text: String, radix: Int) = this(Radix.parse(text, radix))
  def this(text: String) = this(text, 10)
  def this(bytes: Array[Byte], offset: Int, length: Int) = this(BigInteger.fromSigned(bytes, offset, length))
  def this(bytes: Array[Byte]) = this(bytes, 0, bytes.length)

  def this(signum: Int, bytes: Array[Byte], offset: Int, length: Int) =
    this(BigInteger.fromMagnitude(signum, bytes, offset, length))

  def this(signum: Int, bytes: Array[Byte]) = this(signum, bytes, 0, bytes.length)
  def this(bits: Int, random: Random) = this(1, BigInteger.randomBytes(bits, random))
  def this(bits: Int, certainty: Int, random: Random) = this(NumberTheory.randomPrime(bits, certainty, random))

  private[math] def withSign(wanted: Int): BigInteger =
    if (sign == 0 || sign == wanted) this else new BigInteger(wanted, limbs, size)

  /** The magnitude's limbs in a range. */
  private[math] def part(from: Int, until: Int): BigInteger =
    if (from >= size) BigInteger.ZERO else BigInteger.of(1, Arrays.copyOfRange(limbs, from, Math.min(until, size)))

  private def limb(index: Int): Long = if (index < size) limbs(index) else 0L

  /** Sixty-four bits of the magnitude. */
  private[math] def bitsFrom(bit: Int): Long = limb(bit >>> 6) >>> bit | limb((bit >>> 6) + 1) << 1 << ~bit

  private def magnitudeBits: Int = if (size == 0) 0 else 64 * size - Host.leadingZeros(limbs(size - 1))

  private def compareMagnitude(other: BigInteger): Int =
    if (size != other.size) Integer.compare(size, other.size) else Limbs.compare(limbs, 0, other.limbs, 0, size)

  // Arithmetic

  def signum(): Int = sign
  def negate(): BigInteger = withSign(-sign)
  def abs(): BigInteger = withSign(1)
  def add(other: BigInteger): BigInteger = plus(other, other.sign)
  def subtract(other: BigInteger): BigInteger = plus(other, -other.sign)

  private def plus(other: BigInteger, otherSign: Int): BigInteger =
    if (otherSign == 0) this
    else if (sign == 0) other.withSign(otherSign)
    else if (sign == otherSign) {
      if (size >= other.size) magnitudePlus(other, sign) else other.magnitudePlus(this, sign)
    }
    else if (compareMagnitude(other) >= 0) magnitudeMinus(other, sign)
    else other.magnitudeMinus(this, otherSign)

  private def magnitudePlus(shorter: BigInteger, resultSign: Int): BigInteger = {
    val sum = new Array[Long](size + 1)
    sum(size) = Limbs.add(sum, 0, limbs, 0, size, shorter.limbs, 0, shorter.size)
    BigInteger.of(resultSign, sum)
  }

  private def magnitudeMinus(smaller: BigInteger, resultSign: Int): BigInteger = {
    val difference = new Array[Long](size)
    Limbs.subtract(difference, 0, limbs, 0, size, smaller.limbs, 0, smaller.size)
    BigInteger.of(resultSign, difference)
  }

  def multiply(other: BigInteger): BigInteger =
    if (other.sign == 0 || sign == 0) BigInteger.ZERO
    else if (size >= other.size) Multiplication.product(this, other)
    else Multiplication.product(other, this)

  def divide(other: BigInteger): BigInteger = Division.quotient(this, other)
  def remainder(other: BigInteger): BigInteger = Division.both(this, other)(1)
  def divideAndRemainder(other: BigInteger): Array[BigInteger] = Division.both(this, other)

  def mod(modulus: BigInteger): BigInteger = {
    if (modulus.sign <= 0) throw new ArithmeticException("BigInteger: modulus not positive")
    val rest = remainder(modulus)
    if (rest.sign < 0) rest.add(modulus) else rest
  }

  def pow(exponent: Int): BigInteger = {
    if (exponent < 0) throw new ArithmeticException("Negative exponent")
    BigInteger.checkBits((magnitudeBits - 1L) * exponent)
    val twos = Math.max(getLowestSetBit(), 0)
    val odd = shiftRight(twos)
    var result = BigInteger.ONE
    var bit = Integer.highestOneBit(exponent)
    while (bit != 0) {
      result = result.multiply(result)
      if ((exponent & bit) != 0) result = result.multiply(odd)
      bit >>>= 1
    }
    result.shiftLeft(twos * exponent)
  }

  def sqrt(): BigInteger =
    if (sign < 0) throw new ArithmeticException("Negative BigInteger") else NumberTheory.squareRoot(this)

  def sqrtAndRemainder(): Array[BigInteger] = {
    val root = sqrt()
    Division.pair(root, subtract(root.multiply(root)))
  }

  def gcd(other: BigInteger): BigInteger = NumberTheory.gcd(abs(), other.abs())
  def modInverse(modulus: BigInteger): BigInteger = NumberTheory.inverse(mod(modulus), modulus)

  def modPow(exponent: BigInteger, modulus: BigInteger): BigInteger =
    NumberTheory.power(if (exponent.sign < 0) modInverse(modulus) else mod(modulus), exponent.abs(), modulus)

  def isProbablePrime(certainty: Int): Boolean = certainty <= 0 || NumberTheory.isProbablePrime(abs(), certainty)

  def nextProbablePrime(): BigInteger = {
    if (sign < 0) throw new ArithmeticException("start < 0: " + this)
    var candidate = add(BigInteger.ONE)
    while (!candidate.isProbablePrime(100)) candidate = candidate.add(BigInteger.ONE)
    candidate
  }

  // Bits, as if in two's complement

  def shiftLeft(distance: Int): BigInteger = shifted(distance.toLong)
  def shiftRight(distance: Int): BigInteger = shifted(-distance.toLong)

  private def shifted(left: Long): BigInteger =
    if (left == 0 || sign == 0) this
    else if (left > 0) {
      BigInteger.checkBits(magnitudeBits + left)
      BigInteger.of(sign, Limbs.shiftedLeft(limbs, size, left.toInt))
    } else {
      val truncated = BigInteger.of(sign, Limbs.shiftedRight(limbs, size, (-left).toInt))
      if (sign < 0 && getLowestSetBit() < -left) truncated.subtract(BigInteger.ONE) else truncated
    }

  def getLowestSetBit(): Int = {
    var i = 0
    while (i < size && limbs(i) == 0) i += 1
    if (i == size) -1 else 64 * i + Host.trailingZeros(limbs(i))
  }

  def bitLength(): Int = if (sign < 0 && getLowestSetBit() == magnitudeBits - 1) magnitudeBits - 1 else magnitudeBits

  def bitCount(): Int = {
    var count = if (sign < 0) getLowestSetBit() - 1 else 0
    var i = 0
    while (i < size) {
      count += Host.bitCount(limbs(i))
      i += 1
    }
    count
  }

  def testBit(bit: Int): Boolean =
    ((limb(BigInteger.address(bit) >>> 6) >>> bit & 1) != 0) != (sign < 0 && bit > getLowestSetBit())

  def setBit(bit: Int): BigInteger = if (testBit(bit)) this else flipBit(bit)
  def clearBit(bit: Int): BigInteger = if (testBit(bit)) flipBit(bit) else this
  def flipBit(bit: Int): BigInteger = xor(BigInteger.ONE.shiftLeft(BigInteger.address(bit)))
  def not(): BigInteger = negate().subtract(BigInteger.ONE)
  def and(other: BigInteger): BigInteger = bitwise(other, 0L, -1L)
  def or(other: BigInteger): BigInteger = bitwise(other, -1L, -1L)
  def xor(other: BigInteger): BigInteger = bitwise(other, -1L, 0L)
  def andNot(other: BigInteger): BigInteger = and(other.not())

  /** The masks give the result where just one operand has a bit, and where both have. */
  private def bitwise(other: BigInteger, whereOne: Long, whereBoth: Long): BigInteger = {
    val length = Math.max(size, other.size) + 1
    val a = complemented(length)
    val b = other.complemented(length)
    var i = 0
    while (i < length) {
      a(i) = (a(i) ^ b(i)) & whereOne | a(i) & b(i) & whereBoth
      i += 1
    }
    BigInteger.fromComplement(a)
  }

  private def complemented(length: Int): Array[Long] = {
    val copy = Arrays.copyOf(limbs, length)
    if (sign < 0) BigInteger.negateInPlace(copy)
    copy
  }

  // Comparisons and conversions

  def compareTo(other: BigInteger): Int =
    if (sign != other.sign) Integer.compare(sign, other.sign) else sign * compareMagnitude(other)

  def min(other: BigInteger): BigInteger = if (compareTo(other) < 0) this else other
  def max(other: BigInteger): BigInteger = if (compareTo(other) > 0) this else other

  override def equals(other: Any): Boolean = other match {
    case that: BigInteger => compareTo(that) == 0
    case _ => false
  }

  override def hashCode(): Int = {
    var hash = 0
    var i = size
    while (i > 0) {
      i -= 1
      hash = (hash * 31 + (limbs(i) >>> 32).toInt) * 31 + limbs(i).toInt
    }
    hash * sign
  }

  override def toString(): String = toString(10)

  def toString(radix: Int): String =
    if (radix == 10 && magnitudeBits < 64) IntegerText.decimal(longValue())
    else new Radix(if (IntegerText.isRadix(radix)) radix else 10).text(this)

  def toByteArray(): Array[Byte] = {
    val bytes = new Array[Byte](bitLength() / 8 + 1)
    val source = complemented(size + 1)
    var i = 0
    while (i < bytes.length) {
      bytes(bytes.length - 1 - i) = (source(i >>> 3) >>> 8 * i).toByte
      i += 1
    }
    bytes
  }

  def intValue(): Int = longValue().toInt
  def longValue(): Long = limb(0) * sign
  def floatValue(): Float = timesPowerOfTwo(0, 24, -149).toFloat
  def doubleValue(): Double = timesPowerOfTwo(0, 53, -1074)
  def longValueExact(): Long = exactly(64, "long")
  def intValueExact(): Int = exactly(32, "int").toInt
  def shortValueExact(): Short = exactly(16, "short").toShort
  def byteValueExact(): Byte = exactly(8, "byte").toByte

  private def exactly(bits: Int, typeName: String): Long =
    if (bitLength() < bits) longValue() else throw new ArithmeticException("BigInteger out of " + typeName + " range")

  /** Rounds to even at `precision` bits, or at the bit worth two to the power `leastExponent` if that is higher. */
  private[java] def timesPowerOfTwo(exponent: Int, precision: Int, leastExponent: Int): Double = {
    val dropped = Math.max(Math.max(magnitudeBits - precision, leastExponent - exponent), 0)
    val kept = bitsFrom(dropped)
    val up = dropped > 0 && (bitsFrom(dropped - 1) & 1) != 0 && ((kept & 1) != 0 || getLowestSetBit() < dropped - 1)
    sign * Math.scalb((if (up) kept + 1 else kept).toDouble, exponent + dropped)
  }
}

object BigInteger {
  val ZERO: BigInteger = new BigInteger(0, new Array[Long](0), 0)
  val ONE: BigInteger = new BigInteger(1, Limbs.single(1L), 1)
  val TWO: BigInteger = new BigInteger(1, Limbs.single(2L), 1)
  val TEN: BigInteger = new BigInteger(1, Limbs.single(10L), 1)

  def valueOf(value: Long): BigInteger = of(java.lang.Long.signum(value), Limbs.single(Math.abs(value)))
  def probablePrime(bits: Int, random: Random): BigInteger = NumberTheory.randomPrime(bits, 100, random)

  /** Takes over an array that may end in zeros. */
  private[math] def of(sign: Int, limbs: Array[Long]): BigInteger = {
    val size = Limbs.trimmed(limbs, limbs.length)
    if (size == 0) ZERO else new BigInteger(sign, limbs, size)
  }

  private def address(bit: Int): Int = if (bit < 0) throw new ArithmeticException("Negative bit address") else bit

  private def checkBits(bits: Long): Unit =
    if (bits > Integer.MAX_VALUE) throw new ArithmeticException("BigInteger would overflow supported range")

  private def negateInPlace(limbs: Array[Long]): Unit =
    Host.limbsSubtract(limbs, 0, new Array[Long](limbs.length), 0, limbs, 0, limbs.length)

  private def fromComplement(limbs: Array[Long]): BigInteger =
    if (limbs(limbs.length - 1) >= 0) of(1, limbs) else { negateInPlace(limbs); of(-1, limbs) }

  /** Packs big-endian bytes, and fills the rest of the last limb with `extension`. */
  private def packed(bytes: Array[Byte], offset: Int, length: Int, extension: Long): Array[Long] = {
    java.lang.Bounds.checkSlice(offset, length, bytes.length)
    val limbs = new Array[Long](length / 8 + 1)
    limbs(length / 8) = extension << 8 * length
    var i = 0
    while (i < length) {
      limbs(i >>> 3) |= (bytes(offset + length - 1 - i) & 0xffL) << 8 * i
      i += 1
    }
    limbs
  }

  private def fromSigned(bytes: Array[Byte], offset: Int, length: Int): BigInteger = {
    if (bytes.length == 0) throw new NumberFormatException("Zero length BigInteger")
    fromComplement(packed(bytes, offset, length, if (length > 0 && bytes(offset) < 0) -1L else 0L))
  }

  private def fromMagnitude(signum: Int, bytes: Array[Byte], offset: Int, length: Int): BigInteger = {
    if (signum < -1 || signum > 1) throw new NumberFormatException("Invalid signum value")
    val magnitude = of(1, packed(bytes, offset, length, 0L))
    if (signum == 0 && magnitude.sign != 0) throw new NumberFormatException("signum-magnitude mismatch")
    magnitude.withSign(signum)
  }

  private def randomBytes(bits: Int, random: Random): Array[Byte] = {
    if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative")
    val bytes = new Array[Byte](((bits + 7L) / 8).toInt)
    random.nextBytes(bytes)
    if (bits % 8 != 0) bytes(0) = (bytes(0) & (1 << bits % 8) - 1).toByte
    bytes
  }
}
