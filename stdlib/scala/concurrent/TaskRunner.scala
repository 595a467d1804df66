package scala.concurrent

import java.util.concurrent.{Callable, Executor, ExecutorService, Executors}

/** Something that runs tasks, in whatever form it takes them. */
trait TaskRunner {
  type Task[T]
  implicit def functionAsTask[S](fun: () => S): Task[S]
  def execute[S](task: Task[S]): Unit
  def shutdown(): Unit
}

/** A runner whose tasks have results. */
trait FutureTaskRunner extends TaskRunner {
  type Future[T]
  implicit def futureAsFunction[S](x: Future[S]): () => S
  def submit[S](task: Task[S]): Future[S]
  def managedBlock(blocker: ManagedBlocker): Unit
}

/** A wait that a runner is told about. */
trait ManagedBlocker {
  /** Waits, and tells whether no more waiting is needed. */
  def block(): Boolean
  def isReleasable: Boolean
}

/** Runs each task in a thread of its own. */
class ThreadRunner extends FutureTaskRunner {
  type Task[T] = () => T
  type Future[T] = () => T

  implicit def functionAsTask[S](fun: () => S): Task[S] = fun
  implicit def futureAsFunction[S](x: Future[S]): () => S = x

  def execute[S](task: Task[S]): Unit = new Thread(new FunctionTask(task)).start()

  /** What the task throws is thrown again to whoever asks for its result. */
  def submit[S](task: Task[S]): Future[S] = {
    val outcome = new SyncVar[Either[Throwable, S]]
    execute[Unit](() => outcome.set(try { Right(task()) } catch { case thrown: Throwable => Left(thrown) }))
    () => outcome.get.fold[S](thrown => throw thrown, result => result)
  }

  def managedBlock(blocker: ManagedBlocker): Unit = blocker.block()

  /** The threads end with their tasks, so nothing is left to stop. */
  def shutdown(): Unit = ()
}

private final class FunctionTask[S](body: () => S) extends Callable[S] with Runnable {
  def call(): S = body()
  def run(): Unit = body()
}

/** Runs tasks on an `ExecutorService`. */
trait ThreadPoolRunner extends FutureTaskRunner {
  type Task[T] = Callable[T] with Runnable
  type Future[T] = java.util.concurrent.Future[T]

  protected def executor: ExecutorService

  implicit def functionAsTask[S](fun: () => S): Task[S] = new FunctionTask(fun)
  implicit def futureAsFunction[S](x: Future[S]): () => S = () => x.get()

  def execute[S](task: Task[S]): Unit = executor.execute(task)
  def submit[S](task: Task[S]): Future[S] = executor.submit[S](task: Callable[S])
  def managedBlock(blocker: ManagedBlocker): Unit = blocker.block()
}

object TaskRunners {
  implicit val threadRunner: FutureTaskRunner = new ThreadRunner
  implicit lazy val threadPoolRunner: FutureTaskRunner =
    JavaConversions.asTaskRunner(Executors.newFixedThreadPool(Runtime.getRuntime.availableProcessors))
}

/** Java's executors as runners. */
object JavaConversions {
  implicit def asTaskRunner(exec: ExecutorService): FutureTaskRunner = new ThreadPoolRunner {
    protected def executor: ExecutorService = exec
    def shutdown(): Unit = exec.shutdown()
  }

  implicit def asTaskRunner(exec: Executor): TaskRunner = new TaskRunner {
    type Task[T] = Runnable
    implicit def functionAsTask[S](fun: () => S): Task[S] = new FunctionTask(fun)
    def execute[S](task: Task[S]): Unit = exec.execute(task)

    /** A plain executor cannot be stopped. */
    def shutdown(): Unit = ()
  }
}
