package scala.later

import scala.annotation.later
import scala.collection.{BitSet, BitSetLike, MapLike, SortedMap, SortedMapLike, SortedSet, SortedSetLike}
import scala.collection.generic.{BitSetFactory, GenericCompanion, MapFactory, SortedMapFactory, SortedSetFactory}
import scala.collection.generic.CanBuildFrom
import scala.collection.immutable.NumericRange
import scala.collection.mutable.Builder

@later final class CompanionOps[CC[X] <: Traversable[X]](companion: GenericCompanion[CC]) {
  def from[A](source: TraversableOnce[A]): CC[A] = (companion.newBuilder[A] ++= source).result()
  def unfold[A, S](init: S)(f: S => Option[(A, S)]): CC[A] = from(Iterator.unfold(init)(f))
  def fill[A](n: Int)(elem: => A): CC[A] = from(Iterator.fill(n)(elem))
  def tabulate[A](n: Int)(f: Int => A): CC[A] = from(Iterator.tabulate(n)(f))
  def iterate[A](start: A, len: Int)(f: A => A): CC[A] = from(Iterator.iterate(start)(f).take(len))
  def concat[A](parts: Traversable[A]*): CC[A] = from(parts.iterator.flatMap(_.toIterator))
  def range[A](start: A, end: A)(implicit num: Integral[A]): CC[A] = range(start, end, num.one)(num)
  def range[A](start: A, end: A, step: A)(implicit num: Integral[A]): CC[A] = from(NumericRange(start, end, step)(num))
}

@later final class MapCompanionOps[CC[K, V] <: scala.collection.Map[K, V] with MapLike[K, V, CC[K, V]]](
    companion: MapFactory[CC]) {
  def from[K, V](source: TraversableOnce[(K, V)]): CC[K, V] = (companion.newBuilder[K, V] ++= source).result()
}

@later final class SortedSetCompanionOps[CC[A] <: SortedSet[A] with SortedSetLike[A, CC[A]]](
    companion: SortedSetFactory[CC]) {
  def from[A](source: TraversableOnce[A])(implicit ord: Ordering[A]): CC[A] =
    (companion.newBuilder[A](ord) ++= source).result()

  def fill[A](n: Int)(elem: => A)(implicit ord: Ordering[A]): CC[A] = from(Iterator.fill(n)(elem))(ord)
  def tabulate[A](n: Int)(f: Int => A)(implicit ord: Ordering[A]): CC[A] = from(Iterator.tabulate(n)(f))(ord)
  def unfold[A, S](init: S)(f: S => Option[(A, S)])(implicit ord: Ordering[A]): CC[A] =
    from(Iterator.unfold(init)(f))(ord)
}

@later final class SortedMapCompanionOps[CC[K, V] <: SortedMap[K, V] with SortedMapLike[K, V, CC[K, V]]](
    companion: SortedMapFactory[CC]) {
  def from[K, V](source: TraversableOnce[(K, V)])(implicit ord: Ordering[K]): CC[K, V] =
    (companion.newBuilder[K, V](ord) ++= source).result()
}

@later final class BitSetCompanionOps[C <: BitSet with BitSetLike[C]](companion: BitSetFactory[C]) {
  def fromSpecific(source: TraversableOnce[Int]): C = (companion.newBuilder ++= source).result()

  def fromBitMask(words: Array[Long]): C = fromSpecific(new scala.collection.mutable.BitSet(words))
}

@later object IteratorCompanionOps {
  def empty[A]: Iterator[A] = Iterator.empty
  def iterate[A](start: A, len: Int)(f: A => A): Iterator[A] = Iterator.iterate(start)(f).take(len)
}

@later final class BuildFromOps[From, A, C](bf: CanBuildFrom[From, A, C]) {
  def newBuilder(from: From): Builder[A, C] = bf(from)
  def fromSpecific(from: From)(elems: TraversableOnce[A]): C = (bf(from) ++= elems).result()
}
