package scala.collection

import java.util.Arrays

/** Sorts numbers in their natural order without boxes. Equal numbers are alike, so the sort need not be stable. */
private[collection] object NumberSort {
  /** Fewer elements are not worth another array. */
  private final val Few = 24

  /** Sorts an array of primitives in place, if `order` is their natural one. Returns whether it did. */
  def sortedPrimitives(array: AnyRef, order: AnyRef): Boolean = array match {
    case ints: Array[Int] if order eq Ordering.Int => Arrays.sort(ints); true
    case longs: Array[Long] if order eq Ordering.Long => Arrays.sort(longs); true
    case doubles: Array[Double] if order eq Ordering.Double => Arrays.sort(doubles); true
    case _ => false
  }

  /** The same for boxes. */
  def sortedBoxes(slots: Array[AnyRef], order: AnyRef): Boolean = slots.length > Few && {
    if (order eq Ordering.Int) through(new Array[Int](slots.length), slots, order)
    else if (order eq Ordering.Long) through(new Array[Long](slots.length), slots, order)
    else (order eq Ordering.Double) && through(new Array[Double](slots.length), slots, order)
  }

  private def through(numbers: AnyRef, slots: Array[AnyRef], order: AnyRef): Boolean = {
    Array.copy(slots, 0, numbers, 0, slots.length)
    sortedPrimitives(numbers, order) && { Array.copy(numbers, 0, slots, 0, slots.length); true }
  }

  /** The same for elements whose keys are `Int`s. Each key carries its position, which keeps equal ones in order. */
  def sortedByKey[A](slots: Array[AnyRef], key: A => Any, order: AnyRef): Boolean =
    (order eq Ordering.Int) && slots.length > Few && {
      val elems = slots.clone()
      val keys = new Array[Long](elems.length)
      var i = 0
      while (i < keys.length) { keys(i) = key(elems(i).asInstanceOf[A]).asInstanceOf[Int].toLong << 32 | i; i += 1 }
      Arrays.sort(keys)
      while (i > 0) { i -= 1; slots(i) = elems(keys(i).toInt) }
      true
    }
}
