package java.math

/** Chooses among the schoolbook, Karatsuba and Toom-Cook methods. */
private[math] object Multiplication {
  private final val ToomThreshold = 400

  /** Needs factors that are not zero, the longer first. */
  def product(a: BigInteger, b: BigInteger): BigInteger =
    if (b.size >= ToomThreshold && 3 * b.size > 2 * a.size) toom(a.abs(), b.abs()).withSign(a.sign * b.sign)
    else if (b.size >= ToomThreshold) {
      val cut = a.size / 2
      a.part(cut, a.size).multiply(b).shiftLeft(64 * cut).add(a.part(0, cut).multiply(b)).withSign(a.sign * b.sign)
    } else {
      val limbs = new Array[Long](a.size + b.size)
      Limbs.multiply(limbs, 0, a.limbs, 0, a.size, b.limbs, 0, b.size)
      BigInteger.of(a.sign * b.sign, limbs)
    }

  /** A number as a polynomial of degree two, and its values at 0, 1, -1, 2 and infinity. */
  private final class Thirds(number: BigInteger, cut: Int) {
    val atZero: BigInteger = number.part(0, cut)
    val atInfinity: BigInteger = number.part(2 * cut, 3 * cut)
    private[this] val middle = number.part(cut, 2 * cut)
    private[this] val ends = atZero.add(atInfinity)
    val atOne: BigInteger = ends.add(middle)
    val atMinusOne: BigInteger = ends.subtract(middle)
    val atTwo: BigInteger = atOne.add(atInfinity).shiftLeft(1).subtract(atZero)
  }

  /** Multiplies the values at five points, and solves for the coefficients c0 to c4 of the product. */
  private def toom(a: BigInteger, b: BigInteger): BigInteger = {
    val cut = (a.size + 2) / 3
    val x = new Thirds(a, cut)
    val y = new Thirds(b, cut)
    val c0 = x.atZero.multiply(y.atZero)
    val c4 = x.atInfinity.multiply(y.atInfinity)
    val atOne = x.atOne.multiply(y.atOne)
    val c1PlusC3 = atOne.subtract(x.atMinusOne.multiply(y.atMinusOne)).shiftRight(1)
    val c2 = atOne.subtract(c1PlusC3).subtract(c0).subtract(c4)
    val c1PlusFourC3 =
      x.atTwo.multiply(y.atTwo).subtract(c0).subtract(c2.shiftLeft(2)).subtract(c4.shiftLeft(4)).shiftRight(1)
    val c3 = c1PlusFourC3.subtract(c1PlusC3).divide(BigInteger.valueOf(3L))
    val step = 64 * cut
    c4.shiftLeft(
      step).add(c3).shiftLeft(step).add(c2).shiftLeft(step).add(c1PlusC3.subtract(c3)).shiftLeft(step).add(c0)
  }
}
