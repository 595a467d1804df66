package java.math

import java.lang.{IntegerText, Math, StringBuilder}

/** Big integers to and from digits. Long numbers are halved, so that the work is that of a few long multiplications. */
private[math] final class Radix(radix: Int) {
  /** A group is as many digits as always fit in a positive Long. */
  private[this] var groupDigits = 0
  private[this] var groupBase = 1L
  while (groupBase <= java.lang.Long.MAX_VALUE / radix) {
    groupBase *= radix
    groupDigits += 1
  }
  private[this] val powers = new Array[BigInteger](32)

  /** The base of two to the power `level` groups. */
  private def power(level: Int): BigInteger = {
    if (powers(level) eq null) powers(level) = if (level == 0) BigInteger.valueOf(groupBase)
    else power(level - 1).multiply(power(level - 1))
    powers(level)
  }

  private def levelOf(groups: Int): Int = 31 - Integer.numberOfLeadingZeros(groups)

  def text(number: BigInteger): String = {
    val out = new StringBuilder(number.size * (groupDigits + 2) + 1)
    if (number.sign < 0) out.append('-')
    write(out, number.abs(), 0)
    out.toString
  }

  /** Writes at least `width` digits. */
  private def write(out: StringBuilder, number: BigInteger, width: Int): Unit =
    if (number.size > Radix.HalvingThreshold) {
      val level = levelOf(number.size * 2 / 3)
      val halves = Division.both(number, power(level))
      write(out, halves(0), width - (groupDigits << level))
      write(out, halves(1), groupDigits << level)
    } else writeGroups(out, java.util.Arrays.copyOf(number.limbs, number.size), number.size, width)

  private def writeGroups(out: StringBuilder, limbs: Array[Long], size: Int, width: Int): Unit = {
    val group = if (size == 0) 0L else Division.byLimb(limbs, limbs, size, groupBase)
    val left = Limbs.trimmed(limbs, size)
    if (left > 0) writeGroups(out, limbs, left, width - groupDigits)
    val digits = if (radix == 10) IntegerText.decimal(group) else IntegerText.unsigned(group, radix)
    var zeros = (if (left > 0) groupDigits else width) - digits.length()
    while (zeros > 0) {
      out.append('0')
      zeros -= 1
    }
    out.append(digits)
  }

  def parse(text: String, start: Int, end: Int): BigInteger =
    if (end - start <= groupDigits) BigInteger.valueOf(java.lang.Long.parseLong(text.substring(start, end), radix))
    else {
      val level = levelOf((end - start - 1) / groupDigits)
      val middle = end - (groupDigits << level)
      parse(text, start, middle).multiply(power(level)).add(parse(text, middle, end))
    }
}

private[math] object Radix {
  private final val HalvingThreshold = 24

  def parse(text: String, radix: Int): BigInteger = {
    if (!IntegerText.isRadix(radix)) throw new NumberFormatException("Radix out of range")
    val lastSign = Math.max(text.lastIndexOf('-'.toInt), text.lastIndexOf('+'.toInt))
    if (lastSign > 0) throw new NumberFormatException("Illegal embedded sign character")
    if (lastSign + 1 == text.length()) throw new NumberFormatException("Zero length BigInteger")
    new Radix(radix).parse(text, lastSign + 1, text.length()).withSign(if (text.charAt(0) == '-') -1 else 1)
  }
}
