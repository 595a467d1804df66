package scala

import scala.annotation.later

/** Thrown when no case of a match applies. */
final class MatchError(msg: String) extends RuntimeException(msg) {
  def this(obj: Any) = this("" + obj)
}

final class UninitializedError extends RuntimeException("uninitialized value")

final case class UninitializedFieldError(msg: String) extends RuntimeException(msg) {
  def this(obj: Any) = this("" + obj)
}

@deprecated("throw an exception of your own")
final class NotDefinedError(msg: String) extends Error("not defined: " + msg)

/** Thrown by `???`. */
@later final class NotImplementedError(message: String) extends Error(message) {
  def this() = this("an implementation is missing")
}
