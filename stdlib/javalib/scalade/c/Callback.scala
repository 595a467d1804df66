package scalade.c

import java.util.ArrayList
import scalade.runtime.{CallFrame, Entry, Foreign, Memory, StandardStreams, Words}

/** A Scala function as a C one. Its shape has a letter for each parameter and one for the result: the JVM's for a
 *  primitive type, `P` for a pointer and `T` for a string. Without `loans`, no caller waits for an exception.
 */
private[c] final class Callback(var body: AnyRef, var shape: String, var loans: Loans) extends Entry {
  protected def answer(frame: CallFrame): Unit = {
    if (body eq null) Foreign.fail("C has called a Scala function after the call that it was passed to: wrap it in `retain`")
    frame.give(0L)
    if (loans eq null) frame.give(word(call(frame)))
    else if (loans.failure eq null)
      try frame.give(word(call(frame))) catch { case failure: Throwable => loans.failure = failure }
  }

  private def call(frame: CallFrame): Any = {
    def at(index: Int): Any = argument(shape.charAt(index), frame)
    shape.length() - 1 match {
      case 0 => body.asInstanceOf[() => Any]()
      case 1 => body.asInstanceOf[Any => Any](at(0))
      case 2 => body.asInstanceOf[(Any, Any) => Any](at(0), at(1))
      case 3 => body.asInstanceOf[(Any, Any, Any) => Any](at(0), at(1), at(2))
      case 4 => body.asInstanceOf[(Any, Any, Any, Any) => Any](at(0), at(1), at(2), at(3))
      case 5 => body.asInstanceOf[(Any, Any, Any, Any, Any) => Any](at(0), at(1), at(2), at(3), at(4))
      case 6 => body.asInstanceOf[(Any, Any, Any, Any, Any, Any) => Any](at(0), at(1), at(2), at(3), at(4), at(5))
      case 7 => body.asInstanceOf[(Any, Any, Any, Any, Any, Any, Any) => Any](at(0), at(1), at(2), at(3), at(4), at(5), at(6))
      case _ => body.asInstanceOf[(Any, Any, Any, Any, Any, Any, Any, Any) => Any](at(0), at(1), at(2), at(3), at(4), at(5), at(6), at(7))
    }
  }

  private def argument(letter: Char, frame: CallFrame): Any = {
    val word = if (letter == 'F' || letter == 'D') frame.nextFloating() else frame.nextInteger()
    letter match {
      case 'Z' => Words.toBool(word)
      case 'B' => Words.toByte(word)
      case 'S' => Words.toShort(word)
      case 'C' => Words.toChar(word)
      case 'I' => Words.toInt(word)
      case 'J' => word
      case 'F' => Words.toFloat(word)
      case 'D' => Words.toDouble(word)
      case 'P' => Conversions.toPointer(word)
      case _ => Conversions.toText(word)
    }
  }

  private def word(result: Any): Long = shape.charAt(shape.length() - 1) match {
    case 'V' => 0L
    case 'Z' => Words.of(result.asInstanceOf[Boolean])
    case 'C' => Words.of(result.asInstanceOf[Char])
    case 'F' => Words.of(result.asInstanceOf[Float])
    case 'D' => Words.of(result.asInstanceOf[Double])
    case 'P' => Ptr.addressOf(result.asInstanceOf[Ptr[_]])
    case _ => result.asInstanceOf[Number].longValue()
  }
}

private[c] object Callback {
  private[this] val idle = new ArrayList[Callback]
  private[this] val kept = new ArrayList[Callback]

  def borrow(body: AnyRef, shape: String, loans: Loans): Callback = synchronized {
    val callback = if (idle.isEmpty()) new Callback(null, null, null) else idle.remove(idle.size() - 1)
    callback.body = body
    callback.shape = shape
    callback.loans = loans
    callback
  }

  def giveBack(callback: Callback): Unit = synchronized {
    callback.body = null
    callback.loans = null
    idle.add(callback)
  }

  /** A function has one address, by which C may recognise it. */
  def lasting(body: AnyRef, shape: String): Callback = synchronized {
    var i = 0
    while (i < kept.size() && ((kept.get(i).body ne body) || !kept.get(i).shape.equals(shape))) i += 1
    if (i == kept.size()) kept.add(new Callback(body, shape, null))
    kept.get(i)
  }
}

/** The function of a shared library with this number. */
private[c] final class Exported(index: Int) extends Entry {
  Memory.pokeLong(Foreign.exportTable() + 8 * index, address)

  protected def answer(frame: CallFrame): Unit = Exports.call(index, frame)
}

/** The linker writes this. */
private[c] object Exports {
  @native def call(index: Int, frame: CallFrame): Unit
}

/** Once the program's own C code may print, standard output goes through C's buffer, so that the two stay in order. */
private[c] object SharedOutput extends java.io.OutputStream {
  private[this] val stream = Memory.peekLong(Foreign.standardOutput())

  StandardStreams.divert(this)

  def write(byte: Int): Unit = Stdio.fputc(byte, stream)
  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit =
    try Stdio.fwrite(Foreign.addressOf(bytes) + offset, 1L, length, stream) finally Foreign.keep(bytes)
  override def flush(): Unit = Stdio.fflush(stream)
}

@extern private object Stdio {
  @native def fputc(byte: Int, stream: Long): Int
  @native def fwrite(address: Long, size: Long, count: Long, stream: Long): Long
  @native def fflush(stream: Long): Int
}
