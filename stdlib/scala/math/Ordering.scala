package scala.math

import scala.annotation.later

/** A total order on `T`. */
@serializable
trait Ordering[T] extends java.util.Comparator[T] with PartialOrdering[T] { forward =>
  /** Negative, zero or positive as `x` is less than, equivalent to or greater than `y`. */
  def compare(x: T, y: T): Int

  def tryCompare(x: T, y: T): Some[Int] = Some(compare(x, y))
  override def lteq(x: T, y: T): Boolean = compare(x, y) <= 0
  override def gteq(x: T, y: T): Boolean = compare(x, y) >= 0
  override def lt(x: T, y: T): Boolean = compare(x, y) < 0
  override def gt(x: T, y: T): Boolean = compare(x, y) > 0
  override def equiv(x: T, y: T): Boolean = compare(x, y) == 0
  def max(x: T, y: T): T = if (gteq(x, y)) x else y
  def min(x: T, y: T): T = if (lteq(x, y)) x else y

  override def reverse: Ordering[T] = new Ordering[T] {
    def compare(x: T, y: T): Int = forward.compare(y, x)
    override def reverse: Ordering[T] = forward
  }

  /** Orders values by their images under `f`. */
  def on[U](f: U => T): Ordering[U] = new Ordering[U] {
    def compare(x: U, y: U): Int = forward.compare(f(x), f(y))
  }

  class Ops(lhs: T) {
    def <(rhs: T): Boolean = forward.lt(lhs, rhs)
    def <=(rhs: T): Boolean = forward.lteq(lhs, rhs)
    def >(rhs: T): Boolean = forward.gt(lhs, rhs)
    def >=(rhs: T): Boolean = forward.gteq(lhs, rhs)
    def equiv(rhs: T): Boolean = forward.equiv(lhs, rhs)
    def max(rhs: T): T = forward.max(lhs, rhs)
    def min(rhs: T): T = forward.min(lhs, rhs)
  }
  implicit def mkOrderingOps(lhs: T): Ops = new Ops(lhs)
}

trait LowPriorityOrderingImplicits {
  implicit def ordered[A <: Ordered[A]]: Ordering[A] = new Ordering[A] {
    def compare(x: A, y: A): Int = x.compare(y)
  }
}

object Ordering extends LowPriorityOrderingImplicits {
  def apply[T](implicit ord: Ordering[T]): Ordering[T] = ord
  def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T] = ord.on[T](f)

  def fromLessThan[T](cmp: (T, T) => Boolean): Ordering[T] = new Ordering[T] {
    def compare(x: T, y: T): Int = if (cmp(x, y)) -1 else if (cmp(y, x)) 1 else 0
    // One call of `cmp` answers each of these.
    override def lt(x: T, y: T): Boolean = cmp(x, y)
    override def gteq(x: T, y: T): Boolean = !lt(x, y)
    override def gt(x: T, y: T): Boolean = lt(y, x)
    override def lteq(x: T, y: T): Boolean = !lt(y, x)
  }

  trait UnitOrdering extends Ordering[Unit] {
    def compare(x: Unit, y: Unit): Int = 0
  }
  implicit object Unit extends UnitOrdering

  trait BooleanOrdering extends Ordering[Boolean] {
    def compare(x: Boolean, y: Boolean): Int = if (x == y) 0 else if (x) 1 else -1
  }
  implicit object Boolean extends BooleanOrdering

  trait ByteOrdering extends Ordering[Byte] {
    def compare(x: Byte, y: Byte): Int = x - y
  }
  implicit object Byte extends ByteOrdering

  trait CharOrdering extends Ordering[Char] {
    def compare(x: Char, y: Char): Int = x - y
  }
  implicit object Char extends CharOrdering

  trait ShortOrdering extends Ordering[Short] {
    def compare(x: Short, y: Short): Int = x - y
  }
  implicit object Short extends ShortOrdering

  trait IntOrdering extends Ordering[Int] {
    def compare(x: Int, y: Int): Int = if (x < y) -1 else if (x == y) 0 else 1
  }
  implicit object Int extends IntOrdering

  trait LongOrdering extends Ordering[Long] {
    def compare(x: Long, y: Long): Int = if (x < y) -1 else if (x == y) 0 else 1
  }
  implicit object Long extends LongOrdering

  trait FloatOrdering extends Ordering[Float] {
    def compare(x: Float, y: Float): Int = java.lang.Float.compare(x, y)
  }
  implicit object Float extends FloatOrdering {
    @later implicit object TotalOrdering extends FloatOrdering

    /** Its comparisons are those of the operators, so all of them are false of NaN. */
    @later implicit object IeeeOrdering extends FloatOrdering {
      override def lt(x: Float, y: Float): Boolean = x < y
      override def gt(x: Float, y: Float): Boolean = y < x
      override def lteq(x: Float, y: Float): Boolean = x <= y
      override def gteq(x: Float, y: Float): Boolean = y <= x
      override def equiv(x: Float, y: Float): Boolean = x == y
    }
  }

  trait DoubleOrdering extends Ordering[Double] {
    def compare(x: Double, y: Double): Int = java.lang.Double.compare(x, y)
  }
  implicit object Double extends DoubleOrdering {
    @later implicit object TotalOrdering extends DoubleOrdering

    /** Its comparisons are those of the operators, so all of them are false of NaN. */
    @later implicit object IeeeOrdering extends DoubleOrdering {
      override def lt(x: Double, y: Double): Boolean = x < y
      override def gt(x: Double, y: Double): Boolean = y < x
      override def lteq(x: Double, y: Double): Boolean = x <= y
      override def gteq(x: Double, y: Double): Boolean = y <= x
      override def equiv(x: Double, y: Double): Boolean = x == y
    }
  }

  trait BigIntOrdering extends Ordering[BigInt] {
    def compare(x: BigInt, y: BigInt): Int = x.compare(y)
  }
  implicit object BigInt extends BigIntOrdering

  trait BigDecimalOrdering extends Ordering[BigDecimal] {
    def compare(x: BigDecimal, y: BigDecimal): Int = x.compare(y)
  }
  implicit object BigDecimal extends BigDecimalOrdering

  trait StringOrdering extends Ordering[String] {
    def compare(x: String, y: String): Int = x.compareTo(y)
  }
  implicit object String extends StringOrdering

  /** `None` comes first. */
  implicit def Option[T](implicit ord: Ordering[T]): Ordering[Option[T]] = new Ordering[Option[T]] {
    def compare(x: Option[T], y: Option[T]): Int =
      if (x.isDefined && y.isDefined) ord.compare(x.get, y.get) else Boolean.compare(x.isDefined, y.isDefined)
  }

  /** Lexicographic: a prefix comes before what it begins. */
  implicit def Iterable[T](implicit ord: Ordering[T]): Ordering[Iterable[T]] = new Ordering[Iterable[T]] {
    def compare(x: Iterable[T], y: Iterable[T]): Int = {
      val left = x.iterator
      val right = y.iterator
      var order = 0
      while (order == 0 && left.hasNext && right.hasNext) order = ord.compare(left.next(), right.next())
      if (order != 0) order else Boolean.compare(left.hasNext, right.hasNext)
    }
  }

  implicit def Tuple2[T1, T2](implicit ord1: Ordering[T1], ord2: Ordering[T2]): Ordering[(T1, T2)] =
    new Ordering[(T1, T2)] {
      def compare(x: (T1, T2), y: (T1, T2)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        order
      }
    }

  implicit def Tuple3[T1, T2, T3](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3]): Ordering[(T1, T2, T3)] =
    new Ordering[(T1, T2, T3)] {
      def compare(x: (T1, T2, T3), y: (T1, T2, T3)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        order
      }
    }

  implicit def Tuple4[T1, T2, T3, T4](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4]): Ordering[(T1, T2, T3,
          T4)] =
    new Ordering[(T1, T2, T3, T4)] {
      def compare(x: (T1, T2, T3, T4), y: (T1, T2, T3, T4)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        order
      }
    }

  implicit def Tuple5[T1, T2, T3, T4, T5](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4],
          ord5: Ordering[T5]): Ordering[(T1, T2, T3, T4, T5)] =
    new Ordering[(T1, T2, T3, T4, T5)] {
      def compare(x: (T1, T2, T3, T4, T5), y: (T1, T2, T3, T4, T5)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        if (order == 0) order = ord5.compare(x._5, y._5)
        order
      }
    }

  implicit def Tuple6[T1, T2, T3, T4, T5, T6](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5],
          ord6: Ordering[T6]): Ordering[(T1, T2, T3, T4, T5, T6)] =
    new Ordering[(T1, T2, T3, T4, T5, T6)] {
      def compare(x: (T1, T2, T3, T4, T5, T6), y: (T1, T2, T3, T4, T5, T6)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        if (order == 0) order = ord5.compare(x._5, y._5)
        if (order == 0) order = ord6.compare(x._6, y._6)
        order
      }
    }

  implicit def Tuple7[T1, T2, T3, T4, T5, T6, T7](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5],
          ord6: Ordering[T6], ord7: Ordering[T7]): Ordering[(T1, T2, T3, T4, T5, T6, T7)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7)] {
      def compare(x: (T1, T2, T3, T4, T5, T6, T7), y: (T1, T2, T3, T4, T5, T6, T7)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        if (order == 0) order = ord5.compare(x._5, y._5)
        if (order == 0) order = ord6.compare(x._6, y._6)
        if (order == 0) order = ord7.compare(x._7, y._7)
        order
      }
    }

  implicit def Tuple8[T1, T2, T3, T4, T5, T6, T7, T8](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5],
          ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8]): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)] {
      def compare(x: (T1, T2, T3, T4, T5, T6, T7, T8), y: (T1, T2, T3, T4, T5, T6, T7, T8)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        if (order == 0) order = ord5.compare(x._5, y._5)
        if (order == 0) order = ord6.compare(x._6, y._6)
        if (order == 0) order = ord7.compare(x._7, y._7)
        if (order == 0) order = ord8.compare(x._8, y._8)
        order
      }
    }

  implicit def Tuple9[T1, T2, T3, T4, T5, T6, T7, T8, T9](
      implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5],
          ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8], ord9: Ordering[T9]): Ordering[(T1, T2, T3, T4,
          T5, T6, T7, T8, T9)] =
    new Ordering[(T1, T2, T3, T4, T5, T6, T7, T8, T9)] {
      def compare(x: (T1, T2, T3, T4, T5, T6, T7, T8, T9), y: (T1, T2, T3, T4, T5, T6, T7, T8, T9)): Int = {
        var order = ord1.compare(x._1, y._1)
        if (order == 0) order = ord2.compare(x._2, y._2)
        if (order == 0) order = ord3.compare(x._3, y._3)
        if (order == 0) order = ord4.compare(x._4, y._4)
        if (order == 0) order = ord5.compare(x._5, y._5)
        if (order == 0) order = ord6.compare(x._6, y._6)
        if (order == 0) order = ord7.compare(x._7, y._7)
        if (order == 0) order = ord8.compare(x._8, y._8)
        if (order == 0) order = ord9.compare(x._9, y._9)
        order
      }
    }

  @later def comparatorToOrdering[T](implicit comparator: java.util.Comparator[T]): Ordering[T] = new Ordering[T] {
    def compare(x: T, y: T): Int = comparator.compare(x, y)
  }

  @later object Implicits {
    implicit def infixOrderingOps[T](x: T)(implicit ord: Ordering[T]): Ordering[T]#Ops = ord.mkOrderingOps(x)

    implicit def seqOrdering[CC[X] <: Seq[X], T](implicit ord: Ordering[T]): Ordering[CC[T]] =
      Iterable(ord).on[CC[T]](xs => xs)
  }
}
