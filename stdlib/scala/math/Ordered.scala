package scala.math

/** A value with one natural total order. */
trait Ordered[A] extends java.lang.Comparable[A] {
  /** Negative, zero or positive as this value is less than, equal to or greater than `that`. */
  def compare(that: A): Int

  def <(that: A): Boolean = compare(that) < 0
  def >(that: A): Boolean = compare(that) > 0
  def <=(that: A): Boolean = compare(that) <= 0
  def >=(that: A): Boolean = compare(that) >= 0
  def compareTo(that: A): Int = compare(that)
}

object Ordered {
  implicit def orderingToOrdered[T](x: T)(implicit ord: Ordering[T]): Ordered[T] = new Ordered[T] {
    def compare(that: T): Int = ord.compare(x, that)
  }
}

/** A value with a natural order in which some pairs are not comparable. */
trait PartiallyOrdered[+A] {
  def tryCompareTo[B >: A <% PartiallyOrdered[B]](that: B): Option[Int]

  def <[B >: A <% PartiallyOrdered[B]](that: B): Boolean = tryCompareTo[B](that).exists(_ < 0)
  def >[B >: A <% PartiallyOrdered[B]](that: B): Boolean = tryCompareTo[B](that).exists(_ > 0)
  def <=[B >: A <% PartiallyOrdered[B]](that: B): Boolean = tryCompareTo[B](that).exists(_ <= 0)
  def >=[B >: A <% PartiallyOrdered[B]](that: B): Boolean = tryCompareTo[B](that).exists(_ >= 0)
}
