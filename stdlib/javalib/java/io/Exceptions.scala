package java.io

class IOException(message: String, cause: Throwable) extends Exception(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class CharConversionException(message: String) extends IOException(message) {
  def this() = this(null)
}

class EOFException(message: String) extends IOException(message) {
  def this() = this(null)
}

class FileNotFoundException(message: String) extends IOException(message) {
  def this() = this(null)
}

class InterruptedIOException(message: String) extends IOException(message) {
  def this() = this(null)
}

class UnsupportedEncodingException(message: String) extends IOException(message) {
  def this() = this(null)
}

class UTFDataFormatException(message: String) extends IOException(message) {
  def this() = this(null)
}

class SyncFailedException(message: String) extends IOException(message)

abstract class ObjectStreamException(message: String) extends IOException(message) {
  def this() = this(null)
}

class NotSerializableException(message: String) extends ObjectStreamException(message) {
  def this() = this(null)
}

class UncheckedIOException(message: String, cause: IOException)
    extends RuntimeException(message, java.util.Objects.requireNonNull(cause)) {
  def this(cause: IOException) = this(cause.toString, cause)
  override def getCause(): IOException = cause
}

class IOError(cause: Throwable) extends Error(cause)
