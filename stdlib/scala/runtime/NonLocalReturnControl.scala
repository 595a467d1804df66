package scala.runtime

import scala.util.control.ControlThrowable

/** Carries the value of a `return` out of a closure, to the call of the method that `key` identifies (SLS 6.20). */
final class NonLocalReturnControl[T](val key: AnyRef, val value: T) extends Throwable with ControlThrowable
