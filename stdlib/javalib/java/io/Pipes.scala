package java.io

import java.lang.{Bounds, Math}
import java.util.concurrent.Monitor

/** A bounded buffer of bytes or characters between two threads. */
private final class Pipe(size: Int) {
  if (size <= 0) throw new IllegalArgumentException("Pipe Size <= 0")
  private[this] val monitor = new Monitor
  private[this] val ring = new Array[Char](size)
  private[this] var head, count = 0
  private[this] var connected, writerClosed, readerClosed = false

  def connect(): Pipe = monitor.synchronized {
    if (connected) throw new IOException("Already connected") else { connected = true; this }
  }

  def available: Int = monitor.synchronized(count)
  def closeWriter(): Unit = monitor.update(writerClosed = true)
  def closeReader(): Unit = monitor.update { readerClosed = true; count = 0 }

  def put(unit: Int): Unit = monitor.synchronized {
    awaitUntil(count < size || readerClosed)
    if (writerClosed || readerClosed) throw new IOException("Pipe closed")
    monitor.update { ring((head + count) % size) = unit.toChar; count += 1 }
  }

  /** Waits for the first unit only. Returns how many were passed to `store`, or -1 at the end. */
  def take(most: Int)(store: (Int, Char) => Unit): Int = monitor.synchronized {
    if (!connected) throw new IOException("Pipe not connected")
    awaitUntil(most == 0 || count > 0 || writerClosed || readerClosed)
    if (readerClosed) throw new IOException("Pipe closed")
    val taken = Math.min(most, count)
    java.util.Arrays.forRange(0, taken)(i => store(i, ring((head + i) % size)))
    monitor.update { head = (head + taken) % size; count -= taken }
    if (taken == 0 && most > 0) -1 else taken
  }

  private def awaitUntil(ready: => Boolean): Unit =
    if (!ready) try { monitor.await(Monitor.Forever)(ready) } catch {
      case _: InterruptedException => throw new InterruptedIOException()
    }
}

/** The writing end of a pipe. */
private[io] trait PipeSource {
  private[this] var pipe: Pipe = null

  private[io] final def attach(target: Pipe): Unit =
    if (pipe eq null) pipe = target.connect() else throw new IOException("Already connected")

  private[io] final def send(unit: Int): Unit =
    if (pipe eq null) throw new IOException("Pipe not connected") else pipe.put(unit)

  private[io] final def finish(): Unit = if (pipe ne null) pipe.closeWriter()
}

class PipedInputStream(size: Int) extends InputStream {
  private[this] val pipe = new Pipe(size)

  def this() = this(1024)
  def this(source: PipedOutputStream, size: Int) = { this(size); connect(source) }
  def this(source: PipedOutputStream) = this(source, 1024)

  def connect(source: PipedOutputStream): Unit = source.attach(pipe)
  def read(): Int = { var byte = -1; pipe.take(1)((_, unit) => byte = unit.toInt); byte }
  override def available(): Int = pipe.available
  override def close(): Unit = pipe.closeReader()

  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, bytes.length)
    pipe.take(length)((i, unit) => bytes(offset + i) = unit.toByte)
  }
}

class PipedOutputStream extends OutputStream with PipeSource {
  def this(sink: PipedInputStream) = { this(); connect(sink) }

  def connect(sink: PipedInputStream): Unit = sink.connect(this)
  def write(byte: Int): Unit = send(byte & 0xff)
  override def close(): Unit = finish()
}

class PipedReader(size: Int) extends Reader {
  private[this] val pipe = new Pipe(size)

  def this() = this(1024)
  def this(source: PipedWriter, size: Int) = { this(size); connect(source) }
  def this(source: PipedWriter) = this(source, 1024)

  def connect(source: PipedWriter): Unit = source.attach(pipe)
  override def ready(): Boolean = pipe.available > 0
  def close(): Unit = pipe.closeReader()

  def read(chars: Array[Char], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, chars.length)
    pipe.take(length)((i, unit) => chars(offset + i) = unit)
  }
}

class PipedWriter extends Writer with PipeSource {
  def this(sink: PipedReader) = { this(); connect(sink) }

  def connect(sink: PipedReader): Unit = sink.connect(this)

  def write(chars: Array[Char], offset: Int, length: Int): Unit =
    java.util.Arrays.forRange(offset, offset + length)(i => send(chars(i).toInt))

  def flush(): Unit = ()
  def close(): Unit = finish()
}
