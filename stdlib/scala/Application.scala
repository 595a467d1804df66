package scala

/** Makes the body of an object its program (SLS 9.5): the body runs when the object is initialised. */
trait Application {
  val executionStart: Long = java.lang.System.currentTimeMillis()

  /** Reports the running time if the system property `scala.time` is set. */
  def main(args: Array[String]): Unit =
    if (java.lang.System.getProperty("scala.time") ne null)
      Console.println("[total " + (java.lang.System.currentTimeMillis() - executionStart) + "ms]")
}
