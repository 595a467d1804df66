package scala

import scala.annotation.{implicitNotFound, later}

/** A missing member of such a value is a call of `selectDynamic`, `updateDynamic`, `applyDynamic` or `applyDynamicNamed`. */
@later trait Dynamic extends Any

/** The only value of a singleton type, which the compiler supplies. */
@implicitNotFound("`${T}` is not a singleton type, so it has no single value")
@later final class ValueOf[T](val value: T)

/** The features that later compilers want to be asked for. All of them are always on. */
@later object language {
  final val dynamics = true
  final val existentials = true
  final val higherKinds = true
  final val implicitConversions = true
  final val postfixOps = true
  final val reflectiveCalls = true
}
