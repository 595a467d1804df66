package scala

import scala.annotation.later

/** The statements of a class that has this trait do not run in its constructor, but are passed to `delayedInit`. */
@later trait DelayedInit {
  def delayedInit(body: => Unit): Unit
}

/** Makes the body of an object its program. The body runs in `main`, after the object has been made. */
@later trait App extends DelayedInit {
  private[this] var arguments: Array[String] = null
  private[this] var program: () => Unit = null

  final val executionStart: Long = java.lang.System.currentTimeMillis()

  protected final def args: Array[String] = arguments

  override def delayedInit(body: => Unit): Unit = {
    val earlier = program
    program = () => {
      if (earlier ne null) earlier()
      body
    }
  }

  final def main(args: Array[String]): Unit = {
    arguments = args
    if (program ne null) program()
  }
}
