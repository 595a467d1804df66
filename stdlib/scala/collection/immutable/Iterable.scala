package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, TraversableFactory}
import mutable.{Builder, ListBuffer}

trait Iterable[+A] extends Traversable[A] with scala.collection.Iterable[A]
    with GenericTraversableTemplate[A, Iterable] with IterableLike[A, Iterable[A]] {
  override def companion: GenericCompanion[Iterable] = Iterable
}

object Iterable extends TraversableFactory[Iterable] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Iterable[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Iterable[A]] = new ListBuffer[A]
}
