package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}

trait Traversable[A] extends scala.collection.Traversable[A] with GenericTraversableTemplate[A, Traversable]
    with TraversableLike[A, Traversable[A]] with Mutable {
  override def companion: GenericCompanion[Traversable] = Traversable
}

object Traversable extends TraversableFactory[Traversable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Traversable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Traversable[A]] = new ArrayBuffer[A]
}
