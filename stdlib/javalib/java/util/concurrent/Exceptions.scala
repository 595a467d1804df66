package java.util.concurrent

class ExecutionException(message: String, cause: Throwable) extends Exception(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class RejectedExecutionException(message: String, cause: Throwable) extends RuntimeException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class CancellationException(message: String) extends IllegalStateException(message) {
  def this() = this(null)
}

class TimeoutException(message: String) extends Exception(message) {
  def this() = this(null)
}

class BrokenBarrierException(message: String) extends Exception(message) {
  def this() = this(null)
}
