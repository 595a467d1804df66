package scala.collection

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}
import mutable.{Builder, ListBuffer}

/** A collection that can hand each of its elements to a function. */
trait Traversable[+A] extends TraversableLike[A, Traversable[A]] with GenericTraversableTemplate[A, Traversable] {
  def companion: GenericCompanion[Traversable] = Traversable
}

object Traversable extends TraversableFactory[Traversable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Traversable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Traversable[A]] = new ListBuffer[A]
}
