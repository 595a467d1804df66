package scala.util

import scala.annotation.later
import scala.util.control.NonFatal

/** The outcome of a computation: its value, or the exception that it threw. Fatal errors are never caught. */
@later @serializable
sealed abstract class Try[+T] extends Product {
  /** The value; a failure throws its exception again. */
  def get: T

  final def isSuccess: Boolean = isInstanceOf[Success[_]]
  final def isFailure: Boolean = !isSuccess

  private def thrown: Throwable = asInstanceOf[Failure[T]].exception

  final def transform[U](s: T => Try[U], f: Throwable => Try[U]): Try[U] =
    Try.guarded(if (isSuccess) s(get) else f(thrown))

  final def flatMap[U](f: T => Try[U]): Try[U] = if (isSuccess) Try.guarded(f(get)) else asInstanceOf[Try[U]]
  final def map[U](f: T => U): Try[U] = flatMap(value => new Success(f(value)))
  final def flatten[U](implicit ev: T <:< Try[U]): Try[U] = flatMap(ev)
  final def foreach[U](f: T => U): Unit = if (isSuccess) f(get)
  final def collect[U](pf: PartialFunction[T, U]): Try[U] = filter(value => pf.isDefinedAt(value)).map(pf)
  final def withFilter(p: T => Boolean): Try[T] = filter(p)

  final def filter(p: T => Boolean): Try[T] =
    flatMap(value => if (p(value)) this else throw new NoSuchElementException("Predicate does not hold for " + value))

  final def recoverWith[U >: T](pf: PartialFunction[Throwable, Try[U]]): Try[U] =
    if (isSuccess) this else Try.guarded[U](if (pf.isDefinedAt(thrown)) pf(thrown) else this)

  final def recover[U >: T](pf: PartialFunction[Throwable, U]): Try[U] =
    recoverWith[U](pf.andThen(value => new Success(value)))

  final def getOrElse[U >: T](default: => U): U = if (isSuccess) get else default
  final def orElse[U >: T](default: => Try[U]): Try[U] = if (isSuccess) this else Try.guarded(default)

  /** `fa` also gets an exception that `fb` throws. */
  final def fold[U](fa: Throwable => U, fb: T => U): U = {
    val outcome = map(fb)
    outcome.getOrElse(fa(outcome.thrown))
  }

  final def failed: Try[Throwable] =
    if (isFailure) new Success(thrown) else new Failure(new UnsupportedOperationException("Success.failed"))

  final def toOption: Option[T] = if (isSuccess) Some(get) else None
  final def toEither: Either[Throwable, T] = if (isSuccess) Right(get) else Left(thrown)
}

@later object Try {
  def apply[T](body: => T): Try[T] = guarded(new Success(body))

  private def guarded[T](body: => Try[T]): Try[T] =
    try body catch { case thrown: Throwable if NonFatal(thrown) => new Failure[T](thrown) }
}

@later final case class Success[+T](value: T) extends Try[T] {
  def get: T = value
}

@later final case class Failure[+T](exception: Throwable) extends Try[T] {
  def get: T = throw exception
}
