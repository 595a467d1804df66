package scala

import scala.annotation.later
import scala.collection.{JavaConversions, mutable}

/** The running program and its surroundings. */
@later object sys {
  def error(message: String): Nothing = Predef.error(message)
  def exit(): Nothing = Predef.exit()
  def exit(status: Int): Nothing = Predef.exit(status)
  def runtime: Runtime = Runtime.getRuntime

  /** The system properties themselves: a change to this map changes them. */
  def props: mutable.Map[String, String] =
    new mutable.Map.WithDefault[String, String](JavaConversions.asScalaMap(System.getProperties), _ => null)

  def env: Map[String, String] = JavaConversions.asScalaMap(System.getenv()).toMap

  final class ShutdownHookThread private[sys] (body: () => Unit) extends Thread {
    override def run(): Unit = body()
    def remove(): Boolean = runtime.removeShutdownHook(this)
  }

  def addShutdownHook(body: => Unit): ShutdownHookThread = {
    val hook = new ShutdownHookThread(() => body)
    runtime.addShutdownHook(hook)
    hook
  }

  /** Runs commands: `"ls -l".!!`, `(Seq("cat", name) #| "sort").lazyLines`. */
  object process {
    type Process = scala.later.process.Process
    type ProcessBuilder = scala.later.process.ProcessBuilder
    type ProcessIO = scala.later.process.ProcessIO
    type ProcessLogger = scala.later.process.ProcessLogger
    val Process: scala.later.process.Process.type = scala.later.process.Process
    val ProcessLogger: scala.later.process.ProcessLogger.type = scala.later.process.ProcessLogger

    implicit def stringToProcess(command: String): ProcessBuilder = Process(command)
    implicit def stringSeqToProcess(command: Seq[String]): ProcessBuilder = Process(command)
    implicit def builderToProcess(builder: java.lang.ProcessBuilder): ProcessBuilder = Process(builder)
  }
}
