package java.util.concurrent

import java.util.Objects

trait Callable[V] {
  def call(): V
}

trait Future[V] {
  def cancel(interrupt: Boolean): Boolean
  def isCancelled(): Boolean
  def isDone(): Boolean
  def get(): V
  def get(timeout: Long, unit: TimeUnit): V
}

trait RunnableFuture[V] extends Runnable with Future[V]

class FutureTask[V](task: Callable[V]) extends RunnableFuture[V] {
  Objects.requireNonNull(task)
  private[this] val monitor = new Monitor
  private[this] var runner: Thread = null
  private[this] var finished, cancelled = false
  private[this] var result = null.asInstanceOf[V]
  private[this] var failure: Throwable = null

  def this(task: Runnable, result: V) = this(Executors.callable(task, result))

  def isDone(): Boolean = monitor.synchronized(finished)
  def isCancelled(): Boolean = monitor.synchronized(cancelled)

  def cancel(interrupt: Boolean): Boolean = finish {
    cancelled = true
    if (interrupt && (runner ne null)) runner.interrupt()
  }

  def run(): Unit = attempt(set(_))
  def get(): V = get(Monitor.Forever, TimeUnit.NANOSECONDS)

  def get(timeout: Long, unit: TimeUnit): V = monitor.synchronized {
    if (!finished && !monitor.await(unit.toNanos(timeout))(finished)) throw new TimeoutException()
    if (cancelled) throw new CancellationException()
    if (failure ne null) throw new ExecutionException(failure)
    result
  }

  protected def done(): Unit = ()
  protected def set(value: V): Unit = finish(result = value)
  protected def setException(cause: Throwable): Unit = finish(failure = cause)
  protected def runAndReset(): Boolean = { attempt(_ => ()); !isDone() }

  private def attempt(succeed: V => Unit): Unit =
    if (monitor.synchronized(!finished && (runner eq null) && { runner = Thread.currentThread(); true })) {
      try { succeed(task.call()) } catch {
        case cause: Throwable => setException(cause)
      } finally { monitor.synchronized(runner = null) }
    }

  /** Only the first outcome counts. */
  private def finish(record: => Unit): Boolean =
    monitor.update(!finished && { finished = true; record; true }) && { done(); true }
}

trait CompletionService[V] {
  def submit(task: Callable[V]): Future[V]
  def submit(task: Runnable, result: V): Future[V]
  def take(): Future[V]
  def poll(): Future[V]
  def poll(timeout: Long, unit: TimeUnit): Future[V]
}

class ExecutorCompletionService[V](executor: Executor, completed: BlockingQueue[Future[V]])
    extends CompletionService[V] {
  def this(executor: Executor) = this(executor, new LinkedBlockingQueue[Future[V]]())

  def submit(task: Runnable, result: V): Future[V] = submit(Executors.callable(task, result))
  def take(): Future[V] = completed.take()
  def poll(): Future[V] = completed.poll()
  def poll(timeout: Long, unit: TimeUnit): Future[V] = completed.poll(timeout, unit)

  def submit(task: Callable[V]): Future[V] = {
    val future: FutureTask[V] = new FutureTask[V](task) { protected override def done(): Unit = completed.add(this) }
    executor.execute(future)
    future
  }
}
