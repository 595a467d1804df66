package java.util

import java.io.{BufferedReader, InputStream, InputStreamReader, OutputStream}
import java.io.{OutputStreamWriter, PrintStream, PrintWriter, Reader, Writer}
import java.lang.StringBuilder
import java.nio.charset.StandardCharsets

class Properties(protected var defaults: Properties)
    extends Hashtable[AnyRef, AnyRef](new StrictTable[AnyRef, AnyRef](16, 0.75f)) {
  def this() = this(null)
  def this(capacity: Int) = this(null)

  def setProperty(key: String, value: String): AnyRef = put(key, value)

  def getProperty(key: String, default: String): String = {
    val value = getProperty(key)
    if (value eq null) default else value
  }

  def getProperty(key: String): String = get(key) match {
    case value: String => value
    case _ => if (defaults eq null) null else defaults.getProperty(key)
  }

  def stringPropertyNames(): Set[String] = {
    val names = new HashSet[String]()
    if (defaults ne null) names.addAll(defaults.stringPropertyNames())
    Collections.each(
      keySet())(key => if (key.isInstanceOf[String] && get(key).isInstanceOf[String]) names.add(key.toString))
    Collections.unmodifiableSet(names)
  }

  def propertyNames(): Enumeration[String] = {
    val names = new Hashtable[String, AnyRef]()
    Collections.each(stringPropertyNames())(names.put(_, this))
    names.keys()
  }

  override def clone(): AnyRef = {
    val copy = new Properties(defaults)
    copy.putAll(this)
    copy
  }

  def load(source: InputStream): Unit = load(new InputStreamReader(source, StandardCharsets.ISO_8859_1))
  def load(source: Reader): Unit = PropertiesText.read(new BufferedReader(source), this)

  def store(target: OutputStream, comments: String): Unit =
    PropertiesText.write(this, new OutputStreamWriter(target, StandardCharsets.ISO_8859_1), comments, true)

  def store(target: Writer, comments: String): Unit = PropertiesText.write(this, target, comments, false)
  def list(out: PrintStream): Unit = out.print(listing)
  def list(out: PrintWriter): Unit = out.print(listing)

  private def listing: String = {
    val out = new StringBuilder("-- listing properties --\n")
    Collections.each(stringPropertyNames()) { key =>
      val value = getProperty(key)
      out.append(key).append('=').append(if (value.length() > 40) value.substring(0, 37) + "..." else value)
        .append('\n')
    }
    out.toString
  }
}

/** The format of a properties file. */
private object PropertiesText {
  private final val Blanks = " \t\f"
  private final val Controls = "\t\n\r\f"
  private final val ControlLetters = "tnrf"

  def read(source: BufferedReader, properties: Properties): Unit = {
    var line = source.readLine()
    while (line ne null) {
      line = line.substring(pastBlanks(line, 0))
      if (!line.isEmpty() && !line.equals("\\") && !line.startsWith("#") && !line.startsWith("!"))
        readEntry(joined(line, source), properties)
      line = source.readLine()
    }
  }

  private def pastBlanks(line: String, at: Int): Int =
    if (at < line.length() && Blanks.indexOf(line.charAt(at).toInt) >= 0) pastBlanks(line, at + 1) else at

  /** An odd number of backslashes at the end continues a line. */
  private def joined(line: String, source: BufferedReader): String = {
    var end = line.length()
    while (end > 0 && line.charAt(end - 1) == '\\') end -= 1
    if ((line.length() - end) % 2 == 0) line
    else {
      val following = Objects.requireNonNullElse(source.readLine(), "")
      joined(line.substring(0, line.length() - 1) + following.substring(pastBlanks(following, 0)), source)
    }
  }

  private def readEntry(line: String, properties: Properties): Unit = {
    var end = 0
    while (end < line.length() && ("=:" + Blanks).indexOf(line.charAt(end).toInt) < 0)
      end += (if (line.charAt(end) == '\\') 2 else 1)
    val gap = pastBlanks(line, end)
    val start = if (line.startsWith("=", gap) || line.startsWith(":", gap)) pastBlanks(line, gap + 1) else gap
    properties.put(unescaped(line.substring(0, end)), unescaped(line.substring(start)))
  }

  private def unescaped(text: String): String = {
    val out = new StringBuilder()
    var i = 0
    while (i < text.length()) {
      val escape = text.charAt(i) == '\\'
      val c = text.charAt(if (escape) i + 1 else i)
      i += (if (escape) 2 else 1)
      if (escape && c == 'u') { out.append(codeUnit(text, i)); i += 4 }
      else out.append(
        if (escape && ControlLetters.indexOf(c.toInt) >= 0) Controls.charAt(ControlLetters.indexOf(c.toInt)) else c)
    }
    out.toString
  }

  private def codeUnit(text: String, at: Int): Char =
    try { Integer.parseUnsignedInt("0" + text.substring(at, at + 4), 16).toChar }
    catch {
      case _: NumberFormatException | _: IndexOutOfBoundsException =>
        throw new IllegalArgumentException("Malformed \\" + "uxxxx encoding.")
    }

  def write(properties: Properties, target: Writer, comments: String, asciiOnly: Boolean): Unit = {
    val out = new StringBuilder()
    if (comments ne null) {
      val lines = comments.replace("\r\n", "\n").replace('\r', '\n').splitAt('\n', -1)
      Arrays.forRange(0, lines.length) { i =>
        if (i == 0 || !lines(i).startsWith("#") && !lines(i).startsWith("!")) out.append('#')
        appendEscaped(out, lines(i), "", 0xff)
        out.append('\n')
      }
    }
    out.append('#').append(new Date()).append('\n')
    val highest = if (asciiOnly) 0x7e else 0xffff
    Collections.each(properties.entrySet()) { entry =>
      val value = entry.getValue().asInstanceOf[String]
      appendEscaped(out, entry.getKey().asInstanceOf[String], "\\=:#! " + Controls, highest)
      appendEscaped(out.append(if (value.startsWith(" ")) "=\\" else "="), value, "\\=:#!" + Controls, highest)
      out.append('\n')
    }
    target.write(out.toString)
    target.flush()
  }

  private def appendEscaped(
    out: StringBuilder, text: String, specials: String, highest: Int): Unit = Arrays.forRange(0, text.length()) { i =>

    val c = text.charAt(i)
    val control = Controls.indexOf(c.toInt)
    if (specials.indexOf(c.toInt) >= 0) out.append('\\').append(if (control >= 0) ControlLetters.charAt(control) else c)
    else if (c > highest || c < ' ' && highest < 0x80)
      out.append('\\').append('u').append(Integer.toHexString(c | 0x10000).substring(1).toUpperCase())
    else out.append(c)
  }
}
