package java.math

import java.lang.{Math, SharedRandom}
import java.util.{Arrays, Random}
import scalade.runtime.Host

/** Divisors, modular powers and primes, for numbers that are not negative. */
private[math] object NumberTheory {
  import BigInteger.{ONE, TWO, ZERO}

  def gcd(x: BigInteger, y: BigInteger): BigInteger = {
    var a = x.max(y)
    var b = x.min(y)
    while (b.sign != 0 && a.size > 1) {
      // Lehmer: follow Euclid on the leading bits for as long as they decide the quotients.
      val dropped = a.bitLength() - 62
      var u = a.bitsFrom(dropped)
      var v = b.bitsFrom(dropped)
      var p, s = 1L
      var q, r = 0L
      var digit = 0L
      while (v + r != 0 && v + s != 0 && { digit = (u + p) / (v + r); digit == (u + q) / (v + s) }) {
        val nextR = p - digit * r
        val nextS = q - digit * s
        val nextV = u - digit * v
        p = r; q = s; u = v
        r = nextR; s = nextS; v = nextV
      }
      val next = if (q == 0) a.remainder(b) else combination(a, r, b, s)
      a = if (q == 0) b else combination(a, p, b, q)
      b = next
    }
    if (b.sign == 0) a else BigInteger.of(1, Limbs.single(limbGcd(a.limbs(0), b.limbs(0))))
  }

  /** `a x + b y` for factors of opposite signs and a result that is not negative. */
  private def combination(a: BigInteger, x: Long, b: BigInteger, y: Long): BigInteger =
    if (y > 0) combination(b, y, a, x)
    else {
      val limbs = new Array[Long](Math.max(a.size, b.size) + 1)
      limbs(a.size) = Host.limbsAddProduct(limbs, 0, a.limbs, 0, a.size, x)
      var borrow = Host.limbsSubtractProduct(limbs, 0, b.limbs, 0, b.size, -y)
      var i = b.size
      while (i < limbs.length) {
        val before = limbs(i)
        limbs(i) = before - borrow
        borrow = if (Limbs.below(before, borrow)) 1L else 0L
        i += 1
      }
      BigInteger.of(1, limbs)
    }

  /** Stein's binary method, after one division has brought the larger `x` down. */
  private def limbGcd(x: Long, y: Long): Long = {
    var b = java.lang.Long.remainderUnsigned(x, y)
    val twos = Host.trailingZeros(b | y)
    var a = y >>> Host.trailingZeros(y)
    while (b != 0) {
      b >>>= Host.trailingZeros(b)
      val smaller = if (Limbs.below(a, b)) a else b
      b = a + b - 2 * smaller
      a = smaller
    }
    a << twos
  }

  def inverse(number: BigInteger, modulus: BigInteger): BigInteger = {
    var a = modulus
    var b = number
    var factorOfA = ZERO
    var factorOfB = ONE
    while (b.sign != 0) {
      val step = Division.both(a, b)
      val next = factorOfA.subtract(step(0).multiply(factorOfB))
      a = b
      b = step(1)
      factorOfA = factorOfB
      factorOfB = next
    }
    if (!a.equals(ONE)) throw new ArithmeticException("BigInteger not invertible.")
    factorOfA.mod(modulus)
  }

  /** Montgomery's reduction for an odd modulus, where a residue is kept times 2^64 for each limb; else division. */
  private final class Residues(modulus: BigInteger) {
    private[this] val n = modulus.size
    private[this] val odd = modulus.testBit(0)
    private[this] val negatedInverse = {
      var inverse = modulus.limbs(0)
      while (odd && inverse * modulus.limbs(0) != 1) inverse *= 2 - inverse * modulus.limbs(0)
      -inverse
    }

    def enter(number: BigInteger): BigInteger = (if (odd) number.shiftLeft(64 * n) else number).remainder(modulus)
    def leave(residue: BigInteger): BigInteger = times(residue, ONE)

    def times(a: BigInteger, b: BigInteger): BigInteger =
      if (!odd) a.multiply(b).remainder(modulus)
      else {
        val work = new Array[Long](2 * n)
        if (a.size >= b.size) Limbs.multiply(work, 0, a.limbs, 0, a.size, b.limbs, 0, b.size)
        else Limbs.multiply(work, 0, b.limbs, 0, b.size, a.limbs, 0, a.size)
        var i = 0
        while (i < n) {
          // The step clears this limb, which then holds the carry that belongs `n` limbs up.
          work(i) = Host.limbsAddProduct(work, i, modulus.limbs, 0, n, work(i) * negatedInverse)
          i += 1
        }
        val carry = Host.limbsAdd(work, 0, work, 0, work, n, n)
        if (carry != 0 || Limbs.compare(work, 0, modulus.limbs, 0, n) >= 0)
          Host.limbsSubtract(work, 0, work, 0, modulus.limbs, 0, n)
        Arrays.fill(work, n, 2 * n, 0L)
        BigInteger.of(1, work)
      }
  }

  def power(base: BigInteger, exponent: BigInteger, modulus: BigInteger): BigInteger = {
    val residues = new Residues(modulus)
    val window = if (exponent.bitLength() > 64) 4 else 1
    val small = new Array[BigInteger](1 << window)
    small(0) = residues.enter(ONE)
    small(1) = residues.enter(base)
    var i = 2
    while (i < small.length) {
      small(i) = residues.times(small(i - 1), small(1))
      i += 1
    }
    var result = small(0)
    var bit = exponent.bitLength()
    while (bit > 0) {
      bit -= 1
      result = residues.times(result, result)
      val digit = if (bit % window == 0) exponent.bitsFrom(bit).toInt & small.length - 1 else 0
      if (digit != 0) result = residues.times(result, small(digit))
    }
    residues.leave(result)
  }

  /** Trial division, then Miller and Rabin's test, of which each round is wrong at most once in four times. */
  def isProbablePrime(n: BigInteger, certainty: Int): Boolean = {
    var divisor = 2L
    while (divisor < 200) {
      if (n.size <= 1 && n.bitLength() < 16 && divisor * divisor > n.longValue()) return n.longValue() > 1
      if (n.remainder(BigInteger.valueOf(divisor)).sign == 0) return false
      divisor += (if (divisor == 2) 1 else 2)
    }
    var rounds = Math.min(certainty / 2 + 1, if (n.bitLength() < 512) 32 else 8)
    while (rounds > 0) {
      val witness = new BigInteger(n.bitLength() - 2, SharedRandom.generator).add(TWO)
      if (provesComposite(witness, n)) return false
      rounds -= 1
    }
    true
  }

  private def provesComposite(witness: BigInteger, n: BigInteger): Boolean = {
    val minusOne = n.subtract(ONE)
    var twos = minusOne.getLowestSetBit()
    var x = power(witness, minusOne.shiftRight(twos), n)
    if (x.equals(ONE)) return false
    while (twos > 1 && !x.equals(minusOne)) {
      x = x.multiply(x).remainder(n)
      twos -= 1
    }
    !x.equals(minusOne)
  }

  def randomPrime(bits: Int, certainty: Int, random: Random): BigInteger = {
    if (bits < 2) throw new ArithmeticException("bitLength < 2")
    val drawn = new BigInteger(bits, random).setBit(bits - 1)
    val candidate = if (bits > 2) drawn.setBit(0) else drawn
    if (isProbablePrime(candidate, certainty)) candidate else randomPrime(bits, certainty, random)
  }

  /** Newton's method from above, started from the root of the leading half. */
  def squareRoot(n: BigInteger): BigInteger = {
    if (n.sign == 0) return n
    val dropped = n.bitLength() / 4
    var root =
      if (dropped < 8) BigInteger.valueOf(Math.sqrt(n.longValue().toDouble).toLong)
      else squareRoot(n.shiftRight(2 * dropped)).add(ONE).shiftLeft(dropped)
    var next = root
    do {
      root = next
      next = root.add(n.divide(root)).shiftRight(1)
    } while (next.compareTo(root) < 0)
    root
  }
}
