package scala.runtime

/** The members that `Predef` adds to exceptions. */
final class RichException(exc: Throwable) {
  def getStackTraceString: String = exc.getStackTrace.map(_.toString + scala.compat.Platform.EOL).mkString
}
