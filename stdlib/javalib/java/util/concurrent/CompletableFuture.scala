package java.util.concurrent

import java.lang.Causes
import java.util.{ArrayDeque, Arrays, Collections, Objects}
import java.util.concurrent.atomic.AtomicInteger
import java.util.function.{BiConsumer, BiFunction, Consumer, Function, Supplier}

class CompletionException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
}

trait CompletionStage[T] {
  def toCompletableFuture(): CompletableFuture[T]
  def thenApply[U](f: Function[T, U]): CompletionStage[U]
  def thenApplyAsync[U](f: Function[T, U]): CompletionStage[U]
  def thenApplyAsync[U](f: Function[T, U], on: Executor): CompletionStage[U]
  def thenAccept(f: Consumer[T]): CompletionStage[Void]
  def thenAcceptAsync(f: Consumer[T]): CompletionStage[Void]
  def thenAcceptAsync(f: Consumer[T], on: Executor): CompletionStage[Void]
  def thenRun(f: Runnable): CompletionStage[Void]
  def thenRunAsync(f: Runnable): CompletionStage[Void]
  def thenRunAsync(f: Runnable, on: Executor): CompletionStage[Void]
  def thenCompose[U](f: Function[T, CompletionStage[U]]): CompletionStage[U]
  def thenComposeAsync[U](f: Function[T, CompletionStage[U]]): CompletionStage[U]
  def thenComposeAsync[U](f: Function[T, CompletionStage[U]], on: Executor): CompletionStage[U]
  def thenCombine[U, V](other: CompletionStage[U], f: BiFunction[T, U, V]): CompletionStage[V]
  def thenCombineAsync[U, V](other: CompletionStage[U], f: BiFunction[T, U, V]): CompletionStage[V]
  def thenCombineAsync[U, V](other: CompletionStage[U], f: BiFunction[T, U, V], on: Executor): CompletionStage[V]
  def thenAcceptBoth[U](other: CompletionStage[U], f: BiConsumer[T, U]): CompletionStage[Void]
  def thenAcceptBothAsync[U](other: CompletionStage[U], f: BiConsumer[T, U]): CompletionStage[Void]
  def thenAcceptBothAsync[U](other: CompletionStage[U], f: BiConsumer[T, U], on: Executor): CompletionStage[Void]
  def runAfterBoth[U](other: CompletionStage[U], f: Runnable): CompletionStage[Void]
  def runAfterBothAsync[U](other: CompletionStage[U], f: Runnable): CompletionStage[Void]
  def runAfterBothAsync[U](other: CompletionStage[U], f: Runnable, on: Executor): CompletionStage[Void]
  def applyToEither[U](other: CompletionStage[T], f: Function[T, U]): CompletionStage[U]
  def applyToEitherAsync[U](other: CompletionStage[T], f: Function[T, U]): CompletionStage[U]
  def applyToEitherAsync[U](other: CompletionStage[T], f: Function[T, U], on: Executor): CompletionStage[U]
  def acceptEither(other: CompletionStage[T], f: Consumer[T]): CompletionStage[Void]
  def acceptEitherAsync(other: CompletionStage[T], f: Consumer[T]): CompletionStage[Void]
  def acceptEitherAsync(other: CompletionStage[T], f: Consumer[T], on: Executor): CompletionStage[Void]
  def runAfterEither(other: CompletionStage[T], f: Runnable): CompletionStage[Void]
  def runAfterEitherAsync(other: CompletionStage[T], f: Runnable): CompletionStage[Void]
  def runAfterEitherAsync(other: CompletionStage[T], f: Runnable, on: Executor): CompletionStage[Void]
  def handle[U](f: BiFunction[T, Throwable, U]): CompletionStage[U]
  def handleAsync[U](f: BiFunction[T, Throwable, U]): CompletionStage[U]
  def handleAsync[U](f: BiFunction[T, Throwable, U], on: Executor): CompletionStage[U]
  def whenComplete(f: BiConsumer[T, Throwable]): CompletionStage[T]
  def whenCompleteAsync(f: BiConsumer[T, Throwable]): CompletionStage[T]
  def whenCompleteAsync(f: BiConsumer[T, Throwable], on: Executor): CompletionStage[T]
  def exceptionally(f: Function[Throwable, T]): CompletionStage[T]
  def exceptionallyAsync(f: Function[Throwable, T]): CompletionStage[T]
  def exceptionallyAsync(f: Function[Throwable, T], on: Executor): CompletionStage[T]
  def exceptionallyCompose(f: Function[Throwable, CompletionStage[T]]): CompletionStage[T]
  def exceptionallyComposeAsync(f: Function[Throwable, CompletionStage[T]]): CompletionStage[T]
  def exceptionallyComposeAsync(f: Function[Throwable, CompletionStage[T]], on: Executor): CompletionStage[T]
}

private object Directly extends Executor {
  def execute(task: Runnable): Unit = task.run()
}

class CompletableFuture[T] extends Future[T] with CompletionStage[T] {
  import CompletableFuture.{Dependent, task, wrapped}

  private[this] val monitor = new Monitor
  /** What waits for the outcome, latest first; null once there is one. */
  @volatile private[this] var dependents = new ArrayDeque[Dependent](1)
  private[concurrent] final var value: T = _
  private[concurrent] final var failure: Throwable = null

  // Completing

  /** Records the first outcome, and returns the dependents for the caller to run; null if it was not the first. */
  private def settle(result: T, cause: Throwable): ArrayDeque[Dependent] = monitor.update {
    val waiting = dependents
    if (waiting ne null) { value = result; failure = cause; dependents = null }
    waiting
  }

  private def finish(result: T, cause: Throwable): Boolean = {
    val waiting = settle(result, cause)
    CompletableFuture.release(waiting)
    waiting ne null
  }

  private def settleBy(compute: => T): ArrayDeque[Dependent] =
    try { if (isDone()) null else settle(compute, null) } catch { case cause: Throwable => settle(null.asInstanceOf[T], wrapped(cause)) }

  private def settleAs(source: CompletableFuture[T]): ArrayDeque[Dependent] = settle(source.value, wrapped(source.failure))

  def complete(result: T): Boolean = finish(result, null)
  def completeExceptionally(cause: Throwable): Boolean = finish(null.asInstanceOf[T], Objects.requireNonNull(cause))
  def cancel(interrupt: Boolean): Boolean = completeExceptionally(new CancellationException()) || isCancelled()
  def completeAsync(compute: Supplier[T]): CompletableFuture[T] = completeAsync(compute, defaultExecutor())

  def completeAsync(compute: Supplier[T], on: Executor): CompletableFuture[T] = {
    Objects.requireNonNull(compute)
    on.execute(task(CompletableFuture.release(settleBy(compute.get()))))
    this
  }

  def orTimeout(timeout: Long, unit: TimeUnit): CompletableFuture[T] = unlessDone(timeout, unit)(completeExceptionally(new TimeoutException()))
  def completeOnTimeout(result: T, timeout: Long, unit: TimeUnit): CompletableFuture[T] = unlessDone(timeout, unit)(complete(result))

  private def unlessDone(timeout: Long, unit: TimeUnit)(action: => Unit): CompletableFuture[T] = {
    val alarm = Delays.timer.schedule(task(action), timeout, unit)
    whenDone { alarm.cancel(false); null }
    this
  }

  // The outcome

  def isDone(): Boolean = dependents eq null
  def isCompletedExceptionally(): Boolean = isDone() && (failure ne null)
  def isCancelled(): Boolean = isDone() && failure.isInstanceOf[CancellationException]
  def getNumberOfDependents(): Int = monitor.synchronized(if (isDone()) 0 else dependents.size())
  def getNow(ifAbsent: T): T = if (isDone()) join() else ifAbsent
  def get(): T = get(Monitor.Forever, TimeUnit.NANOSECONDS)

  private[concurrent] final def await(nanos: Long): Boolean =
    isDone() || ForkJoinPool.blocking(monitor.synchronized(monitor.await(nanos)(isDone())))

  def get(timeout: Long, unit: TimeUnit): T =
    if (!await(unit.toNanos(timeout))) throw new TimeoutException()
    else failure match {
      case null => value
      case _: CancellationException => throw failure
      case _: CompletionException if failure.getCause() ne null => throw new ExecutionException(failure.getCause())
      case _ => throw new ExecutionException(failure)
    }

  def join(): T = {
    Monitor.uninterruptibly(await(Monitor.Forever))
    if (failure eq null) value else throw if (isCancelled()) failure else wrapped(failure)
  }

  override def toString(): String = super.toString() + (
    if (isCompletedExceptionally()) "[Completed exceptionally: " + failure + "]"
    else if (isDone()) "[Completed normally]"
    else if (getNumberOfDependents() == 0) "[Not completed]"
    else "[Not completed, " + getNumberOfDependents() + " dependents]")

  // Dependent stages

  def toCompletableFuture(): CompletableFuture[T] = this
  def newIncompleteFuture[U](): CompletableFuture[U] = new CompletableFuture[U]()
  def defaultExecutor(): Executor = CompletableFuture.pool
  def copy(): CompletableFuture[T] = map[T](Directly)(x => x)
  def minimalCompletionStage(): CompletionStage[T] = copy()

  private def whenDone(action: => ArrayDeque[Dependent]): Unit = {
    val dependent = new Dependent { def run(): ArrayDeque[Dependent] = action }
    if (monitor.synchronized(isDone() || { dependents.push(dependent); false })) CompletableFuture.release(action)
  }

  private def after[U](on: Executor)(compute: => U): CompletableFuture[U] = {
    Objects.requireNonNull(on)
    val next = newIncompleteFuture[U]()
    whenDone {
      if (on eq Directly) next.settleBy(compute)
      else try { on.execute(task(CompletableFuture.release(next.settleBy(compute)))); null } catch {
        case refusal: RuntimeException => next.settleBy(throw refusal)
      }
    }
    next
  }

  private def map[U](on: Executor)(f: T => U): CompletableFuture[U] = after[U](on)(if (failure eq null) f(value) else throw failure)

  /** For a future of a stage. */
  private def flattened[U]: CompletableFuture[U] = {
    val next = newIncompleteFuture[U]()
    whenDone {
      if ((failure ne null) || Objects.isNull(value)) next.settleBy(throw if (failure ne null) failure else new NullPointerException())
      else {
        val inner = value.asInstanceOf[CompletionStage[U]].toCompletableFuture()
        if (inner.isDone()) next.settleAs(inner) else { inner.whenDone(next.settleAs(inner)); null }
      }
    }
    next
  }

  private def both[U](other: CompletionStage[U]): CompletableFuture[Void] =
    CompletableFuture.all(java.util.List.of[CompletableFuture[_]](this, other.toCompletableFuture()))

  private def either(other: CompletionStage[T]): CompletableFuture[T] =
    CompletableFuture.any(java.util.List.of(this, other.toCompletableFuture()))

  def thenApply[U](f: Function[T, U]): CompletableFuture[U] = thenApplyAsync(f, Directly)
  def thenApplyAsync[U](f: Function[T, U]): CompletableFuture[U] = thenApplyAsync(f, defaultExecutor())

  def thenApplyAsync[U](f: Function[T, U], on: Executor): CompletableFuture[U] =
    map[U](on)(f.apply(_))

  def thenAccept(f: Consumer[T]): CompletableFuture[Void] = thenAcceptAsync(f, Directly)
  def thenAcceptAsync(f: Consumer[T]): CompletableFuture[Void] = thenAcceptAsync(f, defaultExecutor())

  def thenAcceptAsync(f: Consumer[T], on: Executor): CompletableFuture[Void] =
    map[Void](on) { x => f.accept(x); null }

  def thenRun(f: Runnable): CompletableFuture[Void] = thenRunAsync(f, Directly)
  def thenRunAsync(f: Runnable): CompletableFuture[Void] = thenRunAsync(f, defaultExecutor())

  def thenRunAsync(f: Runnable, on: Executor): CompletableFuture[Void] =
    map[Void](on) { _ => f.run(); null }

  def thenCompose[U](f: Function[T, CompletionStage[U]]): CompletableFuture[U] = thenComposeAsync(f, Directly)
  def thenComposeAsync[U](f: Function[T, CompletionStage[U]]): CompletableFuture[U] = thenComposeAsync(f, defaultExecutor())

  def thenComposeAsync[U](f: Function[T, CompletionStage[U]], on: Executor): CompletableFuture[U] =
    map[CompletionStage[U]](on)(f.apply(_)).flattened[U]

  def thenCombine[U, V](other: CompletionStage[U], f: BiFunction[T, U, V]): CompletableFuture[V] = thenCombineAsync(other, f, Directly)
  def thenCombineAsync[U, V](other: CompletionStage[U], f: BiFunction[T, U, V]): CompletableFuture[V] = thenCombineAsync(other, f, defaultExecutor())

  def thenCombineAsync[U, V](other: CompletionStage[U], f: BiFunction[T, U, V], on: Executor): CompletableFuture[V] =
    both(other).map[V](on)(_ => f.apply(value, other.toCompletableFuture().value))

  def thenAcceptBoth[U](other: CompletionStage[U], f: BiConsumer[T, U]): CompletableFuture[Void] = thenAcceptBothAsync(other, f, Directly)
  def thenAcceptBothAsync[U](other: CompletionStage[U], f: BiConsumer[T, U]): CompletableFuture[Void] = thenAcceptBothAsync(other, f, defaultExecutor())

  def thenAcceptBothAsync[U](other: CompletionStage[U], f: BiConsumer[T, U], on: Executor): CompletableFuture[Void] =
    both(other).map[Void](on) { _ => f.accept(value, other.toCompletableFuture().value); null }

  def runAfterBoth[U](other: CompletionStage[U], f: Runnable): CompletableFuture[Void] = runAfterBothAsync(other, f, Directly)
  def runAfterBothAsync[U](other: CompletionStage[U], f: Runnable): CompletableFuture[Void] = runAfterBothAsync(other, f, defaultExecutor())

  def runAfterBothAsync[U](other: CompletionStage[U], f: Runnable, on: Executor): CompletableFuture[Void] =
    both(other).thenRunAsync(f, on)

  def applyToEither[U](other: CompletionStage[T], f: Function[T, U]): CompletableFuture[U] = applyToEitherAsync(other, f, Directly)
  def applyToEitherAsync[U](other: CompletionStage[T], f: Function[T, U]): CompletableFuture[U] = applyToEitherAsync(other, f, defaultExecutor())

  def applyToEitherAsync[U](other: CompletionStage[T], f: Function[T, U], on: Executor): CompletableFuture[U] =
    either(other).thenApplyAsync(f, on)

  def acceptEither(other: CompletionStage[T], f: Consumer[T]): CompletableFuture[Void] = acceptEitherAsync(other, f, Directly)
  def acceptEitherAsync(other: CompletionStage[T], f: Consumer[T]): CompletableFuture[Void] = acceptEitherAsync(other, f, defaultExecutor())

  def acceptEitherAsync(other: CompletionStage[T], f: Consumer[T], on: Executor): CompletableFuture[Void] =
    either(other).thenAcceptAsync(f, on)

  def runAfterEither(other: CompletionStage[T], f: Runnable): CompletableFuture[Void] = runAfterEitherAsync(other, f, Directly)
  def runAfterEitherAsync(other: CompletionStage[T], f: Runnable): CompletableFuture[Void] = runAfterEitherAsync(other, f, defaultExecutor())

  def runAfterEitherAsync(other: CompletionStage[T], f: Runnable, on: Executor): CompletableFuture[Void] =
    either(other).thenRunAsync(f, on)

  def handle[U](f: BiFunction[T, Throwable, U]): CompletableFuture[U] = handleAsync(f, Directly)
  def handleAsync[U](f: BiFunction[T, Throwable, U]): CompletableFuture[U] = handleAsync(f, defaultExecutor())

  def handleAsync[U](f: BiFunction[T, Throwable, U], on: Executor): CompletableFuture[U] =
    after[U](on)(f.apply(value, failure))

  def whenComplete(f: BiConsumer[T, Throwable]): CompletableFuture[T] = whenCompleteAsync(f, Directly)
  def whenCompleteAsync(f: BiConsumer[T, Throwable]): CompletableFuture[T] = whenCompleteAsync(f, defaultExecutor())

  def whenCompleteAsync(f: BiConsumer[T, Throwable], on: Executor): CompletableFuture[T] =
    after[T](on) {
      try { f.accept(value, failure) } catch {
        case cause: Throwable if failure ne null => if (cause ne failure) failure.addSuppressed(cause)
      }
      if (failure eq null) value else throw failure
    }

  def exceptionally(f: Function[Throwable, T]): CompletableFuture[T] = exceptionallyAsync(f, Directly)
  def exceptionallyAsync(f: Function[Throwable, T]): CompletableFuture[T] = exceptionallyAsync(f, defaultExecutor())

  def exceptionallyAsync(f: Function[Throwable, T], on: Executor): CompletableFuture[T] =
    after[T](on)(if (failure eq null) value else f.apply(failure))

  def exceptionallyCompose(f: Function[Throwable, CompletionStage[T]]): CompletableFuture[T] = exceptionallyComposeAsync(f, Directly)
  def exceptionallyComposeAsync(f: Function[Throwable, CompletionStage[T]]): CompletableFuture[T] = exceptionallyComposeAsync(f, defaultExecutor())

  def exceptionallyComposeAsync(f: Function[Throwable, CompletionStage[T]], on: Executor): CompletableFuture[T] =
    after[CompletionStage[T]](on)(if (failure eq null) this else f.apply(failure)).flattened[T]
}

object CompletableFuture {
  trait AsynchronousCompletionTask

  private abstract class Dependent {
    /** Acts on an outcome, and returns the dependents that this has in turn set free, or null. */
    def run(): ArrayDeque[Dependent]
  }

  /** A thread for each task where the common pool has only one. */
  private def pool: Executor =
    if (ForkJoinPool.getCommonPoolParallelism() > 1) ForkJoinPool.commonPool()
    else new Executor { def execute(task: Runnable): Unit = new Thread(task).start() }

  def completedFuture[U](value: U): CompletableFuture[U] = { val future = new CompletableFuture[U](); future.complete(value); future }
  def failedFuture[U](cause: Throwable): CompletableFuture[U] = { val future = new CompletableFuture[U](); future.completeExceptionally(cause); future }
  def completedStage[U](value: U): CompletionStage[U] = completedFuture(value)
  def failedStage[U](cause: Throwable): CompletionStage[U] = failedFuture[U](cause)
  def supplyAsync[U](compute: Supplier[U]): CompletableFuture[U] = supplyAsync(compute, pool)
  def supplyAsync[U](compute: Supplier[U], on: Executor): CompletableFuture[U] = new CompletableFuture[U]().completeAsync(compute, on)
  def runAsync(action: Runnable): CompletableFuture[Void] = runAsync(action, pool)

  def runAsync(action: Runnable, on: Executor): CompletableFuture[Void] =
    supplyAsync(new Supplier[Void] { def get(): Void = { action.run(); null } }, on)

  def allOf(futures: Array[CompletableFuture[_]]): CompletableFuture[Void] = all(Arrays.asList(futures.clone()))
  def anyOf(futures: Array[CompletableFuture[AnyRef]]): CompletableFuture[AnyRef] = any(Arrays.asList(futures))
  def delayedExecutor(delay: Long, unit: TimeUnit): Executor = delayedExecutor(delay, unit, pool)

  def delayedExecutor(delay: Long, unit: TimeUnit, on: Executor): Executor =
    new Executor { def execute(action: Runnable): Unit = Delays.timer.schedule(task(on.execute(action)), delay, unit) }

  private def all(futures: java.util.List[CompletableFuture[_]]): CompletableFuture[Void] = {
    val next = new CompletableFuture[Void]()
    val missing = new AtomicInteger(futures.size())
    def outcome: Void = { Collections.each(futures)(future => if (future.failure ne null) throw future.failure); null }
    if (futures.isEmpty()) next.complete(null)
    Collections.each(futures)(_.whenDone(if (missing.decrementAndGet() == 0) next.settleBy(outcome) else null))
    next
  }

  private def any[T](futures: java.util.List[CompletableFuture[T]]): CompletableFuture[T] = {
    val next = new CompletableFuture[T]()
    Collections.each(futures)(future => future.whenDone(next.settleAs(future)))
    next
  }

  /** Runs dependents depth first, in a loop, so that a long chain of stages needs no deep stack. */
  private def release(stack: ArrayDeque[Dependent]): Unit = while ((stack ne null) && !stack.isEmpty()) {
    val more = stack.pop().run()
    while ((more ne null) && !more.isEmpty()) stack.push(more.pollLast())
  }

  private def task(action: => Unit): Runnable = new Runnable with AsynchronousCompletionTask { def run(): Unit = action }

  private def wrapped(cause: Throwable): Throwable =
    if ((cause eq null) || cause.isInstanceOf[CompletionException]) cause else new CompletionException(cause)
}

private object Delays extends ThreadFactory {
  val timer: ScheduledExecutorService = Executors.newScheduledThreadPool(1, this)

  def newThread(task: Runnable): Thread = {
    val thread = new Thread(task, "CompletableFutureDelayScheduler")
    thread.setDaemon(true)
    thread
  }
}
