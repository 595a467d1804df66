package java.util.concurrent

import java.util.{ArrayList, Collection, Collections, List, Objects}
import java.util.concurrent.atomic.AtomicInteger

trait Executor {
  def execute(task: Runnable): Unit
}

trait ThreadFactory {
  def newThread(task: Runnable): Thread
}

trait ExecutorService extends Executor {
  def shutdown(): Unit
  def shutdownNow(): List[Runnable]
  def isShutdown(): Boolean
  def isTerminated(): Boolean
  def awaitTermination(timeout: Long, unit: TimeUnit): Boolean
  def submit[T](task: Callable[T]): Future[T]
  def submit[T](task: Runnable, result: T): Future[T]
  def submit(task: Runnable): Future[AnyRef]
  def invokeAll[T](tasks: Collection[Callable[T]]): List[Future[T]]
  def invokeAll[T](tasks: Collection[Callable[T]], timeout: Long, unit: TimeUnit): List[Future[T]]
  def invokeAny[T](tasks: Collection[Callable[T]]): T
  def invokeAny[T](tasks: Collection[Callable[T]], timeout: Long, unit: TimeUnit): T
}

abstract class AbstractExecutorService extends ExecutorService {
  protected def newTaskFor[T](task: Callable[T]): RunnableFuture[T] = new FutureTask[T](task)
  protected def newTaskFor[T](task: Runnable, result: T): RunnableFuture[T] = new FutureTask[T](task, result)

  def submit[T](task: Callable[T]): Future[T] = started(newTaskFor(task))
  def submit[T](task: Runnable, result: T): Future[T] = started(newTaskFor(task, result))
  def submit(task: Runnable): Future[AnyRef] = submit[AnyRef](task, null)

  def invokeAll[T](tasks: Collection[Callable[T]]): List[Future[T]] =
    invokeAll(tasks, Monitor.Forever, TimeUnit.NANOSECONDS)

  def invokeAny[T](tasks: Collection[Callable[T]]): T = invokeAny(tasks, Monitor.Forever, TimeUnit.NANOSECONDS)

  def invokeAll[T](tasks: Collection[Callable[T]], timeout: Long, unit: TimeUnit): List[Future[T]] = {
    val left = countdown(unit.toNanos(timeout))
    whileRunning(tasks, (task: Callable[T]) => submit(task)) { futures =>
      Collections.each(futures) { future =>
        try { future.get(left(), TimeUnit.NANOSECONDS) } catch {
          case _: ExecutionException | _: CancellationException | _: TimeoutException =>
        }
      }
      futures
    }
  }

  def invokeAny[T](tasks: Collection[Callable[T]], timeout: Long, unit: TimeUnit): T = {
    if (tasks.isEmpty()) throw new IllegalArgumentException()
    val left = countdown(unit.toNanos(timeout))
    val completions = new ExecutorCompletionService[T](this)
    def firstSuccess(running: Int): T = {
      val future = completions.poll(left(), TimeUnit.NANOSECONDS)
      if (future eq null) throw new TimeoutException()
      try { future.get() } catch { case _: ExecutionException if running > 1 => firstSuccess(running - 1) }
    }
    whileRunning(tasks, (task: Callable[T]) => completions.submit(task))(futures => firstSuccess(futures.size()))
  }

  private def started[T](future: RunnableFuture[T]): Future[T] = { execute(future); future }

  private def countdown(nanos: Long): () => Long = {
    val start = System.nanoTime()
    () => nanos - (System.nanoTime() - start)
  }

  /** Starts all tasks, and afterwards cancels those that are not done. */
  private def whileRunning[T, A](
    tasks: Collection[Callable[T]], start: Callable[T] => Future[T])(body: List[Future[T]] => A): A = {
    val futures = new ArrayList[Future[T]]()
    try {
      Collections.each(tasks)(task => futures.add(start(task)))
      body(futures)
    } finally { Collections.each(futures)(_.cancel(true)) }
  }
}

final class Executors private ()

object Executors {
  private[this] val pools = new AtomicInteger()

  def newFixedThreadPool(threads: Int): ExecutorService = newFixedThreadPool(threads, defaultThreadFactory())
  def newCachedThreadPool(): ExecutorService = newCachedThreadPool(defaultThreadFactory())
  def newSingleThreadExecutor(): ExecutorService = newFixedThreadPool(1)
  def newSingleThreadExecutor(factory: ThreadFactory): ExecutorService = newFixedThreadPool(1, factory)
  def newWorkStealingPool(): ExecutorService = newWorkStealingPool(Runtime.getRuntime().availableProcessors())

  def newWorkStealingPool(threads: Int): ExecutorService =
    new ForkJoinPool(threads, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true)

  def newScheduledThreadPool(threads: Int): ScheduledExecutorService = new ScheduledThreadPoolExecutor(threads)

  def newScheduledThreadPool(threads: Int, factory: ThreadFactory): ScheduledExecutorService =
    new ScheduledThreadPoolExecutor(threads, factory)

  def newSingleThreadScheduledExecutor(): ScheduledExecutorService = newScheduledThreadPool(1)

  def newSingleThreadScheduledExecutor(factory: ThreadFactory): ScheduledExecutorService =
    newScheduledThreadPool(1, factory)

  def newFixedThreadPool(threads: Int, factory: ThreadFactory): ExecutorService =
    new ThreadPoolExecutor(threads, threads, 0L, TimeUnit.SECONDS, new LinkedBlockingQueue[Runnable](), factory)

  def newCachedThreadPool(factory: ThreadFactory): ExecutorService =
    new ThreadPoolExecutor(0, Integer.MAX_VALUE, 60L, TimeUnit.SECONDS, new SynchronousQueue[Runnable](), factory)

  def callable(task: Runnable): Callable[AnyRef] = callable[AnyRef](task, null)

  def callable[T](task: Runnable, result: T): Callable[T] = {
    Objects.requireNonNull(task)
    new Callable[T] { def call(): T = { task.run(); result } }
  }

  def defaultThreadFactory(): ThreadFactory = new ThreadFactory {
    private[this] val prefix = "pool-" + pools.incrementAndGet() + "-thread-"
    private[this] val threads = new AtomicInteger()

    def newThread(task: Runnable): Thread = {
      val thread = new Thread(task, prefix + threads.incrementAndGet())
      thread.setDaemon(false)
      thread
    }
  }
}
