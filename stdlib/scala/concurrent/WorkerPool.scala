package scala.concurrent

/** Daemon threads, started on demand, of which at most `parallelism` run outside `blocking`. */
private[concurrent] final class WorkerPool(parallelism: Int) extends ExecutionContextExecutor { pool =>
  // The pool's monitor guards all of these.
  private[this] val tasks = new java.util.ArrayDeque[Runnable]
  private[this] var unblocked = 0
  private[this] var idle = 0
  private[this] var started = 0

  def reportFailure(cause: Throwable): Unit = ExecutionContext.defaultReporter(cause)

  def execute(runnable: Runnable): Unit = synchronized {
    tasks.add(runnable)
    staff()
  }

  private def staff(): Unit = {
    if (idle > 0) notify()
    if (tasks.size > idle && unblocked < parallelism) {
      unblocked += 1
      started += 1
      new Worker("scala-execution-context-global-" + started).start()
    }
  }

  /** Null tells the worker that it is one too many, since a blocked one has come back. */
  private def nextTask(): Runnable = synchronized {
    while (tasks.isEmpty && unblocked <= parallelism) {
      idle += 1
      try wait() catch { case _: InterruptedException => () } finally idle -= 1
    }
    if (unblocked <= parallelism) tasks.poll()
    else {
      unblocked -= 1
      staff()
      null
    }
  }

  final class Worker(name: String) extends Thread(name) {
    private[this] var replaced = false
    setDaemon(true)

    override def run(): Unit = {
      var task = nextTask()
      while (task ne null) {
        try task.run() catch { case thrown: Throwable => reportFailure(thrown) }
        task = nextTask()
      }
    }

    def replacedDuring[T](body: => T): T =
      if (replaced) body
      else {
        replaced = true
        pool.synchronized { unblocked -= 1; staff() }
        try body finally {
          replaced = false
          pool.synchronized { unblocked += 1 }
        }
      }
  }
}
