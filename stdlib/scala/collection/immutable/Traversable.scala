package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}
import mutable.{Builder, ListBuffer}

trait Traversable[+A] extends scala.collection.Traversable[A] with GenericTraversableTemplate[A, Traversable]
    with TraversableLike[A, Traversable[A]] with Immutable {
  override def companion: GenericCompanion[Traversable] = Traversable
}

object Traversable extends TraversableFactory[Traversable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Traversable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Traversable[A]] = new ListBuffer[A]
}
