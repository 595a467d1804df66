package java.lang

import java.io.{BufferedReader, InputStream, InputStreamReader, OutputStream}
import java.util.concurrent.{CompletableFuture, TimeUnit, TimeoutException}
import scalade.runtime.{Host, StandardStreams}

abstract class Process {
  private[this] lazy val output = new BufferedReader(new InputStreamReader(getInputStream()))
  private[this] lazy val errors = new BufferedReader(new InputStreamReader(getErrorStream()))

  def getOutputStream(): OutputStream
  def getInputStream(): InputStream
  def getErrorStream(): InputStream
  def waitFor(): Int
  def exitValue(): Int
  def destroy(): Unit

  final def inputReader(): BufferedReader = output
  final def errorReader(): BufferedReader = errors
  def destroyForcibly(): Process = { destroy(); this }
  def isAlive(): scala.Boolean = try { exitValue(); false } catch { case _: IllegalThreadStateException => true }
  def pid(): scala.Long = throw new UnsupportedOperationException(getClass() + ".toHandle() not supported")

  def waitFor(timeout: scala.Long, unit: TimeUnit): scala.Boolean = {
    val start = System.nanoTime()
    while (isAlive() && System.nanoTime() - start < unit.toNanos(timeout)) Thread.sleep(1L)
    !isAlive()
  }
}

/** A daemon thread waits for the child. Standard output is flushed before a wait, since the child may share it. */
private[lang] final class Child(id: Int, input: OutputStream, output: InputStream, errors: InputStream) extends Process {
  private[this] val status = new CompletableFuture[Int]()
  private[this] val idLock = new AnyRef

  private[this] val reaper = new Thread("process reaper") {
    override def run(): Unit = {
      Host.awaitChild(id, false)
      idLock.synchronized(status.complete(Host.awaitChild(id, true)))
    }
  }
  reaper.setDaemon(true)
  reaper.start()

  def getOutputStream(): OutputStream = input
  def getInputStream(): InputStream = output
  def getErrorStream(): InputStream = errors
  override def pid(): scala.Long = id.toLong
  def waitFor(): Int = { StandardStreams.flush(); status.get() }
  def exitValue(): Int = if (status.isDone()) status.join() else throw new IllegalThreadStateException("process hasn't exited")

  override def waitFor(timeout: scala.Long, unit: TimeUnit): scala.Boolean = {
    StandardStreams.flush()
    try { status.get(timeout, unit); true } catch { case _: TimeoutException => false }
  }

  def destroy(): Unit = stop(false)
  override def destroyForcibly(): Process = { stop(true); this }
  override def toString(): String = "Process[pid=" + id + ", exitValue=" + (if (isAlive()) "\"not exited\"" else "" + exitValue()) + "]"

  /** Once the status has been taken, the id may be another process's. */
  private def stop(forcibly: scala.Boolean): Unit = {
    idLock.synchronized(if (!status.isDone()) Host.stopChild(id, forcibly))
    try { input.close() } catch { case _: java.io.IOException => }
    output.close()
    errors.close()
  }
}
