package java.lang

private[java] object Causes {
  /** The message of an exception that was given only a cause. */
  def describe(cause: Throwable): String = if (cause eq null) null else cause.toString
}

class Exception protected (message: String, cause: Throwable, suppression: scala.Boolean, stackTrace: scala.Boolean)
    extends Throwable(message, cause, suppression, stackTrace) {
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class RuntimeException protected (message: String, cause: Throwable, suppression: scala.Boolean,
    stackTrace: scala.Boolean)
    extends Exception(message, cause, suppression, stackTrace) {
  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class IllegalArgumentException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class IllegalStateException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class UnsupportedOperationException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class SecurityException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class ArithmeticException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class ArrayStoreException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class ClassCastException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class IllegalMonitorStateException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class NegativeArraySizeException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class NullPointerException(message: String) extends RuntimeException(message) {
  def this() = this(null)
}

class NumberFormatException(message: String) extends IllegalArgumentException(message) {
  def this() = this(null)
}

class IllegalThreadStateException(message: String) extends IllegalArgumentException(message) {
  def this() = this(null)
}

class IndexOutOfBoundsException(message: String) extends RuntimeException(message) {
  def this() = this(null: String)
  def this(index: Int) = this("Index out of range: " + index)
  def this(index: scala.Long) = this("Index out of range: " + index)
}

class ArrayIndexOutOfBoundsException(message: String) extends IndexOutOfBoundsException(message) {
  def this() = this(null: String)
  def this(index: Int) = this("Array index out of range: " + index)
}

class StringIndexOutOfBoundsException(message: String) extends IndexOutOfBoundsException(message) {
  def this() = this(null: String)
  def this(index: Int) = this("String index out of range: " + index)
}

class InterruptedException(message: String) extends Exception(message) {
  def this() = this(null)
}

class CloneNotSupportedException(message: String) extends Exception(message) {
  def this() = this(null)
}

class ReflectiveOperationException(message: String, cause: Throwable) extends Exception(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class ClassNotFoundException(message: String, cause: Throwable) extends ReflectiveOperationException(message, cause) {
  def this(message: String) = this(message, null)
  def this() = this(null, null)
  def getException(): Throwable = getCause()
}

class IllegalAccessException(message: String) extends ReflectiveOperationException(message) {
  def this() = this(null)
}

class InstantiationException(message: String) extends ReflectiveOperationException(message) {
  def this() = this(null)
}

class NoSuchFieldException(message: String) extends ReflectiveOperationException(message) {
  def this() = this(null)
}

class NoSuchMethodException(message: String) extends ReflectiveOperationException(message) {
  def this() = this(null)
}
