package java.util

import java.io.{Closeable, File, FileOutputStream, Flushable}
import java.io.{IOException, OutputStream, OutputStreamWriter, PrintStream}
import java.lang.{Character, Integer, StringBuilder}

trait Formattable {
  def formatTo(formatter: Formatter, flags: Int, width: Int, precision: Int): Unit
}

final class Formatter(destination: Appendable, defaultLocale: Locale) extends Closeable with Flushable {
  /** Null once closed. */
  private[this] var target: Appendable = if (destination eq null) new StringBuilder() else destination
  private[this] var failure: IOException = null

  def this(destination: Appendable) = this(destination, Locale.getDefault())
  def this(locale: Locale) = this(null, locale)
  def this() = this(Locale.getDefault())
  def this(stream: PrintStream) = this(stream: Appendable)
  def this(stream: OutputStream) = this(new OutputStreamWriter(stream))

  def this(stream: OutputStream, charset: String, locale: Locale) =
    this(new OutputStreamWriter(stream, charset), locale)

  def this(stream: OutputStream, charset: String) = this(stream, charset, Locale.getDefault())
  def this(file: File) = this(new FileOutputStream(file))
  def this(file: File, charset: String) = this(new FileOutputStream(file), charset)
  def this(path: String, charset: String) = this(new File(path), charset)
  def this(path: String) = this(new File(path))

  def out(): Appendable = if (target eq null) throw new FormatterClosedException() else target
  def locale(): Locale = { out(); defaultLocale }
  def ioException(): IOException = failure
  override def toString(): String = out().toString
  def flush(): Unit = if (out().isInstanceOf[Flushable]) recording(target.asInstanceOf[Flushable].flush())

  def close(): Unit = {
    if (target.isInstanceOf[Closeable]) recording(target.asInstanceOf[Closeable].close())
    target = null
  }

  def format(pattern: String, arguments: Array[AnyRef]): Formatter = format(defaultLocale, pattern, arguments)

  def format(locale: Locale, pattern: String, arguments: Array[AnyRef]): Formatter = {
    out()
    var specifier = FormatSpecifier.parse(pattern)
    var copied = 0
    var ordinary, latest = -1
    while (specifier ne null) {
      emit(pattern.substring(copied, specifier.start))
      if (!specifier.takesArgument) emit(padded(specifier, if (specifier.conversion == 'n') "\n" else "%"))
      else {
        if (!specifier.has('<')) latest = if (specifier.index > 0) specifier.index - 1 else { ordinary += 1; ordinary }
        if (latest < 0 || (arguments ne null) && latest >= arguments.length)
          throw new MissingFormatArgumentException(specifier.toString)
        convert(specifier, if (arguments eq null) null else arguments(latest),
          if (locale eq null) Locale.US else locale)
      }
      copied = specifier.end
      specifier = specifier.next
    }
    emit(pattern.substring(copied))
    this
  }

  private def recording(action: => Unit): Unit = try { action } catch { case e: IOException => failure = e }
  private def emit(text: String): Unit = if (!text.isEmpty()) recording(target.append(text))

  private def convert(specifier: FormatSpecifier, argument: AnyRef, locale: Locale): Unit = argument match {
    case custom: Formattable if specifier.conversion == 's' && !specifier.isDate =>
      val flags =
        (if (specifier.has('-')) 1 else 0) | (if (specifier.upperCase) 2 else 0) | (if (specifier.has('#')) 4 else 0)
      custom.formatTo(new Formatter(target, locale), flags, specifier.width, specifier.precision)
    case _ =>
      val text = textOf(specifier, argument, locale)
      emit(padded(specifier, if (specifier.upperCase) text.toUpperCase(locale) else text))
  }

  private def textOf(specifier: FormatSpecifier, argument: AnyRef, locale: Locale): String = {
    def clipped(text: String) =
      if (specifier.precision >= 0 && specifier.precision < text.length()) text.substring(0, specifier.precision)
      else text
    if (specifier.isDate) { if (argument eq null) "null" else DateConversions.of(specifier, argument) }
    else specifier.conversion match {
      case 'b' =>
        clipped(if (argument.isInstanceOf[java.lang.Boolean]) argument.toString else String.valueOf(argument ne null))
      case 's' => specifier.forbid("#"); clipped(String.valueOf(String.valueOf(argument)))
      case _ if argument eq null => clipped("null")
      case 'h' => clipped(Integer.toHexString(argument.hashCode))
      case 'c' => character(specifier, argument)
      case 'd' | 'o' | 'x' => new NumberConversions(specifier, locale).integral(argument)
      case _ => new NumberConversions(specifier, locale).floating(argument)
    }
  }

  private def character(specifier: FormatSpecifier, argument: AnyRef): String = argument match {
    case c: Character => c.toString
    case _: Integer | _: java.lang.Short | _: java.lang.Byte =>
      val codePoint = argument.asInstanceOf[Number].intValue()
      if (Character.isValidCodePoint(codePoint)) Character.toString(codePoint)
      else throw new IllegalFormatCodePointException(codePoint)
    case _ => throw specifier.mismatch(argument)
  }

  private def padded(specifier: FormatSpecifier, text: String): String =
    if (specifier.width <= text.length()) text
    else {
      val spaces = " ".repeat(specifier.width - text.length())
      if (specifier.has('-')) text.concat(spaces) else spaces.concat(text)
    }
}
