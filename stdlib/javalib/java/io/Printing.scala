package java.io

import java.nio.charset.Charset
import java.util.{Formatter, Locale}

/** What `PrintStream` and `PrintWriter` share: the overloads of `print`, and failures kept for `checkError`. */
private[io] trait Printing extends Appendable with Flushable {
  private[this] var failed = false

  private[io] def printText(text: String): Unit
  private[io] def printLine(text: String): Unit
  private[io] def isOpen: Boolean

  def print(text: String): Unit = printText(if (text eq null) "null" else text)
  def print(x: Any): Unit = print(String.valueOf(x))
  def print(x: Boolean): Unit = print(String.valueOf(x))
  def print(x: Char): Unit = print(String.valueOf(x))
  def print(x: Int): Unit = print(String.valueOf(x))
  def print(x: Long): Unit = print(String.valueOf(x))
  def print(x: Float): Unit = print(String.valueOf(x))
  def print(x: Double): Unit = print(String.valueOf(x))
  def print(chars: Array[Char]): Unit = print(new String(chars))

  def println(): Unit = printLine(null)
  def println(text: String): Unit = printLine(if (text eq null) "null" else text)
  def println(x: Any): Unit = println(String.valueOf(x))
  def println(x: Boolean): Unit = println(String.valueOf(x))
  def println(x: Char): Unit = println(String.valueOf(x))
  def println(x: Int): Unit = println(String.valueOf(x))
  def println(x: Long): Unit = println(String.valueOf(x))
  def println(x: Float): Unit = println(String.valueOf(x))
  def println(x: Double): Unit = println(String.valueOf(x))
  def println(chars: Array[Char]): Unit = println(new String(chars))

  def checkError(): Boolean = {
    if (isOpen) flush()
    failed
  }

  protected def setError(): Unit = failed = true
  protected def clearError(): Unit = failed = false

  private[io] final def quietly(action: => Unit): Unit =
    if (!isOpen) failed = true else try { action } catch { case _: IOException => failed = true }
}

class PrintStream(target: OutputStream, autoFlush: Boolean, private[this] var charset: Charset)
    extends FilterOutputStream(target) with Printing {
  if (target eq null) throw new NullPointerException("Null output stream")

  /** The first half of a surrogate pair that ended the last text. */
  private[this] var unpaired: String = null

  def this(target: OutputStream, autoFlush: Boolean) = this(target, autoFlush, Charset.defaultCharset())
  def this(target: OutputStream) = this(target, false)

  def this(target: OutputStream, autoFlush: Boolean, charset: String) =
    this(target, autoFlush, Charset.forEncoding(charset))

  def this(file: File, charset: Charset) = this(new FileOutputStream(file), false, charset)
  def this(file: File, charset: String) = this(file, Charset.forEncoding(charset))
  def this(file: File) = this(file, Charset.defaultCharset())
  def this(path: String, charset: Charset) = this(new File(path), charset)
  def this(path: String, charset: String) = this(new File(path), charset)
  def this(path: String) = this(new File(path))

  override def write(byte: Int): Unit =
    synchronized(quietly { out.write(byte); if (autoFlush && byte == '\n') out.flush() })

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit =
    synchronized(quietly { out.write(bytes, offset, length); if (autoFlush) out.flush() })

  def writeBytes(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)
  override def flush(): Unit = synchronized(quietly(out.flush()))
  override def close(): Unit = synchronized { if (isOpen) { quietly(super.close()); out = null } }

  def append(c: Char): PrintStream = { print(c); this }
  def append(text: CharSequence): PrintStream = { print(String.valueOf(text)); this }
  def append(text: CharSequence, start: Int, end: Int): PrintStream = append(String.valueOf(text).substring(start, end))
  def printf(pattern: String, arguments: Array[AnyRef]): PrintStream = format(pattern, arguments)

  def printf(locale: Locale, pattern: String, arguments: Array[AnyRef]): PrintStream =
    format(locale, pattern, arguments)

  def format(pattern: String, arguments: Array[AnyRef]): PrintStream = format(Locale.getDefault(), pattern, arguments)

  def format(locale: Locale, pattern: String, arguments: Array[AnyRef]): PrintStream =
    synchronized { new Formatter(this: Appendable, locale).format(pattern, arguments); this }

  private[io] def isOpen: Boolean = out ne null

  private[io] def printLine(text: String): Unit = synchronized {
    if (text ne null) print(text)
    printText("\n")
  }

  private[io] def printText(text: String): Unit = synchronized {
    var whole = if (unpaired eq null) text else unpaired.concat(text)
    unpaired = null
    if (!whole.isEmpty() && Character.isHighSurrogate(whole.charAt(whole.length() - 1))) {
      unpaired = whole.substring(whole.length() - 1)
      whole = whole.substring(0, whole.length() - 1)
    }
    if (!whole.isEmpty()) {
      val bytes = whole.getBytes(charset)
      charset = charset.afterStart
      write(bytes, 0, bytes.length)
    }
  }
}

class PrintWriter(protected var out: Writer, autoFlush: Boolean) extends Writer(out) with Printing {
  def this(target: Writer) = this(target, false)

  def this(target: OutputStream, autoFlush: Boolean, charset: Charset) =
    this(new OutputStreamWriter(target, charset), autoFlush)

  def this(target: OutputStream, autoFlush: Boolean) = this(target, autoFlush, Charset.defaultCharset())
  def this(target: OutputStream) = this(target, false)
  def this(file: File, charset: Charset) = this(new FileOutputStream(file), false, charset)
  def this(file: File, charset: String) = this(file, Charset.forEncoding(charset))
  def this(file: File) = this(file, Charset.defaultCharset())
  def this(path: String, charset: Charset) = this(new File(path), charset)
  def this(path: String, charset: String) = this(new File(path), charset)
  def this(path: String) = this(new File(path))

  override def write(c: Int): Unit = quietly(out.write(c))
  def write(chars: Array[Char], offset: Int, length: Int): Unit = quietly(out.write(chars, offset, length))
  override def write(text: String, offset: Int, length: Int): Unit = quietly(out.write(text, offset, length))
  def flush(): Unit = quietly(out.flush())
  def close(): Unit = lock.synchronized { if (isOpen) { quietly(out.close()); out = null } }

  override def append(c: Char): PrintWriter = { write(c.toInt); this }
  override def append(text: CharSequence): PrintWriter = { write(String.valueOf(text)); this }

  override def append(text: CharSequence, start: Int, end: Int): PrintWriter =
    append(String.valueOf(text).substring(start, end))

  def printf(pattern: String, arguments: Array[AnyRef]): PrintWriter = format(pattern, arguments)

  def printf(locale: Locale, pattern: String, arguments: Array[AnyRef]): PrintWriter =
    format(locale, pattern, arguments)

  def format(pattern: String, arguments: Array[AnyRef]): PrintWriter = format(Locale.getDefault(), pattern, arguments)

  def format(locale: Locale, pattern: String, arguments: Array[AnyRef]): PrintWriter = lock.synchronized {
    new Formatter(this, locale).format(pattern, arguments)
    if (autoFlush) flush()
    this
  }

  private[io] def isOpen: Boolean = out ne null
  private[io] def printText(text: String): Unit = write(text)

  private[io] def printLine(text: String): Unit = lock.synchronized {
    if (text ne null) print(text)
    quietly { out.write("\n"); if (autoFlush) out.flush() }
  }
}
