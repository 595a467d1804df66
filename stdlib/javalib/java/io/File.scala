package java.io

import java.lang.{Math, SharedRandom, StringBuilder}
import java.net.{URI, URL}
import java.nio.file.{Path, UnixPath}
import java.util.ArrayList
import scalade.runtime.{Files, Host}

class File(pathname: String) extends Serializable with Comparable[File] {
  private[this] val path = File.normalised(pathname)

  def this(parent: String, child: String) = this(if (parent eq null) child else parent.concat("/").concat(child))
  def this(parent: File, child: String) = this(if (parent eq null) null else parent.getPath(), child)
  def this(uri: URI) = this(File.pathOf(uri))

  // The name

  def getPath(): String = path
  def getName(): String = path.substring(path.lastIndexOf('/'.toInt) + 1)
  def isAbsolute(): Boolean = path.startsWith("/")
  def isHidden(): Boolean = getName().startsWith(".")
  def getAbsolutePath(): String = getAbsoluteFile().getPath()
  def getAbsoluteFile(): File = if (isAbsolute()) new File(path) else new File(System.getProperty("user.dir"), path)
  def getCanonicalPath(): String = getCanonicalFile().getPath()

  def toURI(): URI =
    new URI("file", null, getAbsolutePath() + (if (isDirectory() && !path.equals("/")) "/" else ""), null)

  def toPath(): Path = new UnixPath(path)
  def toURL(): URL = toURI().toURL()
  def getParentFile(): File = if (getParent() eq null) null else new File(getParent())

  def getParent(): String = {
    val slash = path.lastIndexOf('/'.toInt)
    if (slash < 0 || path.length() == 1) null else path.substring(0, Math.max(slash, 1))
  }

  /** Resolves links as far as the path exists, and the dots in the rest by name. */
  def getCanonicalFile(): File = {
    val absolute = getAbsoluteFile()
    val resolved = new Array[Byte](4096)
    val length = Host.realPath(absolute.cPath, resolved)
    if (length >= 0) return new File(new String(resolved, 0, length))
    if (path.indexOf(0) >= 0) throw new IOException("Invalid file path")
    val parent = absolute.getParentFile().getCanonicalFile()
    if (getName().equals(".")) parent
    else if (!getName().equals("..")) new File(parent, getName())
    else if (parent.getParent() eq null) parent
    else parent.getParentFile()
  }

  def compareTo(other: File): Int = path.compareTo(other.getPath())
  override def hashCode(): Int = path.hashCode ^ 1234321
  override def toString(): String = path

  override def equals(other: Any): Boolean = other match {
    case that: File => compareTo(that) == 0
    case _ => false
  }

  // The file

  private[io] def cPath: Array[Byte] = Files.cString(path)

  /** The mode, size and time of modification; all zero if there is no such file. */
  private def facts: Array[Long] = {
    val found = new Array[Long](3)
    if (Host.stat(cPath, found) < 0) new Array[Long](3) else found
  }

  def exists(): Boolean = facts(0) != 0
  def isDirectory(): Boolean = (facts(0) & File.TypeBits) == File.Directory
  def isFile(): Boolean = (facts(0) & File.TypeBits) == File.Regular
  def length(): Long = facts(1)
  def lastModified(): Long = facts(2)
  def canRead(): Boolean = Host.access(cPath, 4) >= 0
  def canWrite(): Boolean = Host.access(cPath, 2) >= 0
  def canExecute(): Boolean = Host.access(cPath, 1) >= 0

  def setReadOnly(): Boolean = setWritable(false, false)
  def setReadable(allowed: Boolean): Boolean = setReadable(allowed, true)
  def setWritable(allowed: Boolean): Boolean = setWritable(allowed, true)
  def setExecutable(allowed: Boolean): Boolean = setExecutable(allowed, true)
  def setReadable(allowed: Boolean, ownerOnly: Boolean): Boolean = permit(4, allowed, ownerOnly)
  def setWritable(allowed: Boolean, ownerOnly: Boolean): Boolean = permit(2, allowed, ownerOnly)
  def setExecutable(allowed: Boolean, ownerOnly: Boolean): Boolean = permit(1, allowed, ownerOnly)

  private def permit(permission: Int, allowed: Boolean, ownerOnly: Boolean): Boolean = {
    val bits = if (ownerOnly) permission << 6 else permission << 6 | permission << 3 | permission
    val mode = facts(0).toInt & ~File.TypeBits
    Host.changeMode(cPath, if (allowed) mode | bits else mode & ~bits) >= 0
  }

  def setLastModified(time: Long): Boolean =
    if (time < 0) throw new IllegalArgumentException("Negative time") else Host.setModified(cPath, time) >= 0

  def delete(): Boolean = Host.remove(cPath) >= 0
  def deleteOnExit(): Unit = DoomedFiles.add(this)
  def renameTo(target: File): Boolean = Host.rename(cPath, target.cPath) >= 0
  def mkdir(): Boolean = Host.makeDirectory(cPath) >= 0

  def mkdirs(): Boolean = !exists() && (mkdir() || {
    val canonical = getCanonicalFile()
    val parent = canonical.getParentFile()
    (parent ne null) && (parent.mkdirs() || parent.exists()) && canonical.mkdir()
  })

  def createNewFile(): Boolean = {
    val descriptor = Host.open(cPath, FileDescriptor.CreateNew)
    if (descriptor >= 0) Host.close(descriptor) else if (!exists()) throw new IOException(Files.reason(descriptor))
    descriptor >= 0
  }

  def list(): Array[String] = {
    var names = new Array[Byte](4096)
    var size = Host.listDirectory(cPath, names)
    while (size > names.length) {
      names = new Array[Byte](size)
      size = Host.listDirectory(cPath, names)
    }
    if (size < 0) null else if (size == 0) new Array[String](0) else new String(names, 0, size).splitAt(0.toChar, 0)
  }

  def list(filter: FilenameFilter): Array[String] = {
    val names = select(file => (filter eq null) || filter.accept(this, file.getName()))(_.getName())
    if (names eq null) null else names.toArray(new Array[String](0))
  }

  def listFiles(): Array[File] = filesWhere(_ => true)
  def listFiles(filter: FileFilter): Array[File] = filesWhere(file => (filter eq null) || filter.accept(file))

  def listFiles(filter: FilenameFilter): Array[File] =
    filesWhere(file => (filter eq null) || filter.accept(this, file.getName()))

  private def filesWhere(wanted: File => Boolean): Array[File] = {
    val files = select(wanted)(file => file)
    if (files eq null) null else files.toArray(new Array[File](0))
  }

  private def select[A](wanted: File => Boolean)(result: File => A): ArrayList[A] = {
    val names = list()
    if (names eq null) return null
    val selected = new ArrayList[A]()
    var i = 0
    while (i < names.length) {
      val file = new File(this, names(i))
      if (wanted(file)) selected.add(result(file))
      i += 1
    }
    selected
  }
}

object File {
  def separator: String = "/"
  def separatorChar: Char = '/'
  def pathSeparator: String = ":"
  def pathSeparatorChar: Char = ':'

  private final val TypeBits = 0xf000
  private final val Directory = 0x4000
  private final val Regular = 0x8000

  def listRoots(): Array[File] = {
    val roots = new Array[File](1)
    roots(0) = new File("/")
    roots
  }

  def createTempFile(prefix: String, suffix: String): File = createTempFile(prefix, suffix, null)

  def createTempFile(prefix: String, suffix: String, directory: File): File = {
    if (prefix.length() < 3)
      throw new IllegalArgumentException("Prefix string \"" + prefix + "\" too short: length must be at least 3")
    val parent = if (directory eq null) new File(System.getProperty("java.io.tmpdir")) else directory
    val name =
      new File(prefix).getName() + java.lang.Long.toUnsignedString(SharedRandom.generator.nextLong()) +
        (if (suffix eq null) ".tmp" else suffix)
    if (name.indexOf('/'.toInt) >= 0) throw new IOException("Unable to create temporary file, " + name)
    val file = new File(parent, name)
    if (file.createNewFile()) file else createTempFile(prefix, suffix, directory)
  }

  private def pathOf(uri: URI): String = {
    def require(condition: Boolean, complaint: String): Unit =
      if (!condition) throw new IllegalArgumentException("URI " + complaint)
    require(uri.isAbsolute(), "is not absolute")
    require(!uri.isOpaque(), "is not hierarchical")
    require(uri.getScheme().equalsIgnoreCase("file"), "scheme is not \"file\"")
    require(uri.getAuthority() eq null, "has an authority component")
    require(uri.getFragment() eq null, "has a fragment component")
    require(uri.getQuery() eq null, "has a query component")
    uri.getPath()
  }

  /** Without doubled slashes, and without one at the end. */
  private def normalised(path: String): String = {
    val result = new StringBuilder(path.length())
    var i = 0
    while (i < path.length()) {
      if (path.charAt(i) != '/' || i == 0 || path.charAt(i - 1) != '/') result.append(path.charAt(i))
      i += 1
    }
    if (result.length() > 1 && path.endsWith("/")) result.setLength(result.length() - 1)
    result.toString
  }
}

/** The files to delete at exit, the latest first. */
private object DoomedFiles extends Runnable {
  private[this] val files = new ArrayList[File]()
  Runtime.getRuntime().addShutdownHook(new Thread(this))

  def add(file: File): Unit = synchronized { files.add(file) }
  def run(): Unit = synchronized { while (!files.isEmpty()) files.remove(files.size() - 1).delete() }
}
