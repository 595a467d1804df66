package java.lang

import java.io._
import java.util.{ArrayList, Arrays, Collections, HashMap, List, Map, Objects}
import scalade.runtime.{Files, Host, StandardStreams}

final class ProcessBuilder(private[this] var words: List[String]) {
  import ProcessBuilder.Redirect

  Objects.requireNonNull(words)
  private[this] val variables = new HashMap[String, String](System.getenv())
  private[this] var folder: File = null
  private[this] var input, output, errors = Redirect.PIPE
  private[this] var merges = false

  def this(words: Array[String]) = this(new ArrayList[String](Arrays.asList(words)))

  def command(): List[String] = words
  def command(replacement: List[String]): ProcessBuilder = { words = Objects.requireNonNull(replacement); this }
  def command(replacement: Array[String]): ProcessBuilder = command(new ArrayList[String](Arrays.asList(replacement)))
  def environment(): Map[String, String] = variables
  def directory(): File = folder
  def directory(replacement: File): ProcessBuilder = { folder = replacement; this }

  def redirectErrorStream(): scala.Boolean = merges
  def redirectErrorStream(on: scala.Boolean): ProcessBuilder = { merges = on; this }
  def redirectInput(): Redirect = input
  def redirectOutput(): Redirect = output
  def redirectError(): Redirect = errors
  def redirectInput(source: Redirect): ProcessBuilder = { input = source.checked(true); this }
  def redirectOutput(target: Redirect): ProcessBuilder = { output = target.checked(false); this }
  def redirectError(target: Redirect): ProcessBuilder = { errors = target.checked(false); this }
  def redirectInput(file: File): ProcessBuilder = redirectInput(Redirect.from(file))
  def redirectOutput(file: File): ProcessBuilder = redirectOutput(Redirect.to(file))
  def redirectError(file: File): ProcessBuilder = redirectError(Redirect.to(file))
  def inheritIO(): ProcessBuilder = redirectInput(Redirect.INHERIT).redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT)

  def start(): Process = {
    val program = words.get(0)
    val settings = new ArrayList[String]()
    Collections.each(variables.entrySet())(variable => settings.add(variable.getKey() + "=" + variable.getValue()))
    val commandBytes = terminated(words)
    val streams = new ChildStreams
    try {
      streams.connect(0, input)
      streams.connect(1, output)
      if (merges) streams.theirs(2) = 1 else streams.connect(2, errors)
      StandardStreams.flush()
      val id = Host.spawn(commandBytes, terminated(settings), Files.cString(if (folder eq null) "." else folder.getPath()), streams.theirs)
      if (id < 0) throw new IOException("error=" + -id + ", " + Files.reason(id))
      new Child(id, streams.writer, streams.reader(1), streams.reader(2))
    } catch {
      case cause: IOException =>
        streams.closeOurs()
        val place = if (folder eq null) "" else " (in directory \"" + folder + "\")"
        throw new IOException("Cannot run program \"" + program + "\"" + place + ": " + cause.getMessage(), cause)
    } finally { streams.closeTheirs() }
  }

  private def terminated(texts: List[String]): Array[scala.Byte] = {
    val bytes = new ByteArrayOutputStream()
    Collections.each(texts) { text =>
      if (text.indexOf(0) >= 0) throw new IOException("invalid null character in command") else bytes.write(Files.cString(text))
    }
    bytes.toByteArray()
  }
}

object ProcessBuilder {
  /** @param mode as for `Host.open`, if there is a file */
  final class Redirect private (label: String, target: File, private[lang] val mode: Int) {
    def file(): File = target
    override def toString(): String = if (target eq null) label else "redirect to " + label + " file \"" + target + "\""
    override def hashCode(): Int = toString().hashCode()
    override def equals(other: Any): scala.Boolean = other.isInstanceOf[Redirect] && toString().equals(other.toString)

    private[lang] def checked(reading: scala.Boolean): Redirect =
      if ((target eq null) || reading == (mode == FileDescriptor.Read)) this
      else throw new IllegalArgumentException("Redirect invalid for " + (if (reading) "reading: " else "writing: ") + this)
  }

  object Redirect {
    val PIPE: Redirect = new Redirect("PIPE", null, -1)
    val INHERIT: Redirect = new Redirect("INHERIT", null, -1)
    val DISCARD: Redirect = to(new File("/dev/null"))

    def from(file: File): Redirect = new Redirect("read from", Objects.requireNonNull(file), FileDescriptor.Read)
    def to(file: File): Redirect = new Redirect("write to", Objects.requireNonNull(file), FileDescriptor.Overwrite)
    def appendTo(file: File): Redirect = new Redirect("append to", Objects.requireNonNull(file), FileDescriptor.Append)
  }
}

/** The descriptors of a child's three standard streams, and the parent's ends of those that are pipes. */
private final class ChildStreams {
  val theirs: Array[Int] = new Array[Int](3)
  private[this] val ours = new Array[FileDescriptor](3)

  def connect(number: Int, how: ProcessBuilder.Redirect): Unit =
    if (how eq ProcessBuilder.Redirect.INHERIT) theirs(number) = number
    else if (how.file() ne null) theirs(number) = FileDescriptor.openNumber(how.file(), how.mode)
    else {
      val ends = new Array[Int](2)
      Files.checked(Host.pipe(ends).toLong)
      theirs(number) = ends(if (number == 0) 0 else 1)
      ours(number) = new FileDescriptor(ends(if (number == 0) 1 else 0))
    }

  def writer: OutputStream =
    if (ours(0) eq null) new FileOutputStream(new FileDescriptor()) else new BufferedOutputStream(new FileOutputStream(ours(0)))

  def reader(number: Int): InputStream =
    if (ours(number) eq null) new ByteArrayInputStream(new Array[scala.Byte](0)) else new BufferedInputStream(new FileInputStream(ours(number)))

  def closeTheirs(): Unit = Arrays.forRange(0, 3)(number => if (theirs(number) > 2) Host.close(theirs(number)))
  def closeOurs(): Unit = Arrays.forRange(0, 3)(number => if (ours(number) ne null) ours(number).close())
}
