package java.lang

class Error protected (message: String, cause: Throwable, suppression: scala.Boolean, stackTrace: scala.Boolean)
    extends Throwable(message, cause, suppression, stackTrace) {
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class AssertionError(message: String, cause: Throwable) extends Error(message, cause) {
  def this() = { this(null, null); reopenCause() }

  def this(detail: Any) = {
    this(String.valueOf(detail), null)
    reopenCause()
    if (detail.isInstanceOf[Throwable]) initCause(detail.asInstanceOf[Throwable])
  }

  def this(detail: scala.Boolean) = this(String.valueOf(detail): Any)
  def this(detail: Char) = this(String.valueOf(detail): Any)
  def this(detail: Int) = this(String.valueOf(detail): Any)
  def this(detail: scala.Long) = this(String.valueOf(detail): Any)
  def this(detail: scala.Float) = this(String.valueOf(detail): Any)
  def this(detail: scala.Double) = this(String.valueOf(detail): Any)
}

class ThreadDeath extends Error

abstract class VirtualMachineError(message: String, cause: Throwable) extends Error(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class InternalError(message: String, cause: Throwable) extends VirtualMachineError(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class OutOfMemoryError(message: String) extends VirtualMachineError(message) {
  def this() = this(null)
}

class StackOverflowError(message: String) extends VirtualMachineError(message) {
  def this() = this(null)
}

class UnknownError(message: String) extends VirtualMachineError(message) {
  def this() = this(null)
}

class LinkageError(message: String, cause: Throwable) extends Error(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this() = this(null: String)
}

class ExceptionInInitializerError private (message: String, cause: Throwable) extends LinkageError(message, cause) {
  def this(message: String) = this(message, null)
  def this(cause: Throwable) = this(null, cause)
  def this() = this(null, null)
  def getException(): Throwable = getCause()
}

class ClassCircularityError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class ClassFormatError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class NoClassDefFoundError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class UnsatisfiedLinkError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class VerifyError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class IncompatibleClassChangeError(message: String) extends LinkageError(message) {
  def this() = this(null)
}

class AbstractMethodError(message: String) extends IncompatibleClassChangeError(message) {
  def this() = this(null)
}

class IllegalAccessError(message: String) extends IncompatibleClassChangeError(message) {
  def this() = this(null)
}

class InstantiationError(message: String) extends IncompatibleClassChangeError(message) {
  def this() = this(null)
}

class NoSuchFieldError(message: String) extends IncompatibleClassChangeError(message) {
  def this() = this(null)
}

class NoSuchMethodError(message: String) extends IncompatibleClassChangeError(message) {
  def this() = this(null)
}
