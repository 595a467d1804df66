package scala.util.control

import scala.annotation.later

/** Exception handlers as values that can be combined: `catching(classOf[IOException]) opt read()`. */
object Exception {
  type Catcher[+T] = PartialFunction[Throwable, T]
  type ExceptionCatcher[+T] = PartialFunction[java.lang.Exception, T]

  private def catcher[T](accepts: Throwable => Boolean, handle: Throwable => T): Catcher[T] =
    new PartialFunction[Throwable, T] {
      def isDefinedAt(thrown: Throwable): Boolean = accepts(thrown)
      def apply(thrown: Throwable): T = handle(thrown)
    }

  private def rethrowing(accepts: Throwable => Boolean): Catcher[Nothing] =
    catcher[Nothing](accepts, thrown => throw thrown)

  private def isAnyOf(classes: Seq[Class[_]], thrown: Throwable): Boolean = classes.exists(_.isInstance(thrown))

  private def catchingAnyOf[T](classes: Seq[Class[_]], handle: Throwable => T): Catch[T] =
    new Catch[T](catcher[T](isAnyOf(classes, _), handle))

  implicit def fromExceptionCatcher[T](pf: ExceptionCatcher[T]): Catcher[T] = catcher[T](
    thrown => thrown.isInstanceOf[java.lang.Exception] && pf.isDefinedAt(thrown.asInstanceOf[java.lang.Exception]),
    thrown => pf(thrown.asInstanceOf[java.lang.Exception]))

  trait Described {
    protected val name: String
    private[this] var description = ""
    def desc: String = description
    def withDesc(s: String): this.type = { description = s; this }
    override def toString(): String = name + "(" + desc + ")"
  }

  class Finally private[Exception] (body: => Unit) extends Described {
    protected val name: String = "Finally"
    def and(other: => Unit): Finally = new Finally({ invoke(); other })
    def invoke(): Unit = body
  }

  /** A handler, with an optional action that runs last. */
  class Catch[+T] private (private val pf: Catcher[T], last: Option[Finally]) extends Described {
    def this(pf: Catcher[T]) = this(pf, None)

    protected val name: String = "Catch"

    def apply[U >: T](body: => U): U =
      try { body } catch { case thrown: Throwable if pf.isDefinedAt(thrown) => pf(thrown) }
      finally { last.foreach(_.invoke()) }

    def opt[U >: T](body: => U): Option[U] = toOption.apply[Option[U]](Some(body))
    def either[U >: T](body: => U): Either[Throwable, U] = toEither.apply[Either[Throwable, U]](Right(body))

    def or[U >: T](pf2: Catcher[U]): Catch[U] = new Catch[U](pf.orElse[Throwable, U](pf2), last)
    def or[U >: T](other: Catch[U]): Catch[U] = or[U](other.pf)

    def andFinally(body: => Unit): Catch[T] =
      new Catch[T](pf, Some(if (last.isDefined) last.get.and(body) else new Finally(body)))

    /** Catches the same exceptions, and handles them with `f`. */
    def withApply[U](f: Throwable => U): Catch[U] = new Catch[U](catcher[U](pf.isDefinedAt(_), f), last)
    def toOption: Catch[Option[T]] = withApply[Option[T]](_ => None)
    def toEither: Catch[Either[Throwable, T]] = withApply[Either[Throwable, T]](Left(_))
  }

  /** A computation together with its handler. */
  class Try[+T] private[Exception] (body: => T, val catcher: Catch[T]) {
    def apply(): T = catcher(body)
    def apply[U >: T](other: => U): U = catcher(other)
    def opt(): Option[T] = catcher.opt(body)
    def opt[U >: T](other: => U): Option[U] = catcher.opt(other)
    def either(): Either[Throwable, T] = catcher.either(body)
    def either[U >: T](other: => U): Either[Throwable, U] = catcher.either(other)
    def tryInstead[U >: T](other: => U): Try[U] = new Try[U](other, catcher)
    def or[U >: T](pf: Catcher[U]): Try[U] = new Try[U](body, catcher.or[U](pf))
    def andFinally(fin: => Unit): Try[T] = new Try[T](body, catcher.andFinally(fin))
    override def toString(): String = "Try(<body>) " + catcher
  }

  class By[T, R](f: T => R) {
    def by(x: T): R = f(x)
  }

  final val nothingCatcher: PartialFunction[Throwable, Nothing] = rethrowing(_ => false)
  final val noCatch: Catch[Nothing] = new Catch[Nothing](nothingCatcher).withDesc("<nothing>")
  final def allCatch[T]: Catch[T] = new Catch[T](rethrowing(_ => true)).withDesc("<everything>")
  @later final def nonFatalCatcher[T]: Catcher[T] = rethrowing(NonFatal(_))
  @later final def nonFatalCatch[T]: Catch[T] = new Catch[T](nonFatalCatcher[T]).withDesc("<non-fatal>")

  def catching[T](c: Catcher[T]): Catch[T] = new Catch[T](c)
  def catching[T](exceptions: Class[_]*): Catch[T] =
    new Catch[T](rethrowing(isAnyOf(exceptions, _))).withDesc(exceptions.map(_.getName).mkString(", "))

  def ignoring(exceptions: Class[_]*): Catch[Unit] = catchingAnyOf[Unit](exceptions, _ => ())
  def failing[T](exceptions: Class[_]*): Catch[Option[T]] = catchingAnyOf[Option[T]](exceptions, _ => None)
  @later def failAsValue[T](exceptions: Class[_]*)(value: => T): Catch[T] = catchingAnyOf[T](exceptions, _ => value)
  def handling[T](exceptions: Class[_]*): By[Throwable => T, Catch[T]] =
    new By[Throwable => T, Catch[T]](catchingAnyOf[T](exceptions, _))
  def ultimately[T](body: => Unit): Catch[T] = noCatch.andFinally(body)

  /** Sets the new value now, and the old one when the handler has been applied. */
  def saving[A](oldVal: A, newVal: A, setter: A => Unit): Catch[Nothing] = {
    setter(newVal)
    ultimately[Nothing](setter(oldVal))
  }

  /** Rethrows the first cause that is not one of these wrappers. */
  def unwrapping[T](exceptions: Class[_]*): Catch[T] = catchingAnyOf[T](exceptions, { wrapper =>
    var inner = wrapper
    while (isAnyOf(exceptions, inner) && (inner.getCause ne null)) inner = inner.getCause
    throw inner
  })
}
