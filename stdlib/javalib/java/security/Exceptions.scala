package java.security

class GeneralSecurityException(message: String, cause: Throwable) extends Exception(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}

class NoSuchAlgorithmException(message: String, cause: Throwable) extends GeneralSecurityException(message, cause) {
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)
}
