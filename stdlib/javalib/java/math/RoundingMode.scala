package java.math

final class RoundingMode private (label: String, position: Int) extends Enum[RoundingMode](label, position) {
  /** Whether an inexact number rounds away from zero. `half` compares the part that is dropped with one half. */
  private[java] def roundsAway(negative: Boolean, odd: Boolean, half: Int): Boolean = ordinal() match {
    case 0 => true
    case 1 => false
    case 2 => !negative
    case 3 => negative
    case 4 => half >= 0
    case 5 => half > 0
    case 6 => half > 0 || half == 0 && odd
    case _ => throw new ArithmeticException("Rounding necessary")
  }
}

object RoundingMode {
  private[this] val all = new Array[RoundingMode](8)
  val UP: RoundingMode = define("UP", 0)
  val DOWN: RoundingMode = define("DOWN", 1)
  val CEILING: RoundingMode = define("CEILING", 2)
  val FLOOR: RoundingMode = define("FLOOR", 3)
  val HALF_UP: RoundingMode = define("HALF_UP", 4)
  val HALF_DOWN: RoundingMode = define("HALF_DOWN", 5)
  val HALF_EVEN: RoundingMode = define("HALF_EVEN", 6)
  val UNNECESSARY: RoundingMode = define("UNNECESSARY", 7)

  def values(): Array[RoundingMode] = all.clone()
  def valueOf(name: String): RoundingMode = Enum.named(all, name)
  def valueOf(number: Int): RoundingMode = numbered(number, "argument out of range")

  private[math] def numbered(number: Int, complaint: String): RoundingMode =
    if (number >= 0 && number < all.length) all(number) else throw new IllegalArgumentException(complaint)

  private def define(name: String, ordinal: Int): RoundingMode = {
    all(ordinal) = new RoundingMode(name, ordinal)
    all(ordinal)
  }
}
