package java.lang

import java.util.ArrayList
import scalade.runtime.{Exit, Native, Task}

class Runtime private () {
  def availableProcessors(): Int = Native.processors()
  def totalMemory(): scala.Long = Native.totalMemory()
  def freeMemory(): scala.Long = Native.freeMemory()
  def maxMemory(): scala.Long = Native.maxMemory()
  def gc(): Unit = System.gc()
  def runFinalization(): Unit = System.runFinalization()
  def exit(status: Int): Unit = Exit.exit(status)
  def halt(status: Int): Unit = Exit.halt(status)
  def addShutdownHook(hook: Thread): Unit = ShutdownHooks.add(hook)
  def removeShutdownHook(hook: Thread): scala.Boolean = ShutdownHooks.remove(hook)
}

object Runtime {
  private[this] val instance = new Runtime

  def getRuntime(): Runtime = instance
}

private object ShutdownHooks extends Task {
  private[this] val hooks = new ArrayList[Thread]
  private[this] var started = false

  private def checkOpen(hook: Thread): Unit =
    if (started) throw new IllegalStateException("Shutdown in progress") else if (hook eq null) throw new NullPointerException

  def add(hook: Thread): Unit = synchronized {
    checkOpen(hook)
    if (hook.isAlive()) throw new IllegalArgumentException("Hook already running")
    if (hooks.contains(hook)) throw new IllegalArgumentException("Hook previously registered")
    hooks.add(hook)
    Exit.runHooks = this
  }

  def remove(hook: Thread): scala.Boolean = synchronized {
    checkOpen(hook)
    hooks.remove(hook)
  }

  def perform(): Unit = {
    synchronized { started = true }
    val unstarted = hooks.iterator()
    while (unstarted.hasNext()) unstarted.next().start()
    while (!hooks.isEmpty()) {
      try {
        hooks.get(0).join()
        hooks.remove(0)
      } catch { case _: InterruptedException => }
    }
  }
}
