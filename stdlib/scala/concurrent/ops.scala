package scala.concurrent

/** Evaluates expressions concurrently, by default each in a new thread. */
object ops {
  val defaultRunner: FutureTaskRunner = TaskRunners.threadRunner

  def spawn(p: => Unit)(implicit runner: TaskRunner = defaultRunner): Unit =
    runner.execute[Unit](runner.functionAsTask[Unit](() => p))

  /** Starts `p`; the function waits for its result. */
  def future[A](p: => A)(implicit runner: FutureTaskRunner = defaultRunner): () => A =
    runner.futureAsFunction[A](runner.submit[A](runner.functionAsTask[A](() => p)))

  def par[A, B](xp: => A, yp: => B): (A, B) = {
    val second = future(yp)(defaultRunner)
    (xp, second())
  }

  /** Applies `p` concurrently to each number from `start` until `end`, and waits for them all. */
  def replicate(start: Int, end: Int)(p: Int => Unit): Unit =
    List.range(start, end).map(i => future(p(i))(defaultRunner)).foreach(_.apply())
}
