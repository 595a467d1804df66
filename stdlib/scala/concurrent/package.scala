package scala

import scala.annotation.later

package object concurrent {
  @later type ExecutionException = java.util.concurrent.ExecutionException
  @later type CancellationException = java.util.concurrent.CancellationException
  @later type TimeoutException = java.util.concurrent.TimeoutException

  /** Marks code that may wait for long, so that the global context can run another thread meanwhile. */
  @later def blocking[T](body: => T): T = Thread.currentThread match {
    case worker: scala.concurrent.WorkerPool#Worker => worker.replacedDuring(body)
    case _ => body
  }
}
