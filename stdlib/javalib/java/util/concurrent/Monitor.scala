package java.util.concurrent

/** The lock and the waiting of the classes in this package. It is private to each, so that users' `synchronized` cannot
 *  interfere.
 */
private[java] final class Monitor extends java.io.Serializable {
  @transient private[this] var waiters = 0

  /** Changes state that others may be waiting for. */
  def update[A](change: => A): A = synchronized {
    if (waiters > 0) notifyAll()
    change
  }

  /** With the monitor held, waits until `ready`. False if the time runs out first. */
  def await(nanos: Long)(ready: => Boolean): Boolean = {
    if (Thread.interrupted()) throw new InterruptedException()
    val start = if (nanos == Monitor.Forever) 0L else System.nanoTime()
    while (!ready) {
      val left = if (nanos == Monitor.Forever) nanos else nanos - (System.nanoTime() - start)
      if (nanos <= 0 || left <= 0) return false
      pause(left)
    }
    true
  }

  /** Waits once, until an update or for some time. */
  def pause(nanos: Long): Unit = {
    waiters += 1
    try {
      if (nanos == Monitor.Forever) wait() else TimeUnit.NANOSECONDS.timedWait(this, nanos)
    } finally { waiters -= 1 }
  }

  def waiting: Int = synchronized(waiters)
}

private[java] object Monitor {
  final val Forever = 0x7fffffffffffffffL

  /** Repeats a wait that is interrupted, and sets the thread's flag again afterwards. */
  def uninterruptibly(blocking: => Unit): Unit = {
    var interrupted, done = false
    while (!done) try { blocking; done = true } catch { case _: InterruptedException => interrupted = true }
    if (interrupted) Thread.currentThread().interrupt()
  }
}
