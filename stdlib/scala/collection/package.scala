package scala

import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.Builder

package object collection {
  /** Lets the expected type, and not the receiver, choose what an operation builds. */
  def breakOut[From, T, To](implicit b: CanBuildFrom[Nothing, T, To]): CanBuildFrom[From, T, To] =
    new CanBuildFrom[From, T, To] {
      def apply(from: From): Builder[T, To] = b.apply()
      def apply(): Builder[T, To] = b.apply()
    }
}
