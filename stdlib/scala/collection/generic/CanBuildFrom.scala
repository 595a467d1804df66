package scala.collection
package generic

import mutable.Builder

/** Makes the builder with which an operation on a `From` collects `Elem`s into a `To`. */
trait CanBuildFrom[-From, -Elem, +To] {
  def apply(from: From): Builder[Elem, To]
  def apply(): Builder[Elem, To]
}

/** Builds a collection of the receiver's own kind. Collections test for this class to bypass the builder. */
private[collection] final class SameKind(fallback: GenericCompanion[Traversable])
    extends CanBuildFrom[Traversable[Any], Any, Traversable[Any]] {
  def apply(from: Traversable[Any]): Builder[Any, Traversable[Any]] = from.genericBuilder[Any]
  def apply(): Builder[Any, Traversable[Any]] = fallback.newBuilder[Any]
}

/** Builds the same kind of collection whatever the receiver is. */
private[collection] abstract class FixedKind[-Elem, +To] extends CanBuildFrom[Any, Elem, To] {
  final def apply(from: Any): Builder[Elem, To] = apply()
}
