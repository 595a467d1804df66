package java.util

import java.util.concurrent.{Future, RejectedExecutionException, ScheduledThreadPoolExecutor, ThreadFactory, TimeUnit}
import java.util.concurrent.atomic.AtomicInteger

abstract class TimerTask protected () extends Runnable {
  private[this] var planned: Future[AnyRef] = null
  private[this] var cancelled = false

  def cancel(): Boolean = synchronized {
    cancelled = true
    (planned ne null) && planned.cancel(false)
  }

  private[util] def plan(schedule: => Future[AnyRef]): Unit = synchronized {
    if (cancelled || (planned ne null)) throw new IllegalStateException("Task already scheduled or cancelled")
    planned =
      try { schedule } catch {
        case _: RejectedExecutionException => throw new IllegalStateException("Timer already cancelled.")
      }
  }
}

class Timer(name: String, daemon: Boolean) {
  private[this] val executor = new ScheduledThreadPoolExecutor(1, new ThreadFactory {
    def newThread(task: Runnable): Thread = { val thread = new Thread(task, name); thread.setDaemon(daemon); thread }
  })

  def this(name: String) = this(name, false)
  def this(daemon: Boolean) = this("Timer-" + Timer.created.getAndIncrement(), daemon)
  def this() = this(false)

  def schedule(task: TimerTask, delay: Long): Unit =
    task.plan(executor.schedule(reporting(task), checked(delay), TimeUnit.MILLISECONDS))

  def schedule(task: TimerTask, delay: Long, period: Long): Unit =
    task.plan(executor.scheduleWithFixedDelay(reporting(task), checked(delay), period, TimeUnit.MILLISECONDS))

  def scheduleAtFixedRate(task: TimerTask, delay: Long, period: Long): Unit =
    task.plan(executor.scheduleAtFixedRate(reporting(task), checked(delay), period, TimeUnit.MILLISECONDS))

  def schedule(task: TimerTask, time: Date): Unit = schedule(task, until(time))
  def schedule(task: TimerTask, time: Date, period: Long): Unit = schedule(task, until(time), period)

  def scheduleAtFixedRate(task: TimerTask, time: Date, period: Long): Unit =
    scheduleAtFixedRate(task, until(time), period)

  def cancel(): Unit = { executor.getQueue().clear(); executor.shutdown() }

  /** Cancelled tasks leave the queue at once. */
  def purge(): Int = 0

  private def checked(delay: Long): Long =
    if (delay < 0) throw new IllegalArgumentException("Negative delay.") else delay

  private def until(time: Date): Long = java.lang.Math.max(time.getTime() - System.currentTimeMillis(), 0L)

  /** A task that throws ends the timer, as an uncaught exception. */
  private def reporting(task: TimerTask): Runnable = new Runnable {
    def run(): Unit = try { task.run() } catch {
      case failure: Throwable =>
        cancel()
        Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure)
    }
  }
}

private object Timer {
  val created: AtomicInteger = new AtomicInteger()
}
