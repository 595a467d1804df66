package scala

import java.io.{BufferedReader, EOFException, InputStream, InputStreamReader, OutputStream, PrintStream, Reader}
import scala.util.DynamicVariable

/** Standard input and output, which each thread can redirect for itself and the threads it starts. */
object Console {
  // Terminal escapes (ECMA-48): each colour for the text and for its background, then the styles.
  final val BLACK = "\033[30m"
  final val BLACK_B = "\033[40m"
  final val RED = "\033[31m"
  final val RED_B = "\033[41m"
  final val GREEN = "\033[32m"
  final val GREEN_B = "\033[42m"
  final val YELLOW = "\033[33m"
  final val YELLOW_B = "\033[43m"
  final val BLUE = "\033[34m"
  final val BLUE_B = "\033[44m"
  final val MAGENTA = "\033[35m"
  final val MAGENTA_B = "\033[45m"
  final val CYAN = "\033[36m"
  final val CYAN_B = "\033[46m"
  final val WHITE = "\033[37m"
  final val WHITE_B = "\033[47m"
  final val BLINK = "\033[5m"
  final val BOLD = "\033[1m"
  final val INVISIBLE = "\033[8m"
  final val RESET = "\033[0m"
  final val REVERSED = "\033[7m"
  final val UNDERLINED = "\033[4m"

  private[this] val standardOut = java.lang.System.out
  private[this] val standardErr = java.lang.System.err

  private object Standard {
    val in: BufferedReader = buffered(new InputStreamReader(java.lang.System.in))
  }

  /** The streams that replace the standard ones; a null value stands for the standard stream. */
  private final class Redirections {
    val out: DynamicVariable[PrintStream] = new DynamicVariable[PrintStream](null)
    val err: DynamicVariable[PrintStream] = new DynamicVariable[PrintStream](null)
    val in: DynamicVariable[BufferedReader] = new DynamicVariable[BufferedReader](null)
  }

  /** Null until the first redirection, so a program that makes none links no thread-local variables. */
  @volatile private[this] var redirections: Redirections = null

  private def redirected: Redirections = synchronized {
    if (redirections eq null) redirections = new Redirections
    redirections
  }

  def out: PrintStream = {
    val own = if (redirections eq null) null else redirections.out.value
    if (own eq null) standardOut else own
  }

  def err: PrintStream = {
    val own = if (redirections eq null) null else redirections.err.value
    if (own eq null) standardErr else own
  }

  def in: BufferedReader = {
    val own = if (redirections eq null) null else redirections.in.value
    if (own eq null) Standard.in else own
  }

  def setOut(out: PrintStream): Unit = redirected.out.value = out
  def setOut(out: OutputStream): Unit = setOut(new PrintStream(out))
  def withOut[T](out: PrintStream)(thunk: => T): T = redirected.out.withValue(out)(thunk)
  def withOut[T](out: OutputStream)(thunk: => T): T = redirected.out.withValue(new PrintStream(out))(thunk)

  def setErr(err: PrintStream): Unit = redirected.err.value = err
  def setErr(err: OutputStream): Unit = setErr(new PrintStream(err))
  def withErr[T](err: PrintStream)(thunk: => T): T = redirected.err.withValue(err)(thunk)
  def withErr[T](err: OutputStream)(thunk: => T): T = redirected.err.withValue(new PrintStream(err))(thunk)

  def setIn(reader: Reader): Unit = redirected.in.value = buffered(reader)
  def setIn(in: InputStream): Unit = setIn(new InputStreamReader(in))
  def withIn[T](reader: Reader)(thunk: => T): T = redirected.in.withValue(buffered(reader))(thunk)
  def withIn[T](in: InputStream)(thunk: => T): T = redirected.in.withValue(buffered(new InputStreamReader(in)))(thunk)

  private def buffered(reader: Reader): BufferedReader = new BufferedReader(reader)

  def print(obj: Any): Unit = out.print(obj.asInstanceOf[AnyRef])
  def println(): Unit = out.println()
  def println(x: Any): Unit = out.println(x.asInstanceOf[AnyRef])
  def printf(text: String, args: Any*): Unit = out.print(augmentString(text).format(args: _*))
  def flush(): Unit = out.flush()

  /** The next line of input, or null at its end. The other `read` methods throw `EOFException` there. */
  def readLine(): String = in.readLine()

  def readLine(text: String, args: Any*): String = {
    printf(text, args: _*)
    readLine()
  }

  private def requiredLine(): String = {
    val line = readLine()
    if (line eq null) throw new EOFException("Console has reached end of input")
    line
  }

  def readBoolean(): Boolean = {
    val answer = requiredLine().toLowerCase
    answer == "true" || answer == "t" || answer == "yes" || answer == "y"
  }

  def readByte(): Byte = java.lang.Byte.parseByte(requiredLine())
  def readShort(): Short = java.lang.Short.parseShort(requiredLine())
  def readChar(): Char = requiredLine().charAt(0)
  def readInt(): Int = java.lang.Integer.parseInt(requiredLine())
  def readLong(): Long = java.lang.Long.parseLong(requiredLine())
  def readFloat(): Float = java.lang.Float.parseFloat(requiredLine())
  def readDouble(): Double = java.lang.Double.parseDouble(requiredLine())

  /** The values in the next line, which is parsed by a `java.text.MessageFormat` pattern. */
  def readf(format: String): List[Any] = new java.text.MessageFormat(format).parse(requiredLine()).toList
  def readf1(format: String): Any = readf(format).head

  def readf2(format: String): (Any, Any) = {
    val fields = readf(format)
    (fields(0), fields(1))
  }

  def readf3(format: String): (Any, Any, Any) = {
    val fields = readf(format)
    (fields(0), fields(1), fields(2))
  }
}
