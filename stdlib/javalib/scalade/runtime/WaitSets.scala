package scalade.runtime

import java.lang.Math

object Timeouts {
  /** A checked time limit in nanoseconds, cut to a century so that deadlines do not overflow. */
  def of(milliseconds: Long, nanoseconds: Int): Long = {
    if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative")
    if (nanoseconds < 0 || nanoseconds > 999999) throw new IllegalArgumentException("nanosecond timeout value out of range")
    Math.min(milliseconds, 100L * 365 * 24 * 3600 * 1000) * 1000000L + nanoseconds
  }
}

/** The threads that are in `wait`, in queues that monitors share by their identity hashes. */
object WaitSets {
  private final class Waiter(val monitor: AnyRef, val thread: Thread) {
    @volatile var notified: Boolean = false
    var next: Waiter = _
  }

  /** Each queue is a head that also serves as its lock. */
  private[this] val queues: Array[Waiter] = {
    val heads = new Array[Waiter](64)
    var i = 0
    while (i < heads.length) {
      heads(i) = new Waiter(null, null)
      i += 1
    }
    heads
  }

  private def queueOf(monitor: AnyRef): Waiter = {
    if (!Native.holdsMonitor(monitor)) throw new IllegalMonitorStateException("current thread is not owner")
    queues(Native.identityHash(monitor) & queues.length - 1)
  }

  /** The entry that `waiter` follows, or the last one. */
  private def before(queue: Waiter, waiter: Waiter): Waiter = {
    var entry = queue
    while ((entry.next ne null) && (entry.next ne waiter)) entry = entry.next
    entry
  }

  /** Waits without a limit if `nanoseconds` is 0. */
  def await(monitor: AnyRef, nanoseconds: Long): Unit = {
    val queue = queueOf(monitor)
    if (Thread.interrupted()) throw new InterruptedException
    val waiter = new Waiter(monitor, Thread.currentThread())
    queue.synchronized { before(queue, null).next = waiter }
    Native.suspendMonitor(monitor)
    val deadline = System.nanoTime() + nanoseconds
    var left = nanoseconds
    while (!waiter.notified && !waiter.thread.isInterrupted() && (nanoseconds == 0 || left > 0)) {
      waiter.thread.doze(if (nanoseconds == 0) 0L else left)
      if (nanoseconds != 0) left = deadline - System.nanoTime()
    }
    Native.resumeMonitor(monitor)
    if (!waiter.notified) {
      queue.synchronized { before(queue, waiter).next = waiter.next }
      if (Thread.interrupted()) throw new InterruptedException
    }
  }

  def wake(monitor: AnyRef, all: Boolean): Unit = {
    var entry = queueOf(monitor)
    entry.synchronized {
      var more = true
      while (more && (entry.next ne null)) {
        val waiter = entry.next
        if (waiter.monitor eq monitor) {
          entry.next = waiter.next
          waiter.notified = true
          waiter.thread.rouse()
          more = all
        } else entry = waiter
      }
    }
  }
}
