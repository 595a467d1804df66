package scala.runtime

import java.{lang => jl}
import scala.math.ScalaNumber

/** `==` and `##` on values that may be boxed numbers (SLS 12.1, 12.2.1).
  *
  * It must have no state: compiled code calls it without initialising it.
  */
object BoxesRunTime {
  // The types in which two boxes can be compared, from the narrowest to the widest.
  private[runtime] final val IntRank = 0
  private[runtime] final val LongRank = 1
  private[runtime] final val FloatRank = 2
  private[runtime] final val DoubleRank = 3
  private[runtime] final val NoRank = 4

  def boxToBoolean(x: Boolean): jl.Boolean = jl.Boolean.valueOf(x)
  def boxToCharacter(x: Char): jl.Character = jl.Character.valueOf(x)
  def boxToByte(x: Byte): jl.Byte = jl.Byte.valueOf(x)
  def boxToShort(x: Short): jl.Short = jl.Short.valueOf(x)
  def boxToInteger(x: Int): jl.Integer = jl.Integer.valueOf(x)
  def boxToLong(x: Long): jl.Long = jl.Long.valueOf(x)
  def boxToFloat(x: Float): jl.Float = jl.Float.valueOf(x)
  def boxToDouble(x: Double): jl.Double = jl.Double.valueOf(x)

  def unboxToBoolean(x: AnyRef): Boolean = x.asInstanceOf[Boolean]
  def unboxToChar(x: AnyRef): Char = x.asInstanceOf[Char]
  def unboxToByte(x: AnyRef): Byte = x.asInstanceOf[Byte]
  def unboxToShort(x: AnyRef): Short = x.asInstanceOf[Short]
  def unboxToInt(x: AnyRef): Int = x.asInstanceOf[Int]
  def unboxToLong(x: AnyRef): Long = x.asInstanceOf[Long]
  def unboxToFloat(x: AnyRef): Float = x.asInstanceOf[Float]
  def unboxToDouble(x: AnyRef): Double = x.asInstanceOf[Double]

  /** `x == y`. The commonest boxes come before the identity test, which would keep the optimiser from removing them. */
  def equals(x: AnyRef, y: AnyRef): Boolean =
    if (x.isInstanceOf[Int] && y.isInstanceOf[Int]) x.asInstanceOf[Int] == y.asInstanceOf[Int]
    else if (x.isInstanceOf[Long] && y.isInstanceOf[Long]) x.asInstanceOf[Long] == y.asInstanceOf[Long]
    else if (x.isInstanceOf[Char] && y.isInstanceOf[Char]) x.asInstanceOf[Char] == y.asInstanceOf[Char]
    else (x eq y) || equals2(x, y)

  def equals2(x: AnyRef, y: AnyRef): Boolean = x match {
    case number: jl.Number  => equalsNumObject(number, y)
    case char: jl.Character => equalsCharObject(char, y)
    case _                  => if (x eq null) y eq null else x.equals(y)
  }

  def equalsNumObject(x: jl.Number, y: AnyRef): Boolean = y match {
    case number: jl.Number  => equalsNumNum(x, number)
    case char: jl.Character => equalsCharObject(char, x)
    case _                  => if (x eq null) y eq null else x.equals(y)
  }

  def equalsNumNum(x: jl.Number, y: jl.Number): Boolean = commonRank(x, y) match {
    case IntRank | LongRank => x.longValue == y.longValue
    case FloatRank          => x.floatValue == y.floatValue
    case DoubleRank         => x.doubleValue == y.doubleValue
    case _ =>
      if (y.isInstanceOf[ScalaNumber] && !x.isInstanceOf[ScalaNumber]) y.equals(x)
      else if (x eq null) y eq null
      else x.equals(y)
  }

  def equalsCharObject(x: jl.Character, y: AnyRef): Boolean =
    if (x eq null) y eq null
    else y match {
      case char: jl.Character => x.charValue == char.charValue
      case number: jl.Number  => if (rank(number) == NoRank) number.equals(x) else number.doubleValue == x.charValue
      case _                  => false
    }

  /** `x.##`. */
  def hashFromObject(x: AnyRef): Int =
    if (x.isInstanceOf[Int]) x.asInstanceOf[Int]
    else if (x.isInstanceOf[jl.Number]) hashFromNumber(x.asInstanceOf[jl.Number])
    else x.hashCode

  def hashFromNumber(x: jl.Number): Int = x match {
    case long: jl.Long     => hashFromLong(long)
    case double: jl.Double => hashFromDouble(double)
    case float: jl.Float   => hashFromFloat(float)
    case _                 => x.hashCode
  }

  def hashFromLong(x: jl.Long): Int = hashLong(x.longValue)
  def hashFromDouble(x: jl.Double): Int = hashDouble(x.doubleValue)
  def hashFromFloat(x: jl.Float): Int = hashFloat(x.floatValue)

  // A number that equals one of a narrower type has the hash of that one.
  def hashLong(x: Long): Int = if (x.toInt == x) x.toInt else fold(x)
  def hashDouble(x: Double): Int = if (x.toLong == x) hashLong(x.toLong) else fold(jl.Double.doubleToLongBits(x))
  def hashFloat(x: Float): Int = if (x.toLong == x) hashLong(x.toLong) else jl.Float.floatToIntBits(x)

  private def fold(bits: Long): Int = (bits ^ (bits >>> 32)).toInt

  private[runtime] def commonRank(x: jl.Number, y: jl.Number): Int = {
    val left = rank(x)
    val right = rank(y)
    if (left > right) left else right
  }

  private[runtime] def rank(x: jl.Number): Int = x match {
    case _: jl.Integer            => IntRank
    case _: jl.Long               => LongRank
    case _: jl.Double             => DoubleRank
    case _: jl.Float              => FloatRank
    case _: jl.Short | _: jl.Byte => IntRank
    case _                        => NoRank
  }
}
