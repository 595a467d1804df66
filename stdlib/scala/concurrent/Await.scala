package scala.concurrent

import scala.annotation.later
import scala.concurrent.duration.Duration

/** Only `Await` has one, so that all waiting goes through it. */
@later sealed trait CanAwait

@later trait Awaitable[+T] {
  def ready(atMost: Duration)(implicit permit: CanAwait): this.type
  def result(atMost: Duration)(implicit permit: CanAwait): T
}

/** Blocks the current thread until a future is complete, or throws a `TimeoutException`. */
@later object Await {
  private object Permit extends CanAwait

  def ready[T <: Awaitable[Any]](awaitable: T, atMost: Duration): T = {
    blocking(awaitable.ready(atMost)(Permit))
    awaitable
  }

  def result[T](awaitable: Awaitable[T], atMost: Duration): T = blocking(awaitable.result(atMost)(Permit))
}
