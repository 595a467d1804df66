package java.nio.file.attribute

import java.lang.{Constants, StringBuilder}
import java.time.Instant
import java.util.{Arrays, Collections, Set, TreeSet}
import java.util.concurrent.TimeUnit

trait FileAttribute[T] {
  def name(): String
  def value(): T
}

trait BasicFileAttributes {
  def size(): Long
  def isRegularFile(): Boolean
  def isDirectory(): Boolean
  def isSymbolicLink(): Boolean
  def isOther(): Boolean
  def lastModifiedTime(): FileTime
  def lastAccessTime(): FileTime
  def creationTime(): FileTime
  def fileKey(): AnyRef
}

final class FileTime private (instant: Instant) extends Comparable[FileTime] {
  def toInstant(): Instant = instant
  def toMillis(): Long = instant.toEpochMilli()
  def compareTo(other: FileTime): Int = instant.compareTo(other.toInstant())
  override def equals(other: Any): Boolean = other.isInstanceOf[FileTime] && compareTo(other.asInstanceOf[FileTime]) == 0
  override def hashCode(): Int = instant.hashCode
  override def toString(): String = instant.atOffset(java.time.ZoneOffset.UTC).format(java.time.format.DateTimeFormatter.ISO_OFFSET_DATE_TIME)

  def to(unit: TimeUnit): Long =
    unit.convert(instant.getEpochSecond(), TimeUnit.SECONDS) + unit.convert(instant.getNano(), TimeUnit.NANOSECONDS)
}

object FileTime {
  def from(instant: Instant): FileTime = new FileTime(instant)
  def from(value: Long, unit: TimeUnit): FileTime = new FileTime(Instant.EPOCH.plus(value, unit.toChronoUnit()))
  def fromMillis(millis: Long): FileTime = new FileTime(Instant.ofEpochMilli(millis))
}

final class PosixFilePermission private (label: String, position: Int)
    extends Enum[PosixFilePermission](label, position)

object PosixFilePermission extends Constants[PosixFilePermission](new Array[PosixFilePermission](9)) {
  val OWNER_READ: PosixFilePermission = define(new PosixFilePermission("OWNER_READ", 0))
  val OWNER_WRITE: PosixFilePermission = define(new PosixFilePermission("OWNER_WRITE", 1))
  val OWNER_EXECUTE: PosixFilePermission = define(new PosixFilePermission("OWNER_EXECUTE", 2))
  val GROUP_READ: PosixFilePermission = define(new PosixFilePermission("GROUP_READ", 3))
  val GROUP_WRITE: PosixFilePermission = define(new PosixFilePermission("GROUP_WRITE", 4))
  val GROUP_EXECUTE: PosixFilePermission = define(new PosixFilePermission("GROUP_EXECUTE", 5))
  val OTHERS_READ: PosixFilePermission = define(new PosixFilePermission("OTHERS_READ", 6))
  val OTHERS_WRITE: PosixFilePermission = define(new PosixFilePermission("OTHERS_WRITE", 7))
  val OTHERS_EXECUTE: PosixFilePermission = define(new PosixFilePermission("OTHERS_EXECUTE", 8))
  def values(): Array[PosixFilePermission] = all.clone()
  def valueOf(name: String): PosixFilePermission = Enum.named(all, name)
}

final class PosixFilePermissions private ()

object PosixFilePermissions {
  private final val Letters = "rwxrwxrwx"

  def toString(permissions: Set[PosixFilePermission]): String = {
    val text = new StringBuilder("---------")
    Collections.each(permissions)(granted => text.setCharAt(granted.ordinal(), Letters.charAt(granted.ordinal())))
    text.toString
  }

  def fromString(text: String): Set[PosixFilePermission] = {
    val permissions = where(bit => bit < text.length() && text.charAt(bit) != '-')
    if (toString(permissions).equals(text)) permissions else throw new IllegalArgumentException("Invalid mode")
  }

  def asFileAttribute(permissions: Set[PosixFilePermission]): FileAttribute[Set[PosixFilePermission]] =
    new FileAttribute[Set[PosixFilePermission]] {
      private[this] val copy = Set.copyOf(permissions)
      def name(): String = "posix:permissions"
      def value(): Set[PosixFilePermission] = copy
    }

  private[file] def ofMode(mode: Int): Set[PosixFilePermission] = where(bit => (mode & 256 >> bit) != 0)

  private[file] def modeOf(permissions: Set[PosixFilePermission]): Int = {
    var mode = 0
    Collections.each(permissions)(granted => mode |= 256 >> granted.ordinal())
    mode
  }

  private def where(granted: Int => Boolean): Set[PosixFilePermission] = {
    val permissions = new TreeSet[PosixFilePermission]()
    Arrays.forRange(0, 9)(bit => if (granted(bit)) permissions.add(PosixFilePermission.values()(bit)))
    permissions
  }
}
