package java.lang

import scalade.runtime.{Exit, Native, Task, Timeouts}

/** `parent` is null only for the main thread. */
class Thread private (parent: Thread, initialGroup: ThreadGroup, target: Runnable, initialName: String, stackSize: scala.Long) extends Runnable {
  if (initialName eq null) throw new NullPointerException("name cannot be null")

  private[this] val id = Thread.nextId()
  private[this] val group: ThreadGroup = if ((initialGroup ne null) || (parent eq null)) initialGroup else parent.explicitGroup
  @volatile private[this] var name = initialName
  private[this] var daemon: scala.Boolean = (parent ne null) && parent.isDaemon()
  private[this] var priority: Int = if (parent eq null) Thread.NORM_PRIORITY else parent.getPriority()
  private[this] var loader: ClassLoader = _
  @volatile private[this] var handler: Thread.UncaughtExceptionHandler = _
  @volatile private[this] var interruptPending = false
  @volatile private[this] var started: AnyRef = _
  /** The ordinal of a `Thread.State`. */
  @volatile private[this] var state: Int = if (parent eq null) Thread.Running else Thread.Unstarted
  /** `sleep` and `wait` have a permit of their own, so as not to use up that of `LockSupport`. */
  private[this] val signal = new Array[Int](1)
  private[java] val permit: Array[Int] = new Array[Int](1)
  private[lang] val locals: ThreadLocalValues = if (parent eq null) new ThreadLocalValues else parent.locals.forChild()

  def this(group: ThreadGroup, target: Runnable, name: String, stackSize: scala.Long) = this(Thread.currentThread(), group, target, name, stackSize)
  def this(group: ThreadGroup, target: Runnable, name: String) = this(group, target, name, 0L)
  def this(group: ThreadGroup, target: Runnable) = this(group, target, Thread.nextName())
  def this(group: ThreadGroup, name: String) = this(group, null, name)
  def this(target: Runnable, name: String) = this(null, target, name)
  def this(target: Runnable) = this(target, Thread.nextName())
  def this(name: String) = this(null, null, name)
  def this() = this(Thread.nextName())

  def run(): Unit = if (target ne null) target.run()

  def start(): Unit = synchronized {
    if (state != Thread.Unstarted) throw new IllegalThreadStateException
    state = Thread.Running
    val body = new Thread.Body(this)
    started = body
    Thread.Live.add(body)
    if (!Native.startThread(body, stackSize)) {
      Thread.Live.remove(body)
      state = Thread.Unstarted
      throw new OutOfMemoryError("unable to create native thread")
    }
  }

  private def end(): Unit = synchronized {
    state = Thread.Ended
    notifyAll()
  }

  final def isAlive(): scala.Boolean = state != Thread.Unstarted && state != Thread.Ended

  def getState(): Thread.State =
    if (isAlive() && Native.awaitsMonitor(started)) Thread.State.BLOCKED else Thread.State.values()(state)

  final def join(): Unit = join(0L)
  final def join(milliseconds: scala.Long): Unit = join(milliseconds, 0)

  final def join(milliseconds: scala.Long, nanoseconds: Int): Unit = synchronized {
    val limit = Timeouts.of(milliseconds, nanoseconds)
    val deadline = System.nanoTime() + limit
    var left = limit
    while (isAlive() && (limit == 0 || left > 0)) {
      scalade.runtime.WaitSets.await(this, left)
      if (limit != 0) left = deadline - System.nanoTime()
    }
  }

  def interrupt(): Unit = {
    interruptPending = true
    rouse()
    Native.unpark(permit)
  }

  def isInterrupted(): scala.Boolean = interruptPending

  private def takeInterrupt(): scala.Boolean = interruptPending && { interruptPending = false; true }

  /** Lets the current thread, which this must be, sleep until `rouse`, or for no reason, or for a positive time. */
  final def doze(nanoseconds: scala.Long): Unit = park(signal, nanoseconds)
  final def rouse(): Unit = Native.unpark(signal)

  private[java] final def park(on: Array[Int], nanoseconds: scala.Long): Unit = {
    // The main thread has already ended when it waits for the others.
    val before = state
    if (before == Thread.Running) state = if (nanoseconds > 0) Thread.WaitingTimed else Thread.Waiting
    Native.park(on, nanoseconds)
    state = before
  }

  /** As on the JVM, what the handler throws is ignored. */
  final def reportUncaught(failure: Throwable): Unit =
    try {
      if (handler ne null) handler.uncaughtException(this, failure)
      else if (group ne null) group.uncaughtException(this, failure)
      else Thread.reportByDefault(this, failure)
    } catch { case _: Throwable => }

  def getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler = if (handler ne null) handler else getThreadGroup()
  def setUncaughtExceptionHandler(newHandler: Thread.UncaughtExceptionHandler): Unit = handler = newHandler

  def getId(): scala.Long = id
  final def getName(): String = name
  final def setName(newName: String): Unit = if (newName eq null) throw new NullPointerException("name cannot be null") else name = newName
  final def isDaemon(): scala.Boolean = daemon
  final def setDaemon(on: scala.Boolean): Unit = if (isAlive()) throw new IllegalThreadStateException else daemon = on
  final def getPriority(): Int = priority

  final def setPriority(level: Int): Unit =
    if (level < Thread.MIN_PRIORITY || level > Thread.MAX_PRIORITY) throw new IllegalArgumentException else priority = level

  private def explicitGroup: ThreadGroup = group
  final def getThreadGroup(): ThreadGroup = if (state == Thread.Ended) null else if (group ne null) group else ThreadGroup.Main
  def getContextClassLoader(): ClassLoader = if (loader ne null) loader else ClassLoader.getSystemClassLoader()
  def setContextClassLoader(newLoader: ClassLoader): Unit = loader = newLoader

  /** Empty for another thread, as the JVM also may leave it. */
  def getStackTrace(): Array[StackTraceElement] =
    if (this eq Thread.currentThread()) new Exception().getStackTrace() else new Array[StackTraceElement](0)

  override def toString(): String =
    "Thread[" + getName() + "," + getPriority() + "," + (if (getThreadGroup() eq null) "" else getThreadGroup().getName()) + "]"
}

object Thread {
  final val MIN_PRIORITY = 1
  final val NORM_PRIORITY = 5
  final val MAX_PRIORITY = 10

  private final val Unstarted = 0
  private final val Running = 1
  private final val Waiting = 3
  private final val WaitingTimed = 4
  private final val Ended = 5

  trait UncaughtExceptionHandler {
    def uncaughtException(thread: Thread, failure: Throwable): Unit
  }

  final class State private (name: String, ordinal: Int) extends Enum[State](name, ordinal)

  object State {
    val NEW: State = new State("NEW", Unstarted)
    val RUNNABLE: State = new State("RUNNABLE", Running)
    val BLOCKED: State = new State("BLOCKED", 2)
    val WAITING: State = new State("WAITING", Waiting)
    val TIMED_WAITING: State = new State("TIMED_WAITING", WaitingTimed)
    val TERMINATED: State = new State("TERMINATED", Ended)

    def values(): Array[State] = Array(NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED)
    def valueOf(name: String): State = Enum.named(values(), name)
  }

  private[this] var ids: scala.Long = _
  private[this] var names: Int = _
  @volatile private[this] var defaultHandler: UncaughtExceptionHandler = _

  private def nextId(): scala.Long = synchronized { ids += 1; ids }
  private def nextName(): String = synchronized { names += 1; "Thread-" + (names - 1) }

  private object Main {
    val thread: Thread = new Thread(null, null, null, "main", 0L)
  }

  private final class Body(val thread: Thread) extends Task {
    val isEssential: scala.Boolean = !thread.isDaemon()
    var previous: Body = _
    var next: Body = _

    def perform(): Unit = {
      try thread.run() catch { case failure: Throwable => thread.reportUncaught(failure) }
      thread.end()
      Live.remove(this)
    }
  }

  /** The started threads, which this keeps from the collector. As a task it waits for all but the daemons. */
  private object Live extends Task {
    private[this] var first: Body = _
    private[this] var essential: Int = _

    def add(body: Body): Unit = synchronized {
      body.next = first
      if (first ne null) first.previous = body
      first = body
      if (body.isEssential) essential += 1
      Exit.awaitThreads = this
    }

    def remove(body: Body): Unit = synchronized {
      if (body.previous eq null) first = body.next else body.previous.next = body.next
      if (body.next ne null) body.next.previous = body.previous
      if (body.isEssential) essential -= 1
      if (essential == 0) notifyAll()
    }

    def count: Int = synchronized {
      var found = 0
      var body = first
      while (body ne null) {
        found += 1
        body = body.next
      }
      found
    }

    def perform(): Unit = {
      Main.thread.end()
      synchronized {
        while (essential > 0) {
          try wait() catch { case _: InterruptedException => }
        }
      }
    }
  }

  /** What `Native.currentThread` is to give on a thread that C or Java started. */
  def adopt(name: String): AnyRef = new Body(new Thread(null, null, null, name, 0L))

  def currentThread(): Thread = {
    val body = Native.currentThread()
    if (body eq null) Main.thread else body.asInstanceOf[Body].thread
  }

  def activeCount(): Int = Live.count + (if (Main.thread.isAlive()) 1 else 0)
  def interrupted(): scala.Boolean = currentThread().takeInterrupt()
  def holdsLock(monitor: AnyRef): scala.Boolean = if (monitor eq null) throw new NullPointerException else Native.holdsMonitor(monitor)
  def `yield`(): Unit = Native.yieldThread()
  def onSpinWait(): Unit = Native.yieldThread()
  def dumpStack(): Unit = new Exception("Stack trace").printStackTrace()
  def sleep(milliseconds: scala.Long): Unit = sleep(milliseconds, 0)

  def sleep(milliseconds: scala.Long, nanoseconds: Int): Unit = {
    val thread = currentThread()
    var left = Timeouts.of(milliseconds, nanoseconds)
    val deadline = System.nanoTime() + left
    while (left > 0 && !thread.isInterrupted()) {
      thread.doze(left)
      left = deadline - System.nanoTime()
    }
    if (thread.takeInterrupt()) throw new InterruptedException("sleep interrupted")
  }

  def getDefaultUncaughtExceptionHandler(): UncaughtExceptionHandler = defaultHandler
  def setDefaultUncaughtExceptionHandler(handler: UncaughtExceptionHandler): Unit = defaultHandler = handler

  private[lang] def reportByDefault(thread: Thread, failure: Throwable): Unit =
    if (defaultHandler ne null) defaultHandler.uncaughtException(thread, failure)
    else {
      System.err.print("Exception in thread \"" + thread.getName() + "\" ")
      failure.printStackTrace(System.err)
    }
}

class ThreadGroup(parent: ThreadGroup, name: String) extends Thread.UncaughtExceptionHandler {
  def this(name: String) = this(Thread.currentThread().getThreadGroup(), name)

  final def getName(): String = name
  final def getParent(): ThreadGroup = parent

  def uncaughtException(thread: Thread, failure: Throwable): Unit =
    if (parent ne null) parent.uncaughtException(thread, failure) else Thread.reportByDefault(thread, failure)

  override def toString(): String = getClass().getName() + "[name=" + name + ",maxpri=" + Thread.MAX_PRIORITY + "]"
}

private object ThreadGroup {
  val Main: ThreadGroup = new ThreadGroup(null, "main")
}
