package java.nio.channels

import java.io.{Closeable, IOException, InputStream, OutputStream}
import java.nio.ByteBuffer

trait Channel extends Closeable {
  def isOpen(): Boolean
}

trait ReadableByteChannel extends Channel {
  def read(target: ByteBuffer): Int
}

trait WritableByteChannel extends Channel {
  def write(source: ByteBuffer): Int
}

trait ByteChannel extends ReadableByteChannel with WritableByteChannel

trait SeekableByteChannel extends ByteChannel {
  def position(): Long
  def position(at: Long): SeekableByteChannel
  def size(): Long
  def truncate(size: Long): SeekableByteChannel
}

class ClosedChannelException extends IOException
class NonReadableChannelException extends IllegalStateException
class NonWritableChannelException extends IllegalStateException

final class Channels private ()

object Channels {
  def newChannel(in: InputStream): ReadableByteChannel = new StreamChannel(in) with ReadableByteChannel {
    def read(target: ByteBuffer): Int = { checkOpen(); fill(target)(in.read(_)) }
  }

  def newChannel(out: OutputStream): WritableByteChannel = new StreamChannel(out) with WritableByteChannel {
    def write(source: ByteBuffer): Int = { checkOpen(); drain(source)(out.write(_)) }
  }

  def newInputStream(channel: ReadableByteChannel): InputStream = new InputStream {
    def read(): Int = { val byte = ByteBuffer.allocate(1); if (channel.read(byte) < 1) -1 else byte.get(0) & 0xff }
    override def read(bytes: Array[Byte], offset: Int, length: Int): Int = channel.read(ByteBuffer.wrap(bytes, offset, length))
    override def close(): Unit = channel.close()
  }

  def newOutputStream(channel: WritableByteChannel): OutputStream = new OutputStream {
    def write(byte: Int): Unit = write(ByteBuffer.allocate(1).put(byte.toByte).array())
    override def close(): Unit = channel.close()

    override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
      val source = ByteBuffer.wrap(bytes, offset, length)
      while (source.hasRemaining()) channel.write(source)
    }
  }

  private[channels] def fill(target: ByteBuffer)(read: Array[Byte] => Int): Int = {
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer")
    val bytes = new Array[Byte](target.remaining())
    val count = read(bytes)
    if (count > 0) target.put(bytes, 0, count)
    count
  }

  private[channels] def drain(source: ByteBuffer)(write: Array[Byte] => Unit): Int = {
    val bytes = new Array[Byte](source.remaining())
    source.get(bytes)
    write(bytes)
    bytes.length
  }
}

private abstract class StreamChannel(stream: Closeable) extends Channel {
  @volatile private[this] var open = true

  def isOpen(): Boolean = open
  def close(): Unit = if (open) { open = false; stream.close() }
  protected final def checkOpen(): Unit = if (!open) throw new ClosedChannelException
}
