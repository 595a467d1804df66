package java.util

class NoSuchElementException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class ConcurrentModificationException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class InputMismatchException(message: String) extends NoSuchElementException(message) {
  def this() = this(null)
}

class EmptyStackException extends RuntimeException

class MissingResourceException(message: String, className: String, key: String) extends RuntimeException(message) {
  def getClassName(): String = className
  def getKey(): String = key
}
