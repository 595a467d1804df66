package scala.later

import scala.annotation.later
import scala.collection.immutable

/** Conversions to the types that later versions give a value from the start.
  *
  * There `Seq` means `immutable.Seq`, and the keys of an immutable map are an immutable set. The evidence keeps a
  * collection that is known to be mutable from passing for an immutable one, and the bare `S` makes these the least
  * specific views, which no other has to compete with.
  */
@later trait KindViews {
  implicit def laterKeySet[A, S](keys: S)(implicit plain: S =:= scala.collection.Set[A]): Set[A] =
    plain(keys) match {
      case fixed: immutable.Set[_] => fixed.asInstanceOf[Set[A]]
      case other => other.toSet[A]
    }

  implicit def laterImmutableSeq[A, S](xs: S)(implicit plain: S =:= Seq[A]): immutable.Seq[A] = plain(xs) match {
    case fixed: immutable.Seq[_] => fixed.asInstanceOf[immutable.Seq[A]]
    case other => other.toIndexedSeq[A]
  }

  implicit def laterIndexedSeq[A, S](xs: S)(implicit plain: S =:= IndexedSeq[A]): immutable.IndexedSeq[A] =
    plain(xs) match {
      case fixed: immutable.IndexedSeq[_] => fixed.asInstanceOf[immutable.IndexedSeq[A]]
      case other => other.toIndexedSeq[A]
    }

  /** An `IterableOnce` that is not known to be more has the transformations of its iterator. */
  implicit def laterSinglePass[A, S](xs: S)(implicit plain: S =:= TraversableOnce[A]): SinglePassOps[A] =
    new SinglePassOps(plain(xs).toIterator)

  /** For `xs.flatMap(ys.lift)`: later versions count an option as a collection. */
  implicit def laterOptional[A, B](f: A => Option[B]): A => Traversable[B] = f(_).toList
}
