package scala.later.process

import java.io.{File, FileInputStream, FileOutputStream, InputStream, OutputStream}
import java.util.concurrent.LinkedBlockingQueue
import scala.annotation.later

/** A command, or a combination of commands, that can be run any number of times. */
@later sealed abstract class ProcessBuilder {
  def run(io: ProcessIO): Process

  final def run(): Process = run(false)
  final def run(connectInput: Boolean): Process = run(Streams.console(connectInput))
  final def run(log: ProcessLogger): Process = run(log, false)
  final def run(log: ProcessLogger, connectInput: Boolean): Process = run(Streams.logged(log, connectInput))

  /** Runs to the end, and gives the exit value. The forms with `<` pass on this program's standard input. */
  final def ! : Int = run().exitValue()
  final def !< : Int = run(true).exitValue()
  final def !(log: ProcessLogger): Int = log.buffer(run(log).exitValue())
  final def !<(log: ProcessLogger): Int = log.buffer(run(log, true).exitValue())

  /** Runs to the end, and gives the output. Throws unless the exit value is 0. */
  final def !! : String = output(Streams.console(false))
  final def !!< : String = output(Streams.console(true))
  final def !!(log: ProcessLogger): String = output(Streams.logged(log, false))
  final def !!<(log: ProcessLogger): String = output(Streams.logged(log, true))

  /** The lines of the output, as they come. The forms without `!` end in an exception unless the exit value is 0. */
  final def lazyLines: LazyList[String] = lines(Streams.console(false), true)
  final def lazyLines_! : LazyList[String] = lines(Streams.console(false), false)
  final def lazyLines(log: ProcessLogger): LazyList[String] = lines(Streams.logged(log, false), true)
  final def lazyLines_!(log: ProcessLogger): LazyList[String] = lines(Streams.logged(log, false), false)
  final def lineStream: Stream[String] = lazyLines.iterator.toStream
  final def lineStream_! : Stream[String] = lazyLines_!.iterator.toStream

  final def #|(other: ProcessBuilder): ProcessBuilder = new Pipe(this, other)
  final def #&&(other: ProcessBuilder): ProcessBuilder = new Succession(this, "#&&", _ == 0, other)
  final def #||(other: ProcessBuilder): ProcessBuilder = new Succession(this, "#||", _ != 0, other)
  final def ###(other: ProcessBuilder): ProcessBuilder = new Succession(this, "###", _ => true, other)

  final def #>(other: ProcessBuilder): ProcessBuilder = this #| other
  final def #>(file: File): ProcessBuilder = this #> new FileOutputStream(file)
  final def #>>(file: File): ProcessBuilder = this #> new FileOutputStream(file, true)
  final def #<(other: ProcessBuilder): ProcessBuilder = other #| this
  final def #<(file: File): ProcessBuilder = this #< new FileInputStream(file)

  final def #>(sink: => OutputStream): ProcessBuilder =
    new Redirection[OutputStream](this, () => sink, (io, opened) => io.withOutput(Streams.copy(_, opened)))

  final def #<(source: => InputStream): ProcessBuilder = new Redirection[InputStream](this, () => source,
    (io, opened) => io.withInput { sink => try Streams.copy(opened, sink) finally Streams.close(sink) })

  private def output(io: ProcessIO): String = {
    val text = new StringBuffer
    val status = run(io.withOutput(Streams.lines(text.append(_).append(System.lineSeparator)))).exitValue()
    if (status == 0) text.toString else error("Nonzero exit value: " + status)
  }

  private def lines(io: ProcessIO, checked: Boolean): LazyList[String] = {
    val pending = new LinkedBlockingQueue[Option[String]]
    val process = run(io.withOutput(Streams.lines(line => pending.put(Some(line)))))
    val ending = new Background(true)(try process.exitValue() finally pending.put(None))
    LazyList.unfold(()) { _ =>
      val line = pending.take()
      if (line.isEmpty && ending.result() != 0 && checked) error("Nonzero exit code: " + ending.result())
      line.map(text => (text, ()))
    }
  }
}

private final class Command(builder: java.lang.ProcessBuilder) extends ProcessBuilder {
  def run(io: ProcessIO): Process = new Process {
    private[this] val child = builder.start()

    // The input may never end, so nothing waits for it.
    new Background(true)(io.writeInput(child.getOutputStream))

    private[this] val readers =
      List(reading(child.getInputStream, io.processOutput), reading(child.getErrorStream, io.processError))

    private def reading(stream: InputStream, read: InputStream => Unit): Background[Unit] =
      new Background(io.daemonizeThreads)(try read(stream) finally Streams.close(stream))

    def isAlive(): Boolean = child.isAlive
    def exitValue(): Int = { readers.foreach(_.result()); child.waitFor() }
    def destroy(): Unit = child.destroy()
  }

  override def toString(): String = builder.command.toString
}

private final class Pipe(source: ProcessBuilder, sink: ProcessBuilder) extends ProcessBuilder {
  def run(io: ProcessIO): Process = new Compound {
    private[this] val inlets = new LinkedBlockingQueue[OutputStream]

    // Only the first command of the reader gets the input, as it would use that up.
    private[this] val fed = new java.util.concurrent.atomic.AtomicBoolean
    private[this] val reader = adopt(sink.run(io.withInput { inlet =>
      if (fed.getAndSet(true)) Streams.close(inlet) else inlets.put(inlet)
    }))

    protected val outcome: Background[Int] = new Background(io.daemonizeThreads)({
      val inlet = inlets.take()
      try adopt(source.run(io.withOutput(Streams.copy(_, inlet)))).exitValue() finally Streams.close(inlet)
      reader.exitValue()
    })
  }

  override def toString(): String = " ( " + source + " #| " + sink + " ) "
}

/** Runs `second` after `first`, if the exit value of that `continues`. */
private final class Succession(first: ProcessBuilder, operator: String, continues: Int => Boolean,
    second: ProcessBuilder) extends ProcessBuilder {
  def run(io: ProcessIO): Process = new Compound {
    private[this] val earlier = adopt(first.run(io))

    protected val outcome: Background[Int] = new Background(io.daemonizeThreads)({
      val status = earlier.exitValue()
      if (continues(status) && !isDestroyed) adopt(second.run(io)).exitValue() else status
    })
  }

  override def toString(): String = " ( " + first + " " + operator + " " + second + " ) "
}

/** Opens a stream for each run, and closes it at the end, unless it is one of the standard streams. */
private final class Redirection[S <: java.io.Closeable](inner: ProcessBuilder, open: () => S,
    connect: (ProcessIO, S) => ProcessIO) extends ProcessBuilder {
  def run(io: ProcessIO): Process = new Compound {
    private[this] val stream = open()
    private def release(): Unit = if (!List[AnyRef](System.in, System.out, System.err).contains(stream)) stream.close()

    private[this] val process =
      try adopt(inner.run(connect(io, stream))) catch { case failure: Throwable => release(); throw failure }

    protected val outcome: Background[Int] =
      new Background(io.daemonizeThreads)(try process.exitValue() finally release())
  }

  override def toString(): String = inner.toString
}
