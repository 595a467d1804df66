package scala.collection

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, SetFactory}
import mutable.Builder

trait Set[A] extends (A => Boolean) with Iterable[A] with GenericSetTemplate[A, Set] with SetLike[A, Set[A]] {
  override def companion: GenericCompanion[Set] = Set
}

object Set extends SetFactory[Set] {
  def newBuilder[A]: Builder[A, immutable.Set[A]] = immutable.Set.newBuilder[A]
  override def empty[A]: Set[A] = immutable.Set.empty[A]
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Set[A]] = setCanBuildFrom[A]
}
