package java.util.concurrent

import java.util.{ArrayList, Collections, List, Objects}

trait RejectedExecutionHandler {
  def rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): Unit
}

class ThreadPoolExecutor(
  private[this] var coreSize: Int, private[this] var maximumSize: Int, keepAlive: Long, unit: TimeUnit,
                         queue: BlockingQueue[Runnable], private[this] var factory: ThreadFactory,
                         private[this] var handler: RejectedExecutionHandler) extends AbstractExecutorService {
  if (coreSize < 0 || maximumSize <= 0 || maximumSize < coreSize || keepAlive < 0) throw new IllegalArgumentException()
  if ((queue eq null) || (factory eq null) || (handler eq null)) throw new NullPointerException()

  /** Guards all the state of the pool. */
  private[concurrent] final val monitor: Monitor = new Monitor
  private[this] val workers = new ArrayList[Worker]()
  private[this] var keepAliveNanos = unit.toNanos(keepAlive)
  private[this] var coreTimesOut, shuttingDown, stopping, finished = false
  private[this] var largestSize = 0
  private[this] var completed = 0L

  def this(core: Int, maximum: Int, keepAlive: Long, unit: TimeUnit, queue: BlockingQueue[Runnable],
      factory: ThreadFactory) =
    this(core, maximum, keepAlive, unit, queue, factory, new ThreadPoolExecutor.AbortPolicy)

  def this(core: Int, maximum: Int, keepAlive: Long, unit: TimeUnit, queue: BlockingQueue[Runnable],
      handler: RejectedExecutionHandler) =
    this(core, maximum, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler)

  def this(core: Int, maximum: Int, keepAlive: Long, unit: TimeUnit, queue: BlockingQueue[Runnable]) =
    this(core, maximum, keepAlive, unit, queue, Executors.defaultThreadFactory())

  protected def beforeExecute(thread: Thread, task: Runnable): Unit = ()
  protected def afterExecute(task: Runnable, failure: Throwable): Unit = ()
  protected def terminated(): Unit = ()

  /** Prefers a new core thread, then the queue, then a further thread. */
  def execute(task: Runnable): Unit = {
    Objects.requireNonNull(task)
    rejectUnless(task)(hire(task, coreSize) || enqueue(task) || hire(task, maximumSize))
  }

  private[concurrent] final def rejectUnless(task: Runnable)(accept: => Boolean): Unit =
    if (!monitor.synchronized(!shuttingDown && accept)) handler.rejectedExecution(task, this)

  private[concurrent] final def enqueue(task: Runnable): Boolean = queue.offer(task) && { hire(null, 1); true }

  def shutdown(): Unit = monitor.synchronized { shuttingDown = true; review() }
  def isShutdown(): Boolean = monitor.synchronized(shuttingDown)
  def isTerminating(): Boolean = isShutdown() && !isTerminated()
  def isTerminated(): Boolean = monitor.synchronized(finished)

  def awaitTermination(timeout: Long, unit: TimeUnit): Boolean =
    monitor.synchronized(finished || monitor.await(unit.toNanos(timeout))(finished))

  def shutdownNow(): List[Runnable] = monitor.synchronized {
    val abandoned = new ArrayList[Runnable]()
    shuttingDown = true
    stopping = true
    queue.drainTo(abandoned)
    review()
    abandoned
  }

  def getQueue(): BlockingQueue[Runnable] = queue

  def remove(task: Runnable): Boolean =
    monitor.synchronized(try { queue.remove(task) } finally { if (shuttingDown) review() })

  def getCorePoolSize(): Int = coreSize
  def getMaximumPoolSize(): Int = maximumSize
  def getKeepAliveTime(unit: TimeUnit): Long = unit.convert(keepAliveNanos, TimeUnit.NANOSECONDS)
  def getThreadFactory(): ThreadFactory = factory
  def getRejectedExecutionHandler(): RejectedExecutionHandler = handler
  def allowsCoreThreadTimeOut(): Boolean = coreTimesOut
  def getPoolSize(): Int = monitor.synchronized(workers.size())
  def getLargestPoolSize(): Int = monitor.synchronized(largestSize)
  def getCompletedTaskCount(): Long = monitor.synchronized(completed)
  def getTaskCount(): Long = monitor.synchronized(completed + getActiveCount() + queue.size())

  def getActiveCount(): Int = monitor.synchronized {
    var count = 0
    Collections.each(workers)(worker => if (worker.busy) count += 1)
    count
  }

  def setThreadFactory(newFactory: ThreadFactory): Unit = factory = Objects.requireNonNull(newFactory)

  def setRejectedExecutionHandler(newHandler: RejectedExecutionHandler): Unit =
    handler = Objects.requireNonNull(newHandler)

  def setMaximumPoolSize(size: Int): Unit = configure(size > 0 && size >= coreSize)(maximumSize = size)
  def setKeepAliveTime(time: Long, unit: TimeUnit): Unit = configure(time >= 0)(keepAliveNanos = unit.toNanos(time))
  def allowCoreThreadTimeOut(on: Boolean): Unit = configure(!on || keepAliveNanos > 0)(coreTimesOut = on)
  def prestartCoreThread(): Boolean = monitor.synchronized(!shuttingDown && hire(null, coreSize))
  def prestartAllCoreThreads(): Int = if (prestartCoreThread()) 1 + prestartAllCoreThreads() else 0

  def setCorePoolSize(size: Int): Unit = configure(size >= 0 && size <= maximumSize) {
    coreSize = size
    java.util.Arrays.forRange(0, queue.size())(_ => hire(null, size))
  }

  override def toString(): String = monitor.synchronized {
    super.toString() + "[" + (if (finished) "Terminated" else if (shuttingDown) "Shutting down" else "Running") +
      ", pool size = " + getPoolSize() +
      ", active threads = " + getActiveCount() + ", queued tasks = " + queue.size() + ", completed tasks = " +
        completed + "]"
  }

  private def configure(valid: Boolean)(change: => Unit): Unit =
    if (valid) monitor.synchronized { change; review() } else throw new IllegalArgumentException()

  // With the monitor held

  private def hire(first: Runnable, limit: Int): Boolean = workers.size() < limit && {
    val worker = new Worker(first)
    (worker.thread ne null) && {
      worker.thread.start()
      workers.add(worker)
      largestSize = java.lang.Math.max(largestSize, workers.size())
      true
    }
  }

  /** Wakes the idle workers to look at the state again, and finishes if nothing is left to do. */
  private def review(): Unit = {
    Collections.each(workers)(worker => if (stopping || !worker.busy) worker.thread.interrupt())
    if (shuttingDown && !finished && workers.isEmpty() && queue.isEmpty()) try { terminated() } finally {
      monitor.update(finished = true)
    }
  }

  private def isSurplus: Boolean = coreTimesOut || workers.size() > coreSize

  private def retire(worker: Worker, failed: Boolean): Unit = {
    workers.remove(worker)
    if (!stopping) hire(null, if (failed) maximumSize else if (queue.isEmpty()) 0 else 1)
    if (shuttingDown) review()
  }

  // In a worker's thread

  /** Null once the worker has retired. */
  private def nextTask(worker: Worker, timedOut: Boolean): Runnable = {
    val patience = monitor.synchronized {
      val leaves =
        stopping || shuttingDown && queue.isEmpty() || workers.size() > maximumSize ||
          timedOut && isSurplus && queue.isEmpty()
      if (leaves) { retire(worker, false); -1L } else if (isSurplus) keepAliveNanos else Monitor.Forever
    }
    if (patience < 0) return null
    var woken = false
    val task =
      try { queue.poll(patience, TimeUnit.NANOSECONDS) } catch { case _: InterruptedException => woken = true; null }
    if (task ne null) task else nextTask(worker, !woken)
  }

  private def perform(worker: Worker, task: Runnable): Unit = {
    monitor.synchronized {
      worker.busy = true
      // An interruption that was meant for the idle worker must not reach the task.
      if (stopping) worker.thread.interrupt() else Thread.interrupted()
    }
    var failure: Throwable = null
    try {
      beforeExecute(worker.thread, task)
      try { task.run() } catch {
        case cause: Throwable => failure = cause; throw cause
      } finally { afterExecute(task, failure) }
    } finally {
      monitor.synchronized { worker.busy = false; completed += 1 }
    }
  }

  private final class Worker(private[this] var task: Runnable) extends Runnable {
    var busy: Boolean = task ne null
    val thread: Thread = getThreadFactory().newThread(this)

    def run(): Unit = try {
      if (task eq null) task = nextTask(this, false)
      while (task ne null) {
        perform(this, task)
        task = null
        task = nextTask(this, false)
      }
    } catch {
      case failure: Throwable => monitor.synchronized(retire(this, true)); throw failure
    }
  }
}

object ThreadPoolExecutor {
  class AbortPolicy extends RejectedExecutionHandler {
    def rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): Unit =
      throw new RejectedExecutionException("Task " + task + " rejected from " + executor)
  }

  class CallerRunsPolicy extends RejectedExecutionHandler {
    def rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): Unit = if (!executor.isShutdown()) task.run()
  }

  class DiscardPolicy extends RejectedExecutionHandler {
    def rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): Unit = ()
  }

  class DiscardOldestPolicy extends RejectedExecutionHandler {
    def rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): Unit = if (!executor.isShutdown()) {
      executor.getQueue().poll()
      executor.execute(task)
    }
  }
}
