package scala.concurrent

import java.util.concurrent.TimeUnit
import scala.annotation.later
import scala.concurrent.duration.Duration
import scala.runtime.NonLocalReturnControl
import scala.util.{Failure, Success, Try}
import scala.util.control.{ControlThrowable, NonFatal}

/** The writing end of a future. It can be completed once. */
@later trait Promise[T] {
  def future: Future[T]
  def isCompleted: Boolean

  /** Says whether this call was the one that completed the promise. */
  def tryComplete(result: Try[T]): Boolean

  def trySuccess(value: T): Boolean = tryComplete(new Success(value))
  def tryFailure(cause: Throwable): Boolean = tryComplete(new Failure(cause))
  def success(value: T): this.type = complete(new Success(value))
  def failure(cause: Throwable): this.type = complete(new Failure(cause))

  def complete(result: Try[T]): this.type = {
    if (!tryComplete(result)) throw new IllegalStateException("Promise already completed.")
    this
  }

  def completeWith(other: Future[T]): this.type = {
    other.onComplete(tryComplete)(ExecutionContext.parasitic)
    this
  }

  def tryCompleteWith(other: Future[T]): this.type = completeWith(other)
}

@later object Promise {
  def apply[T](): Promise[T] = new Outcome[T]
  def fromTry[T](result: Try[T]): Promise[T] = apply[T]().complete(result)
  def successful[T](result: T): Promise[T] = apply[T]().success(result)
  def failed[T](exception: Throwable): Promise[T] = apply[T]().failure(exception)
}

/** Both ends of a future. Its monitor guards the reactions, and is what `Await` waits on. */
private final class Outcome[T] extends Promise[T] with Future[T] {
  @volatile private[this] var outcome: Try[T] = null
  private[this] var reactions: List[Reaction[T]] = Nil
  private[this] var awaited = false

  def future: Future[T] = this
  def isCompleted: Boolean = outcome ne null
  def value: Option[Try[T]] = Option(outcome)
  override def toString(): String = "Future(" + value.getOrElse("<not completed>") + ")"

  def tryComplete(result: Try[T]): Boolean = {
    val settled = Outcome.settled(result)
    val waiting = synchronized {
      val all = reactions
      if (all ne null) {
        outcome = settled
        reactions = null
        if (awaited) notifyAll()
      }
      all
    }
    (waiting ne null) && { waiting.reverse.foreach(_.start(settled)); true }
  }

  private def react(reaction: Reaction[T]): Unit = {
    val queued = !isCompleted && synchronized { (reactions ne null) && { reactions ::= reaction; true } }
    if (!queued) reaction.start(outcome)
  }

  def onComplete[U](f: Try[T] => U)(implicit executor: ExecutionContext): Unit =
    react(new Reaction[T](f, executor, executor.reportFailure))

  private def derived[S](executor: ExecutionContext)(fill: (Try[T], Outcome[S]) => Any): Future[S] = {
    val next = new Outcome[S]
    react(new Reaction[T](fill(_, next), executor, next.tryFailure))
    next
  }

  def transform[S](f: Try[T] => Try[S])(implicit executor: ExecutionContext): Future[S] =
    derived[S](executor)((result, next) => next.tryComplete(f(result)))

  def transformWith[S](f: Try[T] => Future[S])(implicit executor: ExecutionContext): Future[S] =
    derived[S](executor)((result, next) => next.completeWith(f(result)))

  def result(atMost: Duration)(implicit permit: CanAwait): T = ready(atMost).value.get.get

  def ready(atMost: Duration)(implicit permit: CanAwait): this.type = synchronized[this.type] {
    if (atMost eq Duration.Undefined) throw new IllegalArgumentException("Cannot wait for Undefined duration of time")
    val patience = if (atMost.isFinite) atMost.toNanos else if (atMost eq Duration.Inf) Long.MaxValue else 0L
    val start = System.nanoTime
    awaited = true
    while (!isCompleted) {
      val waited = System.nanoTime - start
      if (waited >= patience) throw new TimeoutException("Future timed out after [" + atMost + "]")
      wait(TimeUnit.NANOSECONDS.toMillis(patience - waited) + 1)
    }
    this
  }
}

private object Outcome {
  /** What must not be thrown again in another thread as it is gets wrapped. */
  def settled[T](result: Try[T]): Try[T] = result match {
    case null => throw new NullPointerException("a future's result cannot be null")
    case Failure(jump: NonLocalReturnControl[_]) => new Success(jump.value.asInstanceOf[T])
    case Failure(thrown @ (_: ControlThrowable | _: InterruptedException | _: Error)) =>
      new Failure(new ExecutionException("Boxed Exception", thrown))
    case _ => result
  }
}

/** Runs `action` on `executor`. `fail` gets what the action throws, or the executor's refusal. */
private final class Reaction[T](action: Try[T] => Any, executor: ExecutionContext, fail: Throwable => Any)
    extends Runnable {
  private[this] var result: Try[T] = null

  private def guarded(step: => Any): Unit =
    try step catch {
      case thrown: InterruptedException => fail(thrown); Thread.currentThread.interrupt()
      case thrown: Throwable if NonFatal(thrown) || thrown.isInstanceOf[ControlThrowable] => fail(thrown)
    }

  def start(outcome: Try[T]): Unit = {
    result = outcome
    guarded(executor.execute(this))
  }

  def run(): Unit = guarded(action(result))
}
