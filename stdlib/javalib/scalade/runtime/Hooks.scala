package scalade.runtime

/** What generated code and the runtime call. Every program holds all that these reach. */
object Hooks {
  def main(): Unit = {
    var count = 0
    while (Native.argument(count) != 0) count += 1
    val arguments = new Array[String](count)
    while (count > 0) {
      count -= 1
      arguments(count) = Texts.at(Native.argument(count))
    }
    var status = 0
    try Native.runMain(arguments)
    catch {
      case failure: Throwable =>
        status = 1
        Thread.currentThread().reportUncaught(failure)
    }
    Exit.afterMain(status)
  }

  def runThread(body: AnyRef): Unit = body.asInstanceOf[Task].perform()

  def nullPointer(): Unit = throw new NullPointerException

  def indexOutOfBounds(index: Int, length: Int): Unit =
    throw new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + length)

  def negativeArraySize(length: Int): Unit = throw new NegativeArraySizeException("" + length)

  def classCast(value: AnyRef, wanted: Class[_]): Unit =
    throw new ClassCastException("class " + value.getClass().getName() + " cannot be cast to class " + wanted.getName())

  def arrayStore(value: AnyRef): Unit = throw new ArrayStoreException(value.getClass().getName())

  def divisionByZero(): Unit = throw new ArithmeticException("/ by zero")

  def stackOverflow(): Unit = throw new StackOverflowError

  def outOfMemory(): Unit = throw new OutOfMemoryError("Java heap space")

  def initialiserFailed(cause: Throwable): Unit =
    throw (if (cause.isInstanceOf[Error]) cause else new ExceptionInInitializerError(cause))

  def moduleUnusable(module: AnyRef): Unit =
    throw new NoClassDefFoundError("Could not initialize class " + module.getClass().getName())
}

/** Work that the core starts indirectly, so that only the programs that create it hold its code. */
abstract class Task {
  def perform(): Unit
}

/** The end of the process. */
object Exit {
  /** Waits for the threads that are not daemons, once any has been started. */
  @volatile var awaitThreads: Task = _
  /** Runs the shutdown hooks, once any has been added. */
  @volatile var runHooks: Task = _

  def afterMain(status: Int): Unit = {
    if (awaitThreads ne null) awaitThreads.perform()
    exit(status)
  }

  /** A second caller waits here for the process to end. */
  def exit(status: Int): Unit = synchronized {
    if (runHooks ne null) runHooks.perform()
    halt(status)
  }

  def halt(status: Int): Unit = {
    StandardStreams.flush()
    Native.exit(status)
  }
}
