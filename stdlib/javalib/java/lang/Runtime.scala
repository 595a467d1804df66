package java.lang

import java.io.File
import java.util.{ArrayList, Arrays, Collections, StringTokenizer}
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

  def exec(command: String): Process = exec(command, null, null)
  def exec(command: String, variables: Array[String]): Process = exec(command, variables, null)
  def exec(words: Array[String]): Process = exec(words, null, null)
  def exec(words: Array[String], variables: Array[String]): Process = exec(words, variables, null)

  def exec(command: String, variables: Array[String], directory: File): Process = {
    if (command.isEmpty()) throw new IllegalArgumentException("Empty command")
    exec(Collections.list(new StringTokenizer(command)).toArray(new Array[String](0)), variables, directory)
  }

  def exec(words: Array[String], variables: Array[String], directory: File): Process = {
    val builder = new ProcessBuilder(words).directory(directory)
    if (variables ne null) {
      builder.environment().clear()
      Collections.each(Arrays.asList(variables)) { setting =>
        val parts = setting.splitAt('=', 2)
        if (parts.length == 2) builder.environment().put(parts(0), parts(1))
      }
    }
    builder.start()
  }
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
