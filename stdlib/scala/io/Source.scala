package scala.io

import java.io.{File, FileInputStream, InputStream, PrintStream}
import java.net.{URI, URL}
import scala.annotation.later
import scala.collection.AbstractIterator

/** The characters of a text, with their positions, and error reports that refer to those. */
abstract class Source extends AbstractIterator[Char] with java.io.Closeable {
  protected val iter: Iterator[Char]

  var descr: String = ""
  var nerrors: Int = 0
  var nwarnings: Int = 0

  private[this] var reopen: () => Source = null
  private[this] var release: () => Unit = null
  private[this] var positioner: Positioner = new Positioner

  def withReset(f: () => Source): this.type = { reopen = f; this }
  def withClose(f: () => Unit): this.type = { release = f; this }
  def withDescription(text: String): this.type = { descr = text; this }
  def withPositioning(on: Boolean): this.type = { positioner = if (on) new Positioner else NoPositioner; this }

  def close(): Unit = if (release ne null) release()

  /** A new source that starts from the beginning of the same text. */
  def reset(): Source =
    if (reopen ne null) reopen() else throw new UnsupportedOperationException("this source cannot be reset")

  def hasNext: Boolean = iter.hasNext
  def next(): Char = positioner.next

  /** The character that `next` returned last. */
  def ch: Char = positioner.ch

  /** The position of `ch`, as `Position` encodes it. */
  def pos: Int = positioner.pos

  class Positioner {
    var ch: Char = _
    var pos: Int = 0
    var cline: Int = 1
    var ccol: Int = 1
    var tabinc: Int = 4

    def next: Char = {
      ch = iter.next()
      pos = Position.encode(cline, ccol)
      if (ch == '\n') { cline += 1; ccol = 1 }
      else ccol += (if (ch == '\t') tabinc else 1)
      ch
    }
  }

  object NoPositioner extends Positioner {
    override def next: Char = iter.next()
  }

  /** The remaining lines without their ends, which may be `\n`, `\r` or `\r\n`. */
  def getLines(): Iterator[String] = new LineIterator

  class LineIterator extends AbstractIterator[String] {
    lazy val iter: BufferedIterator[Char] = Source.this.iter.buffered
    private[this] val line = new java.lang.StringBuilder

    def isNewline(ch: Char): Boolean = ch == '\n' || ch == '\r'

    /** Takes one more character into the current line, and tells whether the line goes on. */
    def getc(): Boolean = iter.hasNext && {
      val c = iter.next()
      if (!isNewline(c)) line.append(c)
      else if (c == '\r' && iter.hasNext && iter.head == '\n') iter.next()
      !isNewline(c)
    }

    def hasNext: Boolean = iter.hasNext

    def next(): String = {
      line.setLength(0)
      while (getc()) {}
      line.toString
    }
  }

  @deprecated("use getLines")
  def getLine(line: Int): String = remainingLine(line)

  private def remainingLine(number: Int): String = {
    val lines = getLines().drop(number - 1)
    if (lines.hasNext) lines.next() else ""
  }

  def reportError(pos: Int, msg: String, out: PrintStream = Console.err): Unit = {
    nerrors += 1
    report(pos, msg, out)
  }

  def reportWarning(pos: Int, msg: String, out: PrintStream = Console.out): Unit = {
    nwarnings += 1
    report(pos, "warning! " + msg, out)
  }

  def report(pos: Int, msg: String, out: PrintStream): Unit = {
    val caret = " " * (Position.column(pos) - 1) + "^"
    out.println(descr + ":" + Position.toString(pos) + ": " + msg + remainingLine(Position.line(pos)) + caret)
  }
}

object Source {
  final val DefaultBufSize = 2048

  def stdin: BufferedSource = fromInputStream(System.in)

  def fromIterable(iterable: Iterable[Char]): Source = {
    val source = new Source { protected val iter: Iterator[Char] = iterable.iterator }
    source.withReset(() => fromIterable(iterable))
  }

  def fromChar(c: Char): Source = fromString(c.toString)
  def fromChars(chars: Array[Char]): Source = fromIterable(wrapCharArray(chars))
  def fromString(s: String): Source = fromIterable(wrapString(s))

  def fromBytes(bytes: Array[Byte])(implicit codec: Codec): Source = fromString(new String(bytes, codec.charSet))
  def fromBytes(bytes: Array[Byte], enc: String): Source = fromString(new String(bytes, enc))

  /** One character for each byte. */
  def fromRawBytes(bytes: Array[Byte]): Source = fromString(new String(bytes, Codec.ISO8859))

  def fromFile(name: String)(implicit codec: Codec): BufferedSource = open(new File(name), DefaultBufSize, codec)
  def fromFile(name: String, enc: String): BufferedSource = open(new File(name), DefaultBufSize, Codec(enc))
  def fromFile(uri: URI)(implicit codec: Codec): BufferedSource = open(fileAt(uri), DefaultBufSize, codec)
  def fromFile(uri: URI, enc: String): BufferedSource = open(fileAt(uri), DefaultBufSize, Codec(enc))
  def fromFile(file: File)(implicit codec: Codec): BufferedSource = open(file, DefaultBufSize, codec)
  def fromFile(file: File, enc: String): BufferedSource = open(file, DefaultBufSize, Codec(enc))
  def fromFile(file: File, enc: String, bufferSize: Int): BufferedSource = open(file, bufferSize, Codec(enc))
  def fromFile(file: File, bufferSize: Int)(implicit codec: Codec): BufferedSource = open(file, bufferSize, codec)
  def fromURI(uri: URI)(implicit codec: Codec): BufferedSource = open(fileAt(uri), DefaultBufSize, codec)

  private def fileAt(uri: URI): File =
    if (uri.getScheme == "jar") new File(uri.getSchemeSpecificPart) else new File(uri)

  /** Programs pass the path of `getResource` to `fromFile`. Here a resource is no file, but part of the program. */
  private def packedResource(path: String): InputStream = {
    val entry = if (path.startsWith("file:")) path.lastIndexOf("!/") else -1
    if (entry < 0) null else Thread.currentThread.getContextClassLoader.getResourceAsStream(path.substring(entry + 2))
  }

  private def open(file: File, bufferSize: Int, codec: Codec): BufferedSource = {
    val packed = packedResource(file.getPath)
    val stream = if (packed ne null) packed else new FileInputStream(file)
    val again = () => open(file, bufferSize, codec)
    val source = createBufferedSource(stream, bufferSize, again, () => stream.close())(codec)
    source.isStored = (packed ne null) || file.isFile
    source.withDescription("file:" + file.getAbsolutePath)
  }

  def fromURL(s: String)(implicit codec: Codec): BufferedSource = wrap(new URL(s).openStream(), codec)
  def fromURL(s: String, enc: String): BufferedSource = wrap(new URL(s).openStream(), Codec(enc))
  def fromURL(url: URL)(implicit codec: Codec): BufferedSource = wrap(url.openStream(), codec)
  def fromURL(url: URL, enc: String): BufferedSource = wrap(url.openStream(), Codec(enc))

  def fromInputStream(is: InputStream)(implicit codec: Codec): BufferedSource = wrap(is, codec)
  def fromInputStream(is: InputStream, enc: String): BufferedSource = wrap(is, Codec(enc))

  @later def fromResource(resource: String, classLoader: ClassLoader = Thread.currentThread.getContextClassLoader)(
      implicit codec: Codec): BufferedSource = {
    val stream = classLoader.getResourceAsStream(resource)
    if (stream eq null)
      throw new java.io.FileNotFoundException(
        "resource '" + resource + "' was not found in the classpath from the given classloader")
    val source = wrap(stream, codec)
    source.isStored = true
    source
  }

  private def wrap(stream: InputStream, codec: Codec): BufferedSource =
    createBufferedSource(stream, DefaultBufSize, () => wrap(stream, codec), () => stream.close())(codec)

  def createBufferedSource(inputStream: InputStream, bufferSize: Int = DefaultBufSize, reset: () => Source = null,
      close: () => Unit = null)(implicit codec: Codec): BufferedSource = {
    val again = if (reset ne null) reset else () => createBufferedSource(inputStream, bufferSize, null, close)(codec)
    new BufferedSource(inputStream, bufferSize)(codec).withReset(again).withClose(close)
  }
}
