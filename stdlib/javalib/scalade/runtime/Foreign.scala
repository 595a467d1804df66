package scalade.runtime

/** What calls between Scala and C or the JVM need from the runtime. Addresses are not checked. */
object Foreign {
  // Memory

  /** The address of an array's first element, which is valid until the caller's `keep` of the array. */
  @native def addressOf(array: AnyRef): Long
  /** Keeps an object from the collector up to here. */
  @native def keep(value: AnyRef): Unit

  // Calls

  /** Loads a shared library, whose name ends with a zero. Gives 0 if that fails. */
  @native def openLibrary(path: Array[Byte]): Long
  /** The address of the reason why `openLibrary` has just failed. */
  @native def libraryError(): Long
  /** The address of a symbol in a library, or in the whole process if that is 0; 0 if there is none. */
  @native def findSymbol(library: Long, name: Array[Byte]): Long
  /** The collector may run during the call. */
  @native def callFunction(function: Long, a: Long, b: Long, c: Long): Long
  /** Calls a function of the table to which `self` points, with `self` and then the others. `c` is also its first
   *  floating argument. The collector may run during the call. Gives the bits of a floating result if asked to. */
  @native def callTable(self: Long, index: Int, a: Long, b: Long, c: Long, d: Long, floating: Boolean): Long
  /** The same for a function of integers that neither waits nor calls back. */
  @native def callTableQuickly(self: Long, index: Int, a: Long, b: Long, c: Long, d: Long): Long

  // Calls back

  /** The address of a new C function that performs the task, on whichever thread calls it. */
  @native def makeEntry(task: Task): Long
  /** The address of the `CallFrame` of this thread's latest such call. */
  @native def callFrame(): Long
  /** Sets what `Native.currentThread` gives, and keeps it alive. */
  @native def setCurrentThread(body: AnyRef): Unit
  /** A number that each thread keeps, and that starts as 0. */
  @native def threadWord(): Long
  @native def setThreadWord(word: Long): Unit

  /** The address of the table through which the functions of a shared library jump. */
  @native def exportTable(): Long
  /** The address of the length, in four bytes, of the JVM's jar, which follows. */
  @native def embeddedClasses(): Long
  /** The address of C's `stdout`. */
  @native def standardOutput(): Long

  /** A `Class` without instances. `names` holds its name and its nested name, each ended by a zero. */
  @native def makeClass(names: Array[Byte], parent: Class[_], modifiers: Int): Class[_]

  /** Ends the process over something that no handler could mend. */
  def fail(message: String): Nothing = {
    StandardStreams.err.println("fatal: " + message)
    Exit.halt(1)
    throw new InternalError(message)
  }

  /** UTF-8, ended by a zero. */
  def terminated(text: String): Array[Byte] = text.concat("\0").getBytes()
}

/** The primitive values as the bits that a register or a JNI `jvalue` holds. */
object Words {
  def of(value: Boolean): Long = if (value) 1L else 0L
  def of(value: Byte): Long = value.toLong
  def of(value: Short): Long = value.toLong
  def of(value: Char): Long = value.toLong
  def of(value: Int): Long = value.toLong
  def of(value: Long): Long = value
  def of(value: Float): Long = java.lang.Float.floatToRawIntBits(value).toLong
  def of(value: Double): Long = java.lang.Double.doubleToRawLongBits(value)

  def toBool(word: Long): Boolean = word.toByte != 0
  def toByte(word: Long): Byte = word.toByte
  def toShort(word: Long): Short = word.toShort
  def toChar(word: Long): Char = word.toChar
  def toInt(word: Long): Int = word.toInt
  def toLong(word: Long): Long = word
  def toFloat(word: Long): Float = java.lang.Float.intBitsToFloat(word.toInt)
  def toDouble(word: Long): Double = java.lang.Double.longBitsToDouble(word)
}

/** The arguments of a call from C, which are taken in order, and its result. */
final class CallFrame(address: Long) {
  private[this] val registers = if (Native.isAarch64()) 8 else 6
  private[this] var integers = 0
  private[this] var floats = 0
  private[this] var stacked = 0

  def nextInteger(): Long = if (integers == registers) nextStacked() else { integers += 1; word(integers - 1) }
  def nextFloating(): Long = if (floats == 8) nextStacked() else { floats += 1; word(registers + floats - 1) }
  def give(result: Long): Unit = Memory.pokeLong(address + 8 * (registers + 9), result)
  def isFirstOnThread: Boolean = word(registers + 10) != 0

  private def word(index: Int): Long = Memory.peekLong(address + 8 * index)

  private def nextStacked(): Long = {
    stacked += 1
    Memory.peekLong(word(registers + 8) + 8 * (stacked - 1))
  }
}

/** A C function that is written in Scala. It lives until the process ends. */
abstract class Entry extends Task {
  private[this] val older = Entries.add(this)

  /** What C calls. */
  final val address: Long = Foreign.makeEntry(this)

  protected def answer(frame: CallFrame): Unit

  final def perform(): Unit =
    try {
      val frame = new CallFrame(Foreign.callFrame())
      Foreign.keep(older)
      if (frame.isFirstOnThread) Foreign.setCurrentThread(Thread.adopt("foreign"))
      answer(frame)
    } catch {
      // C has no way to pass an exception on.
      case failure: Throwable =>
        Thread.currentThread().reportUncaught(failure)
        Foreign.fail("a function that C called has thrown an exception")
    }
}

private object Entries {
  private[this] var newest: Entry = _

  /** Returns the entry before it. */
  def add(entry: Entry): Entry = synchronized {
    val older = newest
    newest = entry
    older
  }
}
