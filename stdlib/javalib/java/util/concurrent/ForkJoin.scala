package java.util.concurrent

import java.lang.Math
import java.util.{ArrayDeque, ArrayList, Collection, Collections, List, Objects}
import java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger}

/** Whoever first claims a task runs it: a worker, or a thread that joins it. So a join never waits for a queue. */
abstract class ForkJoinTask[V] extends Future[V] with java.io.Serializable {
  private[this] val claimed = new AtomicBoolean()
  private[this] val outcome = new CompletableFuture[AnyRef]()

  def getRawResult(): V
  protected def setRawResult(value: V): Unit
  protected def exec(): Boolean

  private[concurrent] final def attempt(): Unit = if (!claimed.getAndSet(true) && !isDone()) {
    try { if (exec()) quietlyComplete() } catch { case cause: Throwable => completeExceptionally(cause) }
  }

  final def fork(): ForkJoinTask[V] = ForkJoinPool.current.submit(this)
  final def invoke(): V = join()
  final def quietlyInvoke(): Unit = quietlyJoin()

  final def quietlyJoin(): Unit = {
    attempt()
    Monitor.uninterruptibly(outcome.await(Monitor.Forever))
  }

  final def join(): V = {
    quietlyJoin()
    if (isCompletedAbnormally()) throw getException() else getRawResult()
  }

  final def get(): V = { if (ForkJoinTask.inForkJoinPool()) attempt(); outcome.get(); getRawResult() }
  final def get(timeout: Long, unit: TimeUnit): V = { outcome.get(timeout, unit); getRawResult() }
  final def isDone(): Boolean = outcome.isDone()
  final def isCancelled(): Boolean = outcome.isCancelled()
  final def isCompletedAbnormally(): Boolean = outcome.isCompletedExceptionally()
  final def isCompletedNormally(): Boolean = isDone() && !isCompletedAbnormally()
  final def getException(): Throwable = outcome.failure
  final def quietlyComplete(): Unit = outcome.complete(null)
  def cancel(interrupt: Boolean): Boolean = outcome.cancel(interrupt)
  def complete(value: V): Unit = { setRawResult(value); quietlyComplete() }
  def completeExceptionally(cause: Throwable): Unit = outcome.completeExceptionally(cause)
}

object ForkJoinTask {
  def inForkJoinPool(): Boolean = getPool() ne null

  def getPool(): ForkJoinPool = Thread.currentThread() match {
    case worker: ForkJoinWorkerThread => worker.getPool()
    case _ => null
  }

  def adapt(task: Runnable): ForkJoinTask[AnyRef] = adapt[AnyRef](task, null)
  def adapt[T](task: Runnable, result: T): ForkJoinTask[T] = adapt(Executors.callable(task, result))
  def adapt[T](task: Callable[T]): ForkJoinTask[T] = new RecursiveTask[T] { protected def compute(): T = task.call() }
  def invokeAll(a: ForkJoinTask[AnyRef], b: ForkJoinTask[AnyRef]): Unit = { b.fork(); a.invoke(); b.join() }
  def invokeAll(tasks: Array[ForkJoinTask[AnyRef]]): Unit = invokeAll(java.util.Arrays.asList(tasks))

  def invokeAll(tasks: Collection[ForkJoinTask[AnyRef]]): Collection[ForkJoinTask[AnyRef]] = {
    Collections.each(tasks)(_.fork())
    Collections.each(tasks)(_.join())
    tasks
  }
}

abstract class RecursiveTask[V] extends ForkJoinTask[V] {
  private[this] var result: V = _

  protected def compute(): V
  final def getRawResult(): V = result
  protected final def setRawResult(value: V): Unit = result = value
  protected final def exec(): Boolean = { result = compute(); true }
}

abstract class RecursiveAction extends ForkJoinTask[Void] {
  protected def compute(): Unit
  final def getRawResult(): Void = null
  protected final def setRawResult(value: Void): Unit = ()
  protected final def exec(): Boolean = { compute(); true }
}

class ForkJoinWorkerThread protected[concurrent] (pool: ForkJoinPool) extends Thread {
  private[this] val index = pool.workerCount.getAndIncrement()
  setName(pool.workerPrefix + (index + 1))
  setDaemon(true)

  def getPool(): ForkJoinPool = pool
  def getPoolIndex(): Int = index
  protected def onStart(): Unit = ()
  protected def onTermination(cause: Throwable): Unit = ()
  override def run(): Unit = { onStart(); try { pool.work() } finally { onTermination(null) } }
}

/** Daemon workers around one queue. One more may start for each that blocks in `managedBlock`. */
class ForkJoinPool private (
    parallelism: Int, factory: ForkJoinPool.ForkJoinWorkerThreadFactory, handler: Thread.UncaughtExceptionHandler,
    async: Boolean, private[concurrent] val workerPrefix: String) extends AbstractExecutorService {
  if (parallelism <= 0 || parallelism > 0x7fff) throw new IllegalArgumentException()
  Objects.requireNonNull(factory)

  private[concurrent] val workerCount: AtomicInteger = new AtomicInteger()
  private[this] val monitor = new Monitor
  private[this] val queue = new ArrayDeque[Runnable]()
  private[this] val workers = new ArrayList[Thread]()
  private[this] var active, blocked = 0
  private[this] var stopped = false

  def this(parallelism: Int, factory: ForkJoinPool.ForkJoinWorkerThreadFactory, handler: Thread.UncaughtExceptionHandler, async: Boolean) =
    this(parallelism, factory, handler, async, "ForkJoinPool-" + ForkJoinPool.pools.incrementAndGet() + "-worker-")

  def this(parallelism: Int) = this(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, false)
  def this() = this(Runtime.getRuntime().availableProcessors())

  def getParallelism(): Int = parallelism
  def getAsyncMode(): Boolean = async
  def getFactory(): ForkJoinPool.ForkJoinWorkerThreadFactory = factory
  def getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler = handler
  def getPoolSize(): Int = monitor.synchronized(workers.size())
  def getActiveThreadCount(): Int = monitor.synchronized(active)
  def getQueuedSubmissionCount(): Int = monitor.synchronized(queue.size())
  def isQuiescent(): Boolean = monitor.synchronized(active == 0 && queue.isEmpty())
  def isShutdown(): Boolean = monitor.synchronized(stopped)
  def isTerminated(): Boolean = monitor.synchronized(stopped && isQuiescent())
  def shutdown(): Unit = if (!isCommon) monitor.update(stopped = true)
  private def isCommon: Boolean = workerPrefix eq ForkJoinPool.CommonPrefix

  def shutdownNow(): List[Runnable] = monitor.update {
    if (!isCommon) {
      stopped = true
      Collections.each(queue) { case queued: ForkJoinPool.Queued => queued.task.cancel(false); case _ => }
      queue.clear()
      Collections.each(workers)(_.interrupt())
    }
    Collections.emptyList[Runnable]()
  }

  def awaitQuiescence(timeout: Long, unit: TimeUnit): Boolean = monitor.synchronized(monitor.await(unit.toNanos(timeout))(isQuiescent()))

  def awaitTermination(timeout: Long, unit: TimeUnit): Boolean =
    monitor.synchronized(monitor.await(unit.toNanos(timeout))(isQuiescent() && (stopped || isCommon))) && !isCommon

  def execute(task: Runnable): Unit = monitor.update {
    if (stopped && (ForkJoinTask.getPool() ne this)) throw new RejectedExecutionException()
    queue.add(Objects.requireNonNull(task))
    staff()
  }

  def execute(task: ForkJoinTask[_]): Unit = execute(new ForkJoinPool.Queued(Objects.requireNonNull(task)))
  def submit[T](task: ForkJoinTask[T]): ForkJoinTask[T] = { execute(task); task }
  override def submit[T](task: Callable[T]): ForkJoinTask[T] = submit(ForkJoinTask.adapt(task))
  override def submit[T](task: Runnable, result: T): ForkJoinTask[T] = submit(ForkJoinTask.adapt(task, result))
  override def submit(task: Runnable): ForkJoinTask[AnyRef] = submit(ForkJoinTask.adapt(task))

  def invoke[T](task: ForkJoinTask[T]): T = {
    submit(task)
    try { task.get() } catch { case _: ExecutionException | _: CancellationException => task.join() }
  }

  private def staff(): Unit = if (workers.size() < Math.min(active + queue.size(), parallelism + blocked)) {
    val worker = factory.newThread(this)
    if (handler ne null) worker.setUncaughtExceptionHandler(handler)
    workers.add(worker)
    worker.start()
  }

  private[concurrent] def work(): Unit = {
    val self = Thread.currentThread()
    var task = next()
    while (task ne null) {
      try { task.run() } catch { case cause: Throwable => self.getUncaughtExceptionHandler().uncaughtException(self, cause) }
      finally { monitor.update(active -= 1) }
      task = next()
    }
  }

  /** Null retires the worker, after a minute with nothing to do. */
  private def next(): Runnable = monitor.synchronized {
    def hasWork = !queue.isEmpty() && active - blocked < parallelism
    Monitor.uninterruptibly(monitor.await(60000000000L)(hasWork || stopped && queue.isEmpty()))
    Thread.interrupted()
    if (hasWork) { active += 1; queue.poll() } else { workers.remove(Thread.currentThread()); null }
  }

  private def whileBlocked[A](waiting: => A): A = {
    monitor.update { blocked += 1; staff() }
    try { waiting } finally { monitor.synchronized(blocked -= 1) }
  }
}

object ForkJoinPool {
  trait ManagedBlocker {
    def block(): Boolean
    def isReleasable(): Boolean
  }

  trait ForkJoinWorkerThreadFactory {
    def newThread(pool: ForkJoinPool): ForkJoinWorkerThread
  }

  private final class Queued(val task: ForkJoinTask[_]) extends Runnable {
    def run(): Unit = task.attempt()
  }

  private final val CommonPrefix = "ForkJoinPool.commonPool-worker-"
  private val pools = new AtomicInteger()

  val defaultForkJoinWorkerThreadFactory: ForkJoinWorkerThreadFactory =
    new ForkJoinWorkerThreadFactory { def newThread(pool: ForkJoinPool): ForkJoinWorkerThread = new ForkJoinWorkerThread(pool) }

  private[this] val common = new ForkJoinPool(getCommonPoolParallelism(), defaultForkJoinWorkerThreadFactory, null, false, CommonPrefix)

  def commonPool(): ForkJoinPool = common
  def getCommonPoolParallelism(): Int = Math.max(Runtime.getRuntime().availableProcessors() - 1, 1)
  def managedBlock(blocker: ManagedBlocker): Unit = blocking(while (!blocker.isReleasable() && !blocker.block()) {})

  private[concurrent] def current: ForkJoinPool = if (ForkJoinTask.inForkJoinPool()) ForkJoinTask.getPool() else common

  private[concurrent] def blocking[A](waiting: => A): A =
    if (ForkJoinTask.inForkJoinPool()) ForkJoinTask.getPool().whileBlocked(waiting) else waiting
}
