package java.math

import java.lang.Math
import scalade.runtime.Host

/** Addition, shifts and multiplication of unsigned numbers that are runs of 64-bit limbs, least significant first. */
private[math] object Limbs {
  private final val KaratsubaThreshold = 32

  def below(a: Long, b: Long): Boolean = (a ^ java.lang.Long.MIN_VALUE) < (b ^ java.lang.Long.MIN_VALUE)

  def single(limb: Long): Array[Long] = {
    val limbs = new Array[Long](1)
    limbs(0) = limb
    limbs
  }

  /** The size without leading zero limbs. */
  def trimmed(a: Array[Long], size: Int): Int = {
    var n = size
    while (n > 0 && a(n - 1) == 0) n -= 1
    n
  }

  def compare(a: Array[Long], aAt: Int, b: Array[Long], bAt: Int, n: Int): Int = {
    var i = n - 1
    while (i >= 0 && a(aAt + i) == b(bAt + i)) i -= 1
    if (i < 0) 0 else if (below(a(aAt + i), b(bAt + i))) -1 else 1
  }

  /** `r = a + b` in `an` limbs, where `an >= bn`; returns the carry. */
  def add(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, an: Int, b: Array[Long], bAt: Int, bn: Int): Long = {
    var carry = Host.limbsAdd(r, rAt, a, aAt, b, bAt, bn)
    var i = bn
    while (i < an) {
      r(rAt + i) = a(aAt + i) + carry
      if (r(rAt + i) != 0) carry = 0
      i += 1
    }
    carry
  }

  /** `r = a - b` in `an` limbs, where `an >= bn`; returns the borrow. */
  def subtract(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, an: Int, b: Array[Long], bAt: Int, bn: Int): Long = {
    var borrow = Host.limbsSubtract(r, rAt, a, aAt, b, bAt, bn)
    var i = bn
    while (i < an) {
      r(rAt + i) = a(aAt + i) - borrow
      if (r(rAt + i) != -1) borrow = 0
      i += 1
    }
    borrow
  }

  /** A new array of `a` times two to the power `distance`, with one limb for what is shifted out. */
  def shiftedLeft(a: Array[Long], n: Int, distance: Int): Array[Long] = {
    val whole = distance >>> 6
    val r = new Array[Long](n + whole + 1)
    var spill = 0L
    var i = 0
    while (i < n) {
      r(whole + i) = a(i) << distance | spill
      spill = a(i) >>> 1 >>> ~distance
      i += 1
    }
    r(whole + n) = spill
    r
  }

  def shiftedRight(a: Array[Long], n: Int, distance: Int): Array[Long] = {
    val whole = distance >>> 6
    val r = new Array[Long](Math.max(n - whole, 0))
    var spill = 0L
    var i = r.length - 1
    while (i >= 0) {
      r(i) = a(whole + i) >>> distance | spill
      spill = a(whole + i) << 1 << ~distance
      i -= 1
    }
    r
  }

  /** Writes the `an + bn` limbs of a product where `r` is zero. Needs `an >= bn`. */
  def multiply(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, an: Int, b: Array[Long], bAt: Int, bn: Int): Unit =
    if (bn < KaratsubaThreshold) {
      var i = 0
      while (i < bn) {
        r(rAt + an + i) = Host.limbsAddProduct(r, rAt + i, a, aAt, an, b(bAt + i))
        i += 1
      }
    } else {
      val half = (an + 1) / 2
      if (bn > half) karatsuba(r, rAt, a, aAt, an, b, bAt, bn, half)
      else {
        val upper = new Array[Long](an - half + bn)
        multiply(r, rAt, a, aAt, half, b, bAt, bn)
        if (an - half >= bn) multiply(upper, 0, a, aAt + half, an - half, b, bAt, bn)
        else multiply(upper, 0, b, bAt, bn, a, aAt + half, an - half)
        add(r, rAt + half, upper, 0, upper.length, r, rAt + half, bn)
      }
    }

  /** With both factors cut at `half`, the middle of the product is (a0 + a1)(b0 + b1) - a0 b0 - a1 b1. */
  private def karatsuba(
    r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, an: Int, b: Array[Long], bAt: Int, bn: Int, half: Int): Unit = {
    val sumSize = half + 1
    val middleSize = 2 * sumSize
    val upperSize = an + bn - 2 * half
    // The middle, followed by the two sums
    val work = new Array[Long](2 * middleSize)
    work(middleSize + half) = add(work, middleSize, a, aAt, half, a, aAt + half, an - half)
    work(middleSize + sumSize + half) = add(work, middleSize + sumSize, b, bAt, half, b, bAt + half, bn - half)
    multiply(work, 0, work, middleSize, sumSize, work, middleSize + sumSize, sumSize)
    multiply(r, rAt, a, aAt, half, b, bAt, half)
    multiply(r, rAt + 2 * half, a, aAt + half, an - half, b, bAt + half, bn - half)
    subtract(work, 0, work, 0, middleSize, r, rAt, 2 * half)
    subtract(work, 0, work, 0, middleSize, r, rAt + 2 * half, upperSize)
    add(r, rAt + half, r, rAt + half, half + upperSize, work, 0, trimmed(work, middleSize))
  }
}
