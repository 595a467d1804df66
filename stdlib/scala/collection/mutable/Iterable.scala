package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}

trait Iterable[A] extends Traversable[A] with scala.collection.Iterable[A]
    with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]] {
  override def companion: GenericCompanion[Iterable] = Iterable
}

object Iterable extends TraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Iterable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Iterable[A]] = new ArrayBuffer[A]
}
