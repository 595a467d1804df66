package scala.concurrent

import java.util.concurrent.{AbstractExecutorService, Executor, ExecutorService, Executors, TimeUnit}
import scala.annotation.later
import scala.annotation.{implicitNotFound, later}
import scala.util.control.NonFatal

/** Where the bodies and callbacks of futures run. */
@implicitNotFound("no implicit ExecutionContext: import scala.concurrent.ExecutionContext.Implicits.global")
@later trait ExecutionContext {
  def execute(runnable: Runnable): Unit

  /** Receives the exceptions that no future can hold, such as those of callbacks. */
  def reportFailure(cause: Throwable): Unit
}

@later trait ExecutionContextExecutor extends ExecutionContext with Executor
@later trait ExecutionContextExecutorService extends ExecutionContextExecutor with ExecutorService

@later object ExecutionContext {
  /** Runs one daemon thread for each processor, and one more for each that is inside `blocking`. */
  lazy val global: ExecutionContextExecutor = new WorkerPool(Runtime.getRuntime.availableProcessors)

  object Implicits {
    implicit def global: ExecutionContext = ExecutionContext.global
  }

  def defaultReporter: Throwable => Unit = _.printStackTrace()

  /** Runs each task on the thread that submits it. Nested tasks wait their turn, so the stack stays flat. */
  object parasitic extends ExecutionContextExecutor {
    private[this] val backlogs = new ThreadLocal[java.util.ArrayDeque[Runnable]]

    def reportFailure(cause: Throwable): Unit = defaultReporter(cause)

    def execute(runnable: Runnable): Unit =
      if (backlogs.get ne null) backlogs.get.add(runnable)
      else {
        val backlog = new java.util.ArrayDeque[Runnable]
        backlog.add(runnable)
        backlogs.set(backlog)
        try {
          while (!backlog.isEmpty) try backlog.poll().run() catch { case NonFatal(thrown) => reportFailure(thrown) }
        } finally backlogs.set(null)
      }
  }

  def fromExecutor(executor: Executor): ExecutionContextExecutor = fromExecutor(executor, defaultReporter)

  /** A null executor stands for a new pool like the global one. */
  def fromExecutor(executor: Executor, reporter: Throwable => Unit): ExecutionContextExecutor =
    new ExecutionContextExecutor {
      private[this] val target =
        if (executor ne null) executor else new WorkerPool(Runtime.getRuntime.availableProcessors)
      def execute(runnable: Runnable): Unit = target.execute(runnable)
      def reportFailure(cause: Throwable): Unit = reporter(cause)
    }

  def fromExecutorService(service: ExecutorService): ExecutionContextExecutorService =
    fromExecutorService(service, defaultReporter)

  def fromExecutorService(service: ExecutorService, reporter: Throwable => Unit): ExecutionContextExecutorService =
    new ServiceContext(
      if (service ne null) service else Executors.newFixedThreadPool(Runtime.getRuntime.availableProcessors), reporter)

  private final class ServiceContext(service: ExecutorService, reporter: Throwable => Unit)
      extends AbstractExecutorService with ExecutionContextExecutorService {
    def execute(runnable: Runnable): Unit = service.execute(runnable)
    def reportFailure(cause: Throwable): Unit = reporter(cause)
    def shutdown(): Unit = service.shutdown()
    def shutdownNow(): java.util.List[Runnable] = service.shutdownNow()
    def isShutdown(): Boolean = service.isShutdown
    def isTerminated(): Boolean = service.isTerminated
    def awaitTermination(timeout: Long, unit: TimeUnit): Boolean = service.awaitTermination(timeout, unit)
  }
}
