package scala.runtime

import java.io.{FileDescriptor, FileOutputStream, IOException, OutputStream, PrintStream}
import java.lang.reflect.Field
import java.nio.charset.{Charset, StandardCharsets}

/** What a jar runs before `main`, so that it prints as a native program does: in UTF-8, and fast. */
private[runtime] object JvmStreams {
  def install(): Unit = {
    val out = new BurstOutput(new StandardOutput)
    System.setOut(new PrintStream(out, false, StandardCharsets.UTF_8))
    System.setErr(new PrintStream(new ErrorOutput(out), false, StandardCharsets.UTF_8))
    val isAscii = Charset.defaultCharset eq StandardCharsets.US_ASCII
    if (isAscii && "17" == System.getProperty("java.specification.version")) defaultToUtf8()
  }

  /** JDK 17 falls back to ASCII where no locale is set; later ones always use UTF-8. To open the field in the
    * manifest would cost every start 10 to 20 ms.
    */
  private def defaultToUtf8(): Unit =
    try {
      val field = classOf[Charset].getDeclaredField("defaultCharset")
      // By reflection, since a JDK need not have this class.
      val unsafe = Class.forName("sun.misc.Unsafe")
      val holder = unsafe.getDeclaredField("theUnsafe")
      holder.setAccessible(true)
      val instance = holder.get(null)
      val base = unsafe.getMethod("staticFieldBase", classOf[Field]).invoke(instance, field)
      val offset = unsafe.getMethod("staticFieldOffset", classOf[Field]).invoke(instance, field)
      val put = unsafe.getMethod("putObjectVolatile", classOf[AnyRef], classOf[Long], classOf[AnyRef])
      put.invoke(instance, base, offset, StandardCharsets.UTF_8)
    } catch {
      case _: Exception =>
    }
}

/** Ends the program when nobody reads its output any more, with the status that a shell shows for SIGPIPE. */
private[runtime] final class StandardOutput extends FileOutputStream(FileDescriptor.out) {
  override def write(byte: Int): Unit = {
    val bytes = new Array[Byte](1)
    bytes(0) = byte.toByte
    write(bytes, 0, 1)
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit =
    try {
      super.write(bytes, offset, length)
    } catch {
      case failure: IOException if "Broken pipe" == failure.getMessage => Runtime.getRuntime.halt(141)
    }
}

/** Standard error, which lets standard output go first. */
private[runtime] final class ErrorOutput(before: BurstOutput) extends OutputStream {
  private[this] val target = new FileOutputStream(FileDescriptor.err)

  def write(byte: Int): Unit = {
    before.flushQuietly()
    target.write(byte)
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    before.flushQuietly()
    target.write(bytes, offset, length)
  }
}

/** Passes writes straight on until they come in a burst, and then collects them for a few milliseconds at a time.
 *  Prompts and the output of child processes keep their order, and a million lines do not cost a million system calls.
 */
private[runtime] final class BurstOutput(target: OutputStream) extends OutputStream with Runnable {
  private final val BurstWrites = 128
  private final val HoldMillis = 5

  private[this] val buffer = new Array[Byte](1 << 15)
  private[this] var count = 0
  private[this] var directWrites = 0
  private[this] var flusher: Thread = null
  private[this] var exiting = false

  def write(byte: Int): Unit = synchronized {
    if (holdsBack(1)) {
      buffer(count) = byte.toByte
      count += 1
    } else target.write(byte)
  }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    if (holdsBack(length)) {
      System.arraycopy(bytes, offset, buffer, count, length)
      count += length
    } else target.write(bytes, offset, length)
  }

  /** Makes room for `length` bytes, and says whether they belong in the buffer. */
  private def holdsBack(length: Int): Boolean = {
    if (length > buffer.length - count) flush()
    if (directWrites < BurstWrites) {
      directWrites += 1
      if (directWrites == BurstWrites) startBurst()
      false
    } else !exiting && length <= buffer.length
  }

  private def startBurst(): Unit =
    if (flusher ne null) notifyAll()
    else {
      // Until both threads are in place, nothing may be held back.
      exiting = true
      var group = Thread.currentThread.getThreadGroup
      while (group.getParent ne null) group = group.getParent
      flusher = new Thread(group, this, "standard output")
      flusher.setDaemon(true)
      flusher.start()
      try {
        Runtime.getRuntime.addShutdownHook(new Thread(group, this, "standard output at exit"))
        exiting = false
      } catch {
        case _: IllegalStateException =>
      }
    }

  def run(): Unit = synchronized {
    if (Thread.currentThread eq flusher) flushRegularly()
    exiting = true
    flushQuietly()
  }

  private def flushRegularly(): Unit =
    try {
      while (true) {
        if (directWrites < BurstWrites) wait()
        wait(HoldMillis)
        if (count == 0) directWrites = 0 else flushQuietly()
      }
    } catch {
      case _: InterruptedException =>
    }

  override def flush(): Unit = synchronized {
    val length = count
    count = 0
    if (length > 0) target.write(buffer, 0, length)
  }

  override def close(): Unit = {
    flush()
    target.close()
  }

  /** A closed pipe is not the failure of whoever happens to flush. */
  def flushQuietly(): Unit = try { flush() } catch { case _: IOException => }
}
