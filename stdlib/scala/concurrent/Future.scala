package scala.concurrent

import java.util.concurrent.atomic.AtomicInteger
import scala.annotation.later
import scala.collection.generic.CanBuildFrom
import scala.concurrent.ExecutionContext.parasitic
import scala.util.{Failure, Success, Try}
import scala.util.control.NonFatal

/** A value, or an exception, that may not be there yet. */
@later trait Future[+T] extends Awaitable[T] {
  def isCompleted: Boolean
  def value: Option[Try[T]]
  def onComplete[U](f: Try[T] => U)(implicit executor: ExecutionContext): Unit
  def transform[S](f: Try[T] => Try[S])(implicit executor: ExecutionContext): Future[S]
  def transformWith[S](f: Try[T] => Future[S])(implicit executor: ExecutionContext): Future[S]

  def transform[S](s: T => S, f: Throwable => Throwable)(implicit executor: ExecutionContext): Future[S] =
    transform[S]((result: Try[T]) => result.transform[S](value => Success(s(value)), thrown => Failure(f(thrown))))

  private def through[S](f: Try[T] => Try[S], executor: ExecutionContext): Future[S] = transform[S](f)(executor)

  def foreach[U](f: T => U)(implicit executor: ExecutionContext): Unit = onComplete(result => result.foreach(f))
  def map[S](f: T => S)(implicit executor: ExecutionContext): Future[S] = through(_.map(f), executor)
  def flatten[S](implicit ev: T <:< Future[S]): Future[S] = flatMap(ev)(parasitic)
  def withFilter(p: T => Boolean)(implicit executor: ExecutionContext): Future[T] = filter(p)

  def flatMap[S](f: T => Future[S])(implicit executor: ExecutionContext): Future[S] =
    transformWith[S](result => if (result.isSuccess) f(result.get) else asInstanceOf[Future[S]])

  def filter(p: T => Boolean)(implicit executor: ExecutionContext): Future[T] =
    map(value => if (p(value)) value else throw new NoSuchElementException("Future.filter predicate is not satisfied"))

  def collect[S](pf: PartialFunction[T, S])(implicit executor: ExecutionContext): Future[S] = map { value =>
    if (!pf.isDefinedAt(value))
      throw new NoSuchElementException("Future.collect partial function is not defined at: " + value)
    pf(value)
  }

  def failed: Future[Throwable] = through[Throwable](
    _.failed.orElse(Failure(new NoSuchElementException("Future.failed not completed with a throwable."))), parasitic)

  def recover[U >: T](pf: PartialFunction[Throwable, U])(implicit executor: ExecutionContext): Future[U] =
    through(_.recover(pf), executor)

  def recoverWith[U >: T](pf: PartialFunction[Throwable, Future[U]])(implicit executor: ExecutionContext): Future[U] =
    transformWith[U] {
      case Failure(thrown) if pf.isDefinedAt(thrown) => pf(thrown)
      case _ => this
    }

  /** If both fail, the failure is this one's. */
  def fallbackTo[U >: T](that: Future[U]): Future[U] =
    transformWith[U](first => if (first.isSuccess) this else that.through[U](_.orElse(first), parasitic))(parasitic)

  def zip[U](that: Future[U]): Future[(T, U)] = zipWith(that)((ours, theirs) => (ours, theirs))(parasitic)

  /** Fails as soon as either does. */
  def zipWith[U, R](that: Future[U])(f: (T, U) => R)(implicit executor: ExecutionContext): Future[R] =
    Future.whenAll(List[Future[Any]](this, that)).map(_ => f(value.get.get, that.value.get.get))

  def mapTo[S](implicit tag: ClassManifest[S]): Future[S] = map { value =>
    val expected = if (tag.erasure.isPrimitive) tag.newArray(1)(0).asInstanceOf[AnyRef].getClass else tag.erasure
    expected.cast(value.asInstanceOf[AnyRef]).asInstanceOf[S]
  }(parasitic)

  /** Runs `pf` for its effect, and then completes with this future's result whatever `pf` did. */
  def andThen[U](pf: PartialFunction[Try[T], U])(implicit executor: ExecutionContext): Future[T] =
    transform[T] { result =>
      try pf.lift(result) catch { case NonFatal(thrown) => executor.reportFailure(thrown) }
      result
    }
}

@later object Future {
  val unit: Future[Unit] = successful(())

  def never: Future[Nothing] = Promise[Nothing]().future
  def fromTry[T](result: Try[T]): Future[T] = Promise.fromTry(result).future
  def successful[T](result: T): Future[T] = fromTry(new Success(result))
  def failed[T](exception: Throwable): Future[T] = fromTry(new Failure[T](exception))
  def apply[T](body: => T)(implicit executor: ExecutionContext): Future[T] = unit.map(_ => body)
  def delegate[T](body: => Future[T])(implicit executor: ExecutionContext): Future[T] = unit.flatMap(_ => body)

  /** Completes when all have succeeded, or one has failed. */
  private def whenAll(futures: List[Future[Any]]): Future[Unit] = {
    val all = Promise[Unit]()
    val owed = new AtomicInteger(futures.length)
    def arrived(result: Try[Any]): Unit = result match {
      case Failure(thrown) => all.tryFailure(thrown)
      case _ => if (owed.decrementAndGet() == 0) all.trySuccess(())
    }
    futures.foreach(_.onComplete(arrived)(parasitic))
    if (futures.isEmpty) unit else all.future
  }

  private def gathered[A, To](futures: List[Future[A]], out: scala.collection.mutable.Builder[A, To])(
      implicit executor: ExecutionContext): Future[To] =
    whenAll(futures).map(_ => (out ++= futures.map(_.value.get.get)).result())

  def sequence[A, CC[X] <: TraversableOnce[X], To](in: CC[Future[A]])(
      implicit bf: CanBuildFrom[CC[Future[A]], A, To], executor: ExecutionContext): Future[To] =
    gathered(in.toList, bf(in))

  def traverse[A, B, CC[X] <: TraversableOnce[X]](in: CC[A])(fn: A => Future[B])(
      implicit bf: CanBuildFrom[CC[A], B, CC[B]], executor: ExecutionContext): Future[CC[B]] =
    gathered(in.toList.map(fn), bf(in))

  def firstCompletedOf[T](futures: TraversableOnce[Future[T]])(implicit executor: ExecutionContext): Future[T] =
    futures.foldLeft(Promise[T]())(_.completeWith(_)).future

  /** The first value, in the order of `futures`, that satisfies `p`. Failures are passed over. */
  def find[T](futures: Iterable[Future[T]])(p: T => Boolean)(implicit executor: ExecutionContext): Future[Option[T]] =
    futures.foldLeft(successful[Option[T]](None)) { (earlier, future) =>
      earlier.flatMap { found =>
        if (found.isDefined) earlier else future.through(result => Success(result.toOption.filter(p)), executor)
      }
    }

  def foldLeft[T, R](futures: Iterable[Future[T]])(zero: R)(op: (R, T) => R)(
      implicit executor: ExecutionContext): Future[R] =
    futures.foldLeft(successful(zero))((earlier, future) => earlier.flatMap(total => future.map(op(total, _))))

  def reduceLeft[T, R >: T](futures: Iterable[Future[T]])(op: (R, T) => R)(
      implicit executor: ExecutionContext): Future[R] =
    if (futures.isEmpty) failed[R](new NoSuchElementException("reduceLeft attempted on empty collection"))
    else futures.head.flatMap(first => foldLeft[T, R](futures.tail)(first)(op))
}
