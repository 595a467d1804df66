package java.nio.channels

import java.io.FileDescriptor
import java.lang.Math
import java.nio.ByteBuffer
import java.nio.file.{Files, OpenOption, Path}

class FileChannel private[java] (descriptor: FileDescriptor, readable: Boolean, writable: Boolean) extends SeekableByteChannel {
  private def file: FileDescriptor = if (isOpen()) descriptor else throw new ClosedChannelException
  private def toRead: FileDescriptor = if (readable || !isOpen()) file else throw new NonReadableChannelException
  private def toWrite: FileDescriptor = if (writable || !isOpen()) file else throw new NonWritableChannelException
  private def natural(number: Long): Long = if (number >= 0) number else throw new IllegalArgumentException("Negative position")

  /** Does something at another position, and comes back. */
  private def from[A](at: Long)(action: => A): A = descriptor.synchronized {
    val before = position()
    position(at)
    try { action } finally { position(before) }
  }

  final def isOpen(): Boolean = descriptor.valid()
  final def close(): Unit = descriptor.close()
  def force(metadata: Boolean): Unit = file.sync()
  def position(): Long = descriptor.synchronized(file.seek(0L, FileDescriptor.FromHere))
  def position(at: Long): FileChannel = descriptor.synchronized { file.seek(natural(at), FileDescriptor.FromStart); this }
  def size(): Long = from(0L)(file.seek(0L, FileDescriptor.FromEnd))

  def truncate(length: Long): FileChannel = descriptor.synchronized {
    toWrite.truncate(Math.min(natural(length), size()))
    position(Math.min(position(), length))
  }

  def read(target: ByteBuffer): Int = descriptor.synchronized(Channels.fill(target)(bytes => toRead.read(bytes, 0, bytes.length)))
  def write(source: ByteBuffer): Int = descriptor.synchronized {
    val target = toWrite
    Channels.drain(source)(bytes => target.write(bytes, 0, bytes.length))
  }

  def read(target: ByteBuffer, at: Long): Int = from(at)(read(target))
  def write(source: ByteBuffer, at: Long): Int = from(at)(write(source))
  def transferTo(at: Long, count: Long, target: WritableByteChannel): Long = from(at)(copy(this, target, natural(count)))

  def transferFrom(source: ReadableByteChannel, at: Long, count: Long): Long =
    if (at > size()) 0L else from(at)(copy(source, this, natural(count)))

  private def copy(source: ReadableByteChannel, target: WritableByteChannel, most: Long): Long = {
    val block = ByteBuffer.allocate(1 << 16)
    var copied = 0L
    while (copied < most && source.read(block.clear().limit(Math.min(most - copied, block.capacity().toLong).toInt)) > 0) {
      copied += block.flip().remaining()
      while (block.hasRemaining()) target.write(block)
    }
    copied
  }
}

object FileChannel {
  def open(path: Path, options: Array[OpenOption]): FileChannel = Files.channel(path, options)
}
