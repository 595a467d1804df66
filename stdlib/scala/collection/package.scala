package scala

import scala.annotation.later
import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.Builder

package object collection {
  /** Lets the expected type, and not the receiver, choose what an operation builds. */
  def breakOut[From, T, To](implicit b: CanBuildFrom[Nothing, T, To]): CanBuildFrom[From, T, To] =
    new CanBuildFrom[From, T, To] {
      def apply(from: From): Builder[T, To] = b.apply()
      def apply(): Builder[T, To] = b.apply()
    }

  @later type IterableOnce[+A] = TraversableOnce[A]
  @later type GenTraversableOnce[+A] = TraversableOnce[A]
  @later type GenTraversable[+A] = Traversable[A]
  @later type GenIterable[+A] = Iterable[A]
  @later type GenSeq[+A] = Seq[A]
  @later type GenSet[A] = Set[A]
  @later type GenMap[K, +V] = Map[K, V]
  @later type BuildFrom[-From, -A, +C] = CanBuildFrom[From, A, C]
  @later type ArrayOps[A] = mutable.ArrayOps[A]
  @later type StringOps = immutable.StringOps
  @later type View[+A] = IterableView[A, Any]
  @later type IndexedSeqView[+A] = SeqView[A, Any]
  @later type MapView[K, +V] = Map[K, V]
}
