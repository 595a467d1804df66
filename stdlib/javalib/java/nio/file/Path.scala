package java.nio.file

import java.io.File
import java.lang.Math
import java.net.URI
import java.util.{ArrayList, Arrays, Collections, Iterator, List}

/** A path of the one file system. Its text has no doubled slash, and none at the end. */
trait Path extends Comparable[Path] with java.lang.Iterable[Path] {
  private def text: String = toString

  /** The empty path has one empty name. */
  private def names: List[String] =
    if (text.equals("/")) Collections.emptyList[String]()
    else Arrays.asList(text.substring(if (isAbsolute()) 1 else 0).splitAt('/', -1))

  private def joined(absolute: Boolean, parts: List[String]): Path =
    new UnixPath((if (absolute) "/" else "") + String.join("/", parts.asInstanceOf[List[CharSequence]]))

  def getFileSystem(): FileSystem = FileSystems.getDefault()
  def isAbsolute(): Boolean = text.startsWith("/")
  def getRoot(): Path = if (isAbsolute()) new UnixPath("/") else null
  def getFileName(): Path = if (text.equals("/")) null else new UnixPath(toFile().getName())
  def getParent(): Path = if (toFile().getParent() eq null) null else new UnixPath(toFile().getParent())
  def getNameCount(): Int = names.size()
  def getName(index: Int): Path = subpath(index, index + 1)
  def iterator(): Iterator[Path] = new java.util.MappedIterator[String, Path](names.iterator(), new UnixPath(_))

  def subpath(from: Int, to: Int): Path =
    if (from >= 0 && from < to && to <= getNameCount()) joined(false, names.subList(from, to))
    else throw new IllegalArgumentException()

  def startsWith(other: String): Boolean = startsWith(new UnixPath(other))
  def endsWith(other: String): Boolean = endsWith(new UnixPath(other))

  def startsWith(other: Path): Boolean =
    isAbsolute() == other.isAbsolute() && (other.getNameCount() == 0 || (text + "/").startsWith(other + "/"))

  def endsWith(other: Path): Boolean =
    equals(other) || !other.isAbsolute() && !other.toString.isEmpty() && text.endsWith("/" + other)

  def normalize(): Path = {
    val kept = new ArrayList[String]()
    Collections.each(names) { name =>
      val last = kept.size() - 1
      if (name.equals("..") && last >= 0 && !kept.get(last).equals("..")) kept.remove(last)
      else if (!name.equals(".") && !(name.equals("..") && isAbsolute())) kept.add(name)
    }
    joined(isAbsolute(), kept)
  }

  def resolve(other: String): Path = resolve(new UnixPath(other))
  def resolve(other: Path): Path = if (other.isAbsolute() || text.isEmpty()) other else new UnixPath(text + "/" + other)
  def resolveSibling(other: String): Path = resolveSibling(new UnixPath(other))
  def resolveSibling(other: Path): Path = if (getParent() eq null) other else getParent().resolve(other)

  def relativize(other: Path): Path = {
    if (isAbsolute() != other.isAbsolute()) throw new IllegalArgumentException("'other' is different type of Path")
    if (text.isEmpty()) return other
    def steps(path: Path) = { val all = new ArrayList[String](path.normalize().names); all.remove(""); all }
    val from = steps(this)
    val to = steps(other)
    var shared = 0
    while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) shared += 1
    if (from.lastIndexOf("..") >= shared)
      throw new IllegalArgumentException("Unable to compute relative  path from " + this + " to " + other)
    val route = new ArrayList[String](Collections.nCopies(from.size() - shared, ".."))
    route.addAll(to.subList(shared, to.size()))
    joined(false, route)
  }

  def toFile(): File = new File(text)
  def toAbsolutePath(): Path = new UnixPath(toFile().getAbsolutePath())

  def toUri(): URI =
    URI.create("file://" + URI.create(toFile().toURI().toASCIIString()).getRawPath())

  def toRealPath(options: Array[LinkOption]): Path = {
    Status.of(this, options.length == 0).require()
    if (options.length == 0) new UnixPath(toFile().getCanonicalPath()) else toAbsolutePath().normalize()
  }

  def compareTo(other: Path): Int = text.compareTo(other.toString)
}

object Path {
  def of(uri: URI): Path = new File(uri).toPath()

  def of(first: String, more: Array[String]): Path = {
    var text = first
    Collections.each(Arrays.asList(more))(part => if (!part.isEmpty()) text = if (text.isEmpty()) part else text + "/" + part)
    new UnixPath(text)
  }
}

private[java] final class UnixPath(written: String) extends Path {
  if (written.indexOf(0) >= 0) throw new InvalidPathException(written, "Nul character not allowed")
  private[this] val path = new File(written).getPath()

  override def equals(other: Any): Boolean = other.isInstanceOf[UnixPath] && path.equals(other.toString)
  override def hashCode(): Int = path.hashCode
  override def toString(): String = path
}

final class Paths private ()

object Paths {
  def get(first: String, more: Array[String]): Path = Path.of(first, more)
  def get(uri: URI): Path = Path.of(uri)
}
