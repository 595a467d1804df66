package java.nio.file

import java.io._
import java.lang.SharedRandom
import java.nio.{ByteBuffer, CharBuffer}
import java.nio.channels.{FileChannel, SeekableByteChannel}
import java.nio.charset.Charset
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.Calls.{check, name}
import java.nio.file.LinkOption.NOFOLLOW_LINKS
import java.nio.file.StandardCopyOption._
import java.nio.file.StandardOpenOption._
import java.nio.file.attribute._
import java.util.{Arrays, Collections, Iterator, List, Set}
import java.util.function.BiPredicate
import java.util.stream.{Pipe, Stream}
import scalade.runtime.Host

final class Files private ()

object Files {
  private type Attributes = Array[FileAttribute[AnyRef]]

  private final val AnyFile = 0x1b6
  private final val AnyDirectory = 0x1ff
  private final val OwnerOnly = 0x1c0

  // Facts

  private def status(path: Path, options: Array[LinkOption]): Status = Status.of(path, options.length == 0)

  def exists(path: Path, options: Array[LinkOption]): Boolean = status(path, options).exists
  def notExists(path: Path, options: Array[LinkOption]): Boolean = status(path, options).result == Calls.NoSuchFile
  def isDirectory(path: Path, options: Array[LinkOption]): Boolean = status(path, options).isDirectory()
  def isRegularFile(path: Path, options: Array[LinkOption]): Boolean = status(path, options).isRegularFile()
  def isSymbolicLink(path: Path): Boolean = Status.of(path, false).isSymbolicLink()
  def isReadable(path: Path): Boolean = Host.access(name(path), 4) >= 0
  def isWritable(path: Path): Boolean = Host.access(name(path), 2) >= 0
  def isExecutable(path: Path): Boolean = Host.access(name(path), 1) >= 0
  def isHidden(path: Path): Boolean = path.toFile().isHidden()
  def size(path: Path): Long = Status.of(path, true).require().size()
  def getLastModifiedTime(path: Path, options: Array[LinkOption]): FileTime = status(path, options).require().lastModifiedTime()
  def setLastModifiedTime(path: Path, time: FileTime): Path = { check(Host.setModified(name(path), time.toMillis()), path); path }

  def isSameFile(a: Path, b: Path): Boolean =
    a.equals(b) || Status.of(a, true).require().isSameFile(Status.of(b, true).require())

  def readAttributes(path: Path, kind: Class[_], options: Array[LinkOption]): BasicFileAttributes =
    if (kind eq classOf[BasicFileAttributes]) status(path, options).require() else throw new UnsupportedOperationException()

  def getPosixFilePermissions(path: Path, options: Array[LinkOption]): Set[PosixFilePermission] =
    PosixFilePermissions.ofMode(status(path, options).require().permissions)

  def setPosixFilePermissions(path: Path, permissions: Set[PosixFilePermission]): Path = {
    check(Host.changeMode(name(path), PosixFilePermissions.modeOf(permissions)), path)
    path
  }

  // Reading and writing

  private def open(path: Path, options: List[OpenOption], mode: Int): FileDescriptor = {
    def bit(option: OpenOption, value: Int) = if (options.contains(option)) value else 0
    val flags = bit(WRITE, 1) | bit(APPEND, 2) | bit(TRUNCATE_EXISTING, 4) | bit(CREATE, 8) | bit(CREATE_NEW, 16) |
      bit(NOFOLLOW_LINKS, 32) | bit(SYNC, 64) | bit(DSYNC, 64) | bit(READ, 128)
    val descriptor = new FileDescriptor(check(Host.openWith(name(path), flags, mode), path))
    if (options.contains(DELETE_ON_CLOSE)) delete(path)
    descriptor
  }

  def newByteChannel(path: Path, options: Array[OpenOption]): SeekableByteChannel = channel(path, options)

  private[nio] def channel(path: Path, options: Array[OpenOption]): FileChannel = {
    val asked = new java.util.ArrayList[OpenOption](Arrays.asList(options))
    if (asked.contains(APPEND) && asked.contains(READ)) throw new IllegalArgumentException("READ + APPEND not allowed")
    if (asked.contains(APPEND) && asked.contains(TRUNCATE_EXISTING))
      throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed")
    if (asked.contains(APPEND)) asked.add(WRITE)
    val writes = asked.contains(WRITE)
    if (!writes) asked.retainAll(List.of[OpenOption](NOFOLLOW_LINKS, DELETE_ON_CLOSE))
    new FileChannel(open(path, asked, AnyFile), asked.contains(READ) || !writes, writes)
  }

  def newInputStream(path: Path, options: Array[OpenOption]): InputStream = {
    val asked = Arrays.asList(options)
    Collections.each(asked) { option =>
      if ((option eq WRITE) || (option eq APPEND)) throw new UnsupportedOperationException("'" + option + "' not allowed")
    }
    val relevant = new java.util.ArrayList[OpenOption](asked)
    relevant.retainAll(List.of[OpenOption](NOFOLLOW_LINKS, DELETE_ON_CLOSE))
    new FileInputStream(open(path, relevant, 0))
  }

  def newOutputStream(path: Path, options: Array[OpenOption]): OutputStream = {
    val asked = new java.util.ArrayList[OpenOption](
      if (options.length == 0) List.of[OpenOption](CREATE, TRUNCATE_EXISTING) else Arrays.asList(options))
    if (asked.contains(READ)) throw new IllegalArgumentException("READ not allowed")
    if (asked.contains(APPEND) && asked.contains(TRUNCATE_EXISTING))
      throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed")
    asked.add(WRITE)
    new FileOutputStream(open(path, asked, AnyFile))
  }

  private def reading(path: Path): InputStream = newInputStream(path, new Array[OpenOption](0))
  private def using[C <: Closeable, A](resource: C)(use: C => A): A = try { use(resource) } finally { resource.close() }

  // Unlike those of `java.io`, these report text that the charset cannot express.
  def newBufferedReader(path: Path): BufferedReader = newBufferedReader(path, UTF_8)
  def newBufferedWriter(path: Path, options: Array[OpenOption]): BufferedWriter = newBufferedWriter(path, UTF_8, options)

  def newBufferedReader(path: Path, charset: Charset): BufferedReader =
    new BufferedReader(new InputStreamReader(reading(path), charset.newDecoder()))

  def newBufferedWriter(path: Path, charset: Charset, options: Array[OpenOption]): BufferedWriter =
    new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options), charset.newEncoder()))

  def readAllBytes(path: Path): Array[Byte] = using(reading(path))(_.readAllBytes())
  def readString(path: Path): String = readString(path, UTF_8)
  def readString(path: Path, charset: Charset): String = charset.newDecoder().decode(ByteBuffer.wrap(readAllBytes(path))).toString
  def readAllLines(path: Path): List[String] = readAllLines(path, UTF_8)

  def readAllLines(path: Path, charset: Charset): List[String] =
    using(newBufferedReader(path, charset))(reader => Pipe.untilNull(reader.readLine()).toList)

  def lines(path: Path): Stream[String] = lines(path, UTF_8)

  def lines(path: Path, charset: Charset): Stream[String] = {
    val reader = newBufferedReader(path, charset)
    reader.lines().onClose(new Runnable { def run(): Unit = reader.close() })
  }

  def write(path: Path, bytes: Array[Byte], options: Array[OpenOption]): Path = {
    java.util.Objects.requireNonNull(bytes)
    using(newOutputStream(path, options))(_.write(bytes))
    path
  }

  def write(path: Path, lines: java.lang.Iterable[CharSequence], options: Array[OpenOption]): Path = write(path, lines, UTF_8, options)

  def write(path: Path, lines: java.lang.Iterable[CharSequence], charset: Charset, options: Array[OpenOption]): Path = {
    java.util.Objects.requireNonNull(lines)
    using(newBufferedWriter(path, charset, options))(out => Collections.each(lines) { line => out.append(line); out.newLine() })
    path
  }

  def writeString(path: Path, text: CharSequence, options: Array[OpenOption]): Path = writeString(path, text, UTF_8, options)

  def writeString(path: Path, text: CharSequence, charset: Charset, options: Array[OpenOption]): Path = {
    val encoded = charset.newEncoder().encode(CharBuffer.wrap(text))
    write(path, Arrays.copyOf(encoded.array(), encoded.limit()), options)
  }

  def mismatch(a: Path, b: Path): Long = using(new BufferedInputStream(reading(a))) { first =>
    using(new BufferedInputStream(reading(b))) { second =>
      var position = 0L
      var byte = 0
      while ({ byte = first.read(); byte == second.read() }) if (byte < 0) return -1L else position += 1
      position
    }
  }

  // Creating

  private def modeIn(attributes: Attributes, default: Int): Int = {
    var mode = default
    Collections.each(Arrays.asList(attributes)) { attribute =>
      if (!attribute.name().endsWith(":permissions"))
        throw new UnsupportedOperationException("'" + attribute.name() + "' not supported as initial attribute")
      mode = PosixFilePermissions.modeOf(attribute.value().asInstanceOf[Set[PosixFilePermission]])
    }
    mode
  }

  private def creating(path: Path, mode: Int): OutputStream = new FileOutputStream(open(path, List.of[OpenOption](WRITE, CREATE_NEW), mode))
  private def makeDirectory(path: Path, mode: Int): Path = { check(Host.makeDirectoryWith(name(path), mode), path); path }

  def createFile(path: Path, attributes: Attributes): Path = { creating(path, modeIn(attributes, AnyFile)).close(); path }
  def createDirectory(path: Path, attributes: Attributes): Path = makeDirectory(path, modeIn(attributes, AnyDirectory))

  def createDirectories(path: Path, attributes: Attributes): Path = {
    def create() = try { createDirectory(path, attributes) } catch {
      case _: FileAlreadyExistsException if Status.of(path, true).isDirectory() => path
    }
    try { create() } catch {
      case _: NoSuchFileException =>
        createDirectories(path.toAbsolutePath().getParent(), attributes)
        create().toAbsolutePath()
    }
  }

  private def temporaryDirectory: Path = new UnixPath(System.getProperty("java.io.tmpdir"))

  private def temporary(directory: Path, prefix: String, suffix: String)(create: Path => Unit): Path = {
    val leaf = (if (prefix eq null) "" else prefix) + java.lang.Long.toUnsignedString(SharedRandom.generator.nextLong()) + suffix
    if (leaf.contains("/")) throw new IllegalArgumentException("Invalid prefix or suffix")
    val path = directory.resolve(leaf)
    try { create(path); path } catch { case _: FileAlreadyExistsException => temporary(directory, prefix, suffix)(create) }
  }

  def createTempFile(prefix: String, suffix: String, attributes: Attributes): Path =
    createTempFile(temporaryDirectory, prefix, suffix, attributes)

  def createTempFile(directory: Path, prefix: String, suffix: String, attributes: Attributes): Path =
    temporary(directory, prefix, if (suffix eq null) ".tmp" else suffix)(creating(_, modeIn(attributes, AnyFile & OwnerOnly)).close())

  def createTempDirectory(prefix: String, attributes: Attributes): Path = createTempDirectory(temporaryDirectory, prefix, attributes)

  def createTempDirectory(directory: Path, prefix: String, attributes: Attributes): Path =
    temporary(directory, prefix, "")(makeDirectory(_, modeIn(attributes, OwnerOnly)))

  def createLink(link: Path, existing: Path): Path = { check(Host.link(name(existing), name(link), false), link, existing); link }

  def createSymbolicLink(link: Path, target: Path, attributes: Attributes): Path = {
    if (attributes.length > 0) throw new UnsupportedOperationException("Initial file attributes not supported when creating symbolic link")
    check(Host.link(name(target), name(link), true), link)
    link
  }

  def readSymbolicLink(link: Path): Path = {
    val target = new Array[Byte](4096)
    val length = Host.readLink(name(link), target)
    if (length == Calls.Invalid) throw new NotLinkException(link.toString)
    new UnixPath(new String(target, 0, check(length, link)))
  }

  // Deleting, copying and moving

  def delete(path: Path): Unit = check(Host.remove(name(path)), path)
  def deleteIfExists(path: Path): Boolean = try { delete(path); true } catch { case _: NoSuchFileException => false }

  def copy(source: Path, out: OutputStream): Long = using(reading(source))(_.transferTo(out))

  def copy(in: InputStream, target: Path, options: Array[CopyOption]): Long = {
    java.util.Objects.requireNonNull(in)
    if (Arrays.asList(options).contains(REPLACE_EXISTING)) deleteIfExists(target)
    using(creating(target, AnyFile))(in.transferTo(_))
  }

  /** False if the target is the source itself, so that there is nothing to do. */
  private def mayReplace(source: Status, target: Path, options: List[CopyOption]): Boolean = {
    val old = Status.of(target, false)
    !old.isSameFile(source) &&
      (!old.exists || options.contains(REPLACE_EXISTING) || (throw new FileAlreadyExistsException(target.toString)))
  }

  def copy(source: Path, target: Path, options: Array[CopyOption]): Path = {
    val asked = Arrays.asList(options)
    if (asked.contains(ATOMIC_MOVE)) throw new UnsupportedOperationException("Unsupported copy option: ATOMIC_MOVE")
    val original = Status.of(source, !asked.contains(NOFOLLOW_LINKS)).require()
    if (mayReplace(original, target, asked)) duplicate(original, target, asked.contains(COPY_ATTRIBUTES))
    target
  }

  /** The source is opened before the target is removed, so that a refusal loses nothing. */
  private def duplicate(original: Status, target: Path, withAttributes: Boolean): Unit = {
    if (original.isSymbolicLink()) {
      deleteIfExists(target)
      createSymbolicLink(target, readSymbolicLink(original.path), new Attributes(0))
      return
    }
    if (original.isDirectory()) { deleteIfExists(target); makeDirectory(target, original.permissions) }
    else using(reading(original.path)) { in =>
      deleteIfExists(target)
      using(creating(target, original.permissions))(in.transferTo(_))
    }
    if (withAttributes) {
      check(Host.changeMode(name(target), original.permissions), target)
      setLastModifiedTime(target, original.lastModifiedTime())
    }
  }

  def move(source: Path, target: Path, options: Array[CopyOption]): Path = {
    val asked = Arrays.asList(options)
    val atomic = asked.contains(ATOMIC_MOVE)
    val original = Status.of(source, false).require()
    if (!atomic && !mayReplace(original, target, asked)) return target
    if (!atomic && (original.isDirectory() || Status.of(target, false).isDirectory())) deleteIfExists(target)
    val result = Host.rename(name(source), name(target))
    if (result != Calls.OtherDevice) check(result, source, target)
    else if (atomic) throw new AtomicMoveNotSupportedException(source.toString, target.toString, scalade.runtime.Files.reason(result))
    else if (original.isDirectory() && !FileTrees.entries(source).isEmpty()) throw new DirectoryNotEmptyException(source.toString)
    else { duplicate(original, target, true); delete(source) }
    target
  }

  // Directories

  def list(directory: Path): Stream[Path] = FileTrees.entries(directory).stream()
  def walk(start: Path, options: Array[FileVisitOption]): Stream[Path] = walk(start, Integer.MAX_VALUE, options)

  def walk(start: Path, depth: Int, options: Array[FileVisitOption]): Stream[Path] =
    Stream.over(FileTrees.walk(new Visit(start, null, depth, options.length > 0)).map(_.path))

  def find(start: Path, depth: Int, wanted: BiPredicate[Path, BasicFileAttributes], options: Array[FileVisitOption]): Stream[Path] = {
    val all = FileTrees.walk(new Visit(start, null, depth, options.length > 0))
    Stream.over(all.filter(file => wanted.test(file.path, file)).map(_.path))
  }

  def walkFileTree(start: Path, visitor: FileVisitor[Path]): Path =
    walkFileTree(start, Collections.emptySet[FileVisitOption](), Integer.MAX_VALUE, visitor)

  def walkFileTree(start: Path, options: Set[FileVisitOption], depth: Int, visitor: FileVisitor[Path]): Path = {
    FileTrees.visit(start, visitor)(new Visit(start, null, depth, !options.isEmpty()))
    start
  }

  def newDirectoryStream(directory: Path): DirectoryStream[Path] = selection(directory)(_ => true)

  def newDirectoryStream(directory: Path, filter: DirectoryStream.Filter[Path]): DirectoryStream[Path] =
    selection(directory)(filter.accept(_))

  def newDirectoryStream(directory: Path, glob: String): DirectoryStream[Path] = {
    val matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob)
    selection(directory)(entry => matcher.matches(entry.getFileName()))
  }

  private def selection(directory: Path)(wanted: Path => Boolean): DirectoryStream[Path] = new DirectoryStream[Path] {
    private[this] val entries = Pipe.of(FileTrees.entries(directory)).filter(wanted)
    private[this] var refusal: String = null

    def close(): Unit = refusal = "Directory stream is closed"

    def iterator(): Iterator[Path] =
      if (refusal ne null) throw new IllegalStateException(refusal)
      else { refusal = "Iterator already obtained"; entries.iterator }
  }
}
