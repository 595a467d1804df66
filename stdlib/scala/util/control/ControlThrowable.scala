package scala.util.control

/** An exception that is cheap to create, because it records no stack trace. */
trait NoStackTrace extends Throwable {
  override def fillInStackTrace(): Throwable = this
}

/** A throwable that transfers control and signals no error. Handlers should let it pass. */
trait ControlThrowable extends Throwable with NoStackTrace
