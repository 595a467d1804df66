package scala.later.process

import java.io.{BufferedReader, IOException, InputStream, InputStreamReader, OutputStream}
import scala.annotation.later

/** What to do with the three streams of a process. Each function runs on a thread of its own. */
@later final class ProcessIO(val writeInput: OutputStream => Unit, val processOutput: InputStream => Unit,
    val processError: InputStream => Unit, val daemonizeThreads: Boolean = false) {
  def withInput(write: OutputStream => Unit): ProcessIO =
    new ProcessIO(write, processOutput, processError, daemonizeThreads)

  def withOutput(read: InputStream => Unit): ProcessIO = new ProcessIO(writeInput, read, processError, daemonizeThreads)
  def withError(read: InputStream => Unit): ProcessIO = new ProcessIO(writeInput, processOutput, read, daemonizeThreads)
  def daemonized(): ProcessIO = new ProcessIO(writeInput, processOutput, processError, true)
}

/** Receives what a process prints, line by line. */
@later trait ProcessLogger {
  def out(line: => String): Unit
  def err(line: => String): Unit

  /** Surrounds the whole of a run that is waited for. */
  def buffer[T](run: => T): T
}

@later object ProcessLogger {
  def apply(both: String => Unit): ProcessLogger = apply(both, both)

  def apply(output: String => Unit, errors: String => Unit): ProcessLogger = new ProcessLogger {
    def out(line: => String): Unit = output(line)
    def err(line: => String): Unit = errors(line)
    def buffer[T](run: => T): T = run
  }
}

private object Streams {
  def input(connected: Boolean): OutputStream => Unit = sink => { if (connected) copy(System.in, sink); close(sink) }

  def console(connected: Boolean): ProcessIO =
    new ProcessIO(input(connected), copy(_, Console.out), copy(_, Console.err))

  def logged(log: ProcessLogger, connected: Boolean): ProcessIO =
    new ProcessIO(input(connected), lines(log.out(_)), lines(log.err(_)))

  def lines(receive: String => Unit): InputStream => Unit = { source =>
    val reader = new BufferedReader(new InputStreamReader(source))
    untilClosed(Iterator.continually(reader.readLine()).takeWhile(_ ne null).foreach(receive))
  }

  def copy(source: InputStream, sink: OutputStream): Unit = {
    val chunk = new Array[Byte](8192)
    untilClosed(Iterator.continually(source.read(chunk)).takeWhile(_ >= 0).foreach { count =>
      sink.write(chunk, 0, count)
      sink.flush()
    })
  }

  def close(stream: java.io.Closeable): Unit = untilClosed(stream.close())

  /** The other end of a pipe may go away at any time. A file that cannot be written is another matter. */
  private def untilClosed(transfer: => Unit): Unit = try transfer catch {
    case closed: IOException if List("Broken pipe", "Stream closed").exists(_.equalsIgnoreCase(closed.getMessage)) =>
  }
}
