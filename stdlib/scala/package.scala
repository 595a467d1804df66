import scala.annotation.later

/** Names that every file sees without an import. */
package object scala extends scala.TupleFactories {
  type Throwable = java.lang.Throwable
  type Exception = java.lang.Exception
  type Error = java.lang.Error
  type RuntimeException = java.lang.RuntimeException
  type NullPointerException = java.lang.NullPointerException
  type ClassCastException = java.lang.ClassCastException
  type IndexOutOfBoundsException = java.lang.IndexOutOfBoundsException
  type ArrayIndexOutOfBoundsException = java.lang.ArrayIndexOutOfBoundsException
  type StringIndexOutOfBoundsException = java.lang.StringIndexOutOfBoundsException
  type UnsupportedOperationException = java.lang.UnsupportedOperationException
  type IllegalArgumentException = java.lang.IllegalArgumentException
  type NoSuchElementException = java.util.NoSuchElementException
  type NumberFormatException = java.lang.NumberFormatException
  type AbstractMethodError = java.lang.AbstractMethodError

  // A `val` whose type is the singleton type of a static object needs no field, so this object has no state.
  type TraversableOnce[+A] = scala.collection.TraversableOnce[A]
  type Traversable[+A] = scala.collection.Traversable[A]
  val Traversable: scala.collection.Traversable.type = scala.collection.Traversable
  type Iterable[+A] = scala.collection.Iterable[A]
  val Iterable: scala.collection.Iterable.type = scala.collection.Iterable
  type Seq[+A] = scala.collection.Seq[A]
  val Seq: scala.collection.Seq.type = scala.collection.Seq
  type IndexedSeq[+A] = scala.collection.IndexedSeq[A]
  val IndexedSeq: scala.collection.IndexedSeq.type = scala.collection.IndexedSeq
  type Iterator[+A] = scala.collection.Iterator[A]
  val Iterator: scala.collection.Iterator.type = scala.collection.Iterator
  type BufferedIterator[+A] = scala.collection.BufferedIterator[A]
  type List[+A] = scala.collection.immutable.List[A]
  val List: scala.collection.immutable.List.type = scala.collection.immutable.List
  val Nil: scala.collection.immutable.Nil.type = scala.collection.immutable.Nil
  type ::[A] = scala.collection.immutable.::[A]
  val :: : scala.collection.immutable.::.type = scala.collection.immutable.::
  type Stream[+A] = scala.collection.immutable.Stream[A]
  val Stream: scala.collection.immutable.Stream.type = scala.collection.immutable.Stream
  val #:: : scala.collection.immutable.Stream.#::.type = scala.collection.immutable.Stream.#::
  type Vector[+A] = scala.collection.immutable.Vector[A]
  val Vector: scala.collection.immutable.Vector.type = scala.collection.immutable.Vector
  type StringBuilder = scala.collection.mutable.StringBuilder
  type Range = scala.collection.immutable.Range
  val Range: scala.collection.immutable.Range.type = scala.collection.immutable.Range

  type BigDecimal = scala.math.BigDecimal
  val BigDecimal: scala.math.BigDecimal.type = scala.math.BigDecimal
  type BigInt = scala.math.BigInt
  val BigInt: scala.math.BigInt.type = scala.math.BigInt
  type Equiv[T] = scala.math.Equiv[T]
  type Fractional[T] = scala.math.Fractional[T]
  type Integral[T] = scala.math.Integral[T]
  type Numeric[T] = scala.math.Numeric[T]
  val Numeric: scala.math.Numeric.type = scala.math.Numeric
  type Ordered[T] = scala.math.Ordered[T]
  val Ordered: scala.math.Ordered.type = scala.math.Ordered
  type Ordering[T] = scala.math.Ordering[T]
  val Ordering: scala.math.Ordering.type = scala.math.Ordering
  type PartialOrdering[T] = scala.math.PartialOrdering[T]
  type PartiallyOrdered[T] = scala.math.PartiallyOrdered[T]

  def currentThread: java.lang.Thread = java.lang.Thread.currentThread()

  type Integer = java.lang.Integer
  type Character = java.lang.Character
  @deprecated("use Iterable") type Collection[+A] = scala.collection.Iterable[A]
  @deprecated("use Iterable") val Collection: scala.collection.Iterable.type = scala.collection.Iterable
  @deprecated("use Seq") type Sequence[+A] = scala.collection.Seq[A]
  @deprecated("use Seq") val Sequence: scala.collection.Seq.type = scala.collection.Seq
  @deprecated("use IndexedSeq") type RandomAccessSeq[+A] = scala.collection.IndexedSeq[A]
  @deprecated("use IndexedSeq") val RandomAccessSeq: scala.collection.IndexedSeq.type = scala.collection.IndexedSeq

  @later type IterableOnce[+A] = scala.collection.TraversableOnce[A]
  @later type Serializable = java.io.Serializable
  @later type LazyList[+A] = scala.collection.immutable.LazyList[A]
  @later val LazyList: scala.collection.immutable.LazyList.type = scala.collection.immutable.LazyList
  @later val StringBuilder: scala.collection.mutable.StringBuilder.type = scala.collection.mutable.StringBuilder
  @later val +: : scala.collection.+:.type = scala.collection.+:
  @later val :+ : scala.collection.:+.type = scala.collection.:+
  @later val Integral: scala.math.Integral.type = scala.math.Integral
  @later val Fractional: scala.math.Fractional.type = scala.math.Fractional
}
