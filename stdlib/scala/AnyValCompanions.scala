package scala

import scala.runtime.AnyValCompanion

// The companions of the value classes, which the compiler itself defines.

object Unit extends AnyValCompanion {
  override def toString(): String = "object scala.Unit"
}

object Boolean extends AnyValCompanion {
  def box(x: Boolean): java.lang.Boolean = java.lang.Boolean.valueOf(x)
  def unbox(x: java.lang.Object): Boolean = x.asInstanceOf[Boolean]
  override def toString(): String = "object scala.Boolean"
}

object Byte extends AnyValCompanion {
  final val MinValue = java.lang.Byte.MIN_VALUE
  final val MaxValue = java.lang.Byte.MAX_VALUE
  def box(x: Byte): java.lang.Byte = java.lang.Byte.valueOf(x)
  def unbox(x: java.lang.Object): Byte = x.asInstanceOf[Byte]
  override def toString(): String = "object scala.Byte"
}

object Short extends AnyValCompanion {
  final val MinValue = java.lang.Short.MIN_VALUE
  final val MaxValue = java.lang.Short.MAX_VALUE
  def box(x: Short): java.lang.Short = java.lang.Short.valueOf(x)
  def unbox(x: java.lang.Object): Short = x.asInstanceOf[Short]
  override def toString(): String = "object scala.Short"
}

object Char extends AnyValCompanion {
  final val MinValue = java.lang.Character.MIN_VALUE
  final val MaxValue = java.lang.Character.MAX_VALUE
  def box(x: Char): java.lang.Character = java.lang.Character.valueOf(x)
  def unbox(x: java.lang.Object): Char = x.asInstanceOf[Char]
  override def toString(): String = "object scala.Char"
}

object Int extends AnyValCompanion {
  final val MinValue = java.lang.Integer.MIN_VALUE
  final val MaxValue = java.lang.Integer.MAX_VALUE
  def box(x: Int): java.lang.Integer = java.lang.Integer.valueOf(x)
  def unbox(x: java.lang.Object): Int = x.asInstanceOf[Int]
  override def toString(): String = "object scala.Int"
}

object Long extends AnyValCompanion {
  final val MinValue = java.lang.Long.MIN_VALUE
  final val MaxValue = java.lang.Long.MAX_VALUE
  def box(x: Long): java.lang.Long = java.lang.Long.valueOf(x)
  def unbox(x: java.lang.Object): Long = x.asInstanceOf[Long]
  override def toString(): String = "object scala.Long"
}

object Float extends AnyValCompanion {
  final val MaxValue = java.lang.Float.MAX_VALUE
  final val MinValue = -MaxValue
  final val MinPositiveValue = java.lang.Float.MIN_VALUE
  final val Epsilon = MinPositiveValue
  final val PositiveInfinity = java.lang.Float.POSITIVE_INFINITY
  final val NegativeInfinity = -PositiveInfinity
  final val NaN = java.lang.Float.NaN
  def box(x: Float): java.lang.Float = java.lang.Float.valueOf(x)
  def unbox(x: java.lang.Object): Float = x.asInstanceOf[Float]
  override def toString(): String = "object scala.Float"
}

object Double extends AnyValCompanion {
  final val MaxValue = java.lang.Double.MAX_VALUE
  final val MinValue = -MaxValue
  final val MinPositiveValue = java.lang.Double.MIN_VALUE
  final val Epsilon = MinPositiveValue
  final val PositiveInfinity = java.lang.Double.POSITIVE_INFINITY
  final val NegativeInfinity = -PositiveInfinity
  final val NaN = java.lang.Double.NaN
  def box(x: Double): java.lang.Double = java.lang.Double.valueOf(x)
  def unbox(x: java.lang.Object): Double = x.asInstanceOf[Double]
  override def toString(): String = "object scala.Double"
}
