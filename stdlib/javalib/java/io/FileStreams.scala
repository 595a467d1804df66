package java.io

import java.lang.{Bounds, Math}
import java.nio.channels.FileChannel
import java.nio.charset.Charset
import scalade.runtime.{Files, Host, StandardStreams}

/** An open file. Using one of the standard three first flushes standard output, which keeps them all in order. */
final class FileDescriptor private[java] (private[this] var number: Int) {
  def this() = this(-1)

  def valid(): Boolean = number >= 0
  def sync(): Unit = if (!valid() || Host.sync(number) < 0) throw new SyncFailedException("sync failed")

  private def use(): Int = {
    if (number < 0) throw new IOException("Stream Closed")
    if (number <= 2) StandardStreams.flush()
    number
  }

  private[io] def read(): Int = {
    val byte = new Array[Byte](1)
    if (read(byte, 0, 1) < 0) -1 else byte(0) & 0xff
  }

  private[java] def read(bytes: Array[Byte], offset: Int, length: Int): Int = {
    Bounds.checkSlice(offset, length, bytes.length)
    if (length == 0) return 0
    val count = Files.checked(Host.read(use(), bytes, offset, length).toLong).toInt
    if (count == 0) -1 else count
  }

  private[io] def write(byte: Int): Unit = {
    val bytes = new Array[Byte](1)
    bytes(0) = byte.toByte
    write(bytes, 0, 1)
  }

  private[java] def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    Bounds.checkSlice(offset, length, bytes.length)
    if (length > 0) Files.writeAll(use(), bytes, offset, length)
  }

  private[io] def available(): Int = Math.max(Host.available(use()), 0)
  private[java] def seek(offset: Long, whence: Int): Long = Files.checked(Host.seek(use(), offset, whence))
  private[java] def truncate(length: Long): Unit = Files.checked(Host.truncate(use(), length).toLong)

  /** The standard descriptors stay taken, so that no file opened later gets their numbers. */
  private[java] def close(): Unit = synchronized {
    val closing = number
    number = -1
    if (closing > 2) Files.checked(Host.close(closing).toLong)
  }
}

object FileDescriptor {
  val in: FileDescriptor = new FileDescriptor(0)
  val out: FileDescriptor = new FileDescriptor(1)
  val err: FileDescriptor = new FileDescriptor(2)

  // The modes of `Host.open`, and the origins of `Host.seek`
  private[java] final val Read = 0
  private[java] final val Overwrite = 1
  private[java] final val Append = 2
  private[java] final val Update = 3
  private[java] final val CreateNew = 4
  private[java] final val FromStart = 0
  private[java] final val FromHere = 1
  private[java] final val FromEnd = 2

  private[io] def open(file: File, mode: Int): FileDescriptor = new FileDescriptor(openNumber(file, mode))

  private[java] def openNumber(file: File, mode: Int): Int = {
    if (file.getPath().indexOf(0) >= 0) throw new FileNotFoundException("Invalid file path")
    if (file.isDirectory()) throw new FileNotFoundException(file.getPath() + " (Is a directory)")
    val number = Host.open(file.cPath, mode)
    if (number < 0) throw new FileNotFoundException(file.getPath() + " (" + Files.reason(number) + ")")
    number
  }
}

class FileInputStream(descriptor: FileDescriptor) extends InputStream {
  def this(file: File) = this(FileDescriptor.open(file, FileDescriptor.Read))
  def this(path: String) = this(new File(path))

  final def getFD(): FileDescriptor = descriptor
  def getChannel(): FileChannel = new FileChannel(descriptor, true, false)
  def read(): Int = descriptor.read()
  override def read(bytes: Array[Byte], offset: Int, length: Int): Int = descriptor.read(bytes, offset, length)
  override def skip(count: Long): Long = { descriptor.seek(count, FileDescriptor.FromHere); count }
  override def available(): Int = descriptor.available()
  override def close(): Unit = descriptor.close()
}

class FileOutputStream(descriptor: FileDescriptor) extends OutputStream {
  def this(file: File, append: Boolean) =
    this(FileDescriptor.open(file, if (append) FileDescriptor.Append else FileDescriptor.Overwrite))

  def this(file: File) = this(file, false)
  def this(path: String, append: Boolean) = this(new File(path), append)
  def this(path: String) = this(path, false)

  final def getFD(): FileDescriptor = descriptor
  def getChannel(): FileChannel = new FileChannel(descriptor, false, true)
  def write(byte: Int): Unit = descriptor.write(byte)
  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = descriptor.write(bytes, offset, length)
  override def close(): Unit = descriptor.close()
}

class FileReader private (source: InputStream, charset: Charset) extends InputStreamReader(source, charset) {
  def this(file: File, charset: Charset) = this(new FileInputStream(file), charset)
  def this(file: File) = this(file, Charset.defaultCharset())
  def this(path: String, charset: Charset) = this(new File(path), charset)
  def this(path: String) = this(new File(path))
  def this(descriptor: FileDescriptor) = this(new FileInputStream(descriptor), Charset.defaultCharset())
}

class FileWriter private (target: OutputStream, charset: Charset) extends OutputStreamWriter(target, charset) {
  def this(file: File, charset: Charset, append: Boolean) = this(new FileOutputStream(file, append), charset)
  def this(file: File, charset: Charset) = this(file, charset, false)
  def this(file: File, append: Boolean) = this(file, Charset.defaultCharset(), append)
  def this(file: File) = this(file, false)
  def this(path: String, charset: Charset, append: Boolean) = this(new File(path), charset, append)
  def this(path: String, charset: Charset) = this(new File(path), charset)
  def this(path: String, append: Boolean) = this(new File(path), append)
  def this(path: String) = this(new File(path))
  def this(descriptor: FileDescriptor) = this(new FileOutputStream(descriptor), Charset.defaultCharset())
}

class RandomAccessFile(file: File, mode: String) extends DataDecoding with DataEncoding with Closeable {
  if (!mode.equals("r") && !mode.equals("rw") && !mode.equals("rws") && !mode.equals("rwd"))
    throw new IllegalArgumentException(
      "Illegal mode \"" + mode + "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"")
  private[this] val descriptor =
    FileDescriptor.open(file, if (mode.equals("r")) FileDescriptor.Read else FileDescriptor.Update)

  def this(path: String, mode: String) = this(new File(path), mode)

  final def getFD(): FileDescriptor = descriptor
  final def getChannel(): FileChannel = new FileChannel(descriptor, true, !mode.equals("r"))
  def read(): Int = descriptor.read()
  def read(bytes: Array[Byte]): Int = read(bytes, 0, bytes.length)
  def read(bytes: Array[Byte], offset: Int, length: Int): Int = descriptor.read(bytes, offset, length)
  def write(byte: Int): Unit = { descriptor.write(byte); syncIfAsked() }
  def write(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)

  def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    descriptor.write(bytes, offset, length)
    syncIfAsked()
  }

  def getFilePointer(): Long = descriptor.seek(0L, FileDescriptor.FromHere)
  def close(): Unit = descriptor.close()

  def seek(position: Long): Unit = {
    if (position < 0) throw new IOException("Negative seek offset")
    descriptor.seek(position, FileDescriptor.FromStart)
  }

  def length(): Long = {
    val position = getFilePointer()
    val end = descriptor.seek(0L, FileDescriptor.FromEnd)
    seek(position)
    end
  }

  def setLength(length: Long): Unit = {
    descriptor.truncate(length)
    if (getFilePointer() > length) seek(length)
  }

  private[io] def stepBack(byte: Int): Unit = descriptor.seek(-1L, FileDescriptor.FromHere)
  private def syncIfAsked(): Unit = if (mode.length() > 2) descriptor.sync()
}
