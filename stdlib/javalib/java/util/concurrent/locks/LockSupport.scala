package java.util.concurrent.locks

import java.lang.Math
import scalade.runtime.{Native, Timeouts}

object LockSupport {
  def unpark(thread: Thread): Unit = if (thread ne null) Native.unpark(thread.permit)

  private def parkFor(nanoseconds: Long): Unit = {
    val thread = Thread.currentThread()
    if (!thread.isInterrupted()) thread.park(thread.permit, nanoseconds)
  }

  def park(): Unit = parkFor(0L)
  def park(blocker: AnyRef): Unit = park()
  def parkNanos(nanoseconds: Long): Unit = if (nanoseconds > 0) parkFor(nanoseconds)
  def parkNanos(blocker: AnyRef, nanoseconds: Long): Unit = parkNanos(nanoseconds)
  def parkUntil(deadline: Long): Unit = parkNanos(Timeouts.of(Math.max(deadline - System.currentTimeMillis(), 0L), 0))
  def parkUntil(blocker: AnyRef, deadline: Long): Unit = parkUntil(deadline)
}
