package java.nio.file

import java.io.IOException
import java.nio.file.attribute.{BasicFileAttributes, FileTime}
import java.time.Instant
import scalade.runtime.{Files => HostFiles, Host}

/** The results of the system's calls, in the terms of this package. */
private object Calls {
  // Linux's numbers, negated
  final val NoSuchFile = -2
  final val AccessDenied = -13
  final val AlreadyExists = -17
  final val OtherDevice = -18
  final val NotDirectory = -20
  final val Invalid = -22
  final val NotEmpty = -39

  /** The empty path is the working directory. */
  def name(path: Path): Array[Byte] = HostFiles.cString(if (path.toString.isEmpty()) "." else path.toString)

  def check(result: Int, path: Path): Int = check(result, path, null)
  def check(result: Int, path: Path, other: Path): Int = if (result >= 0) result else throw failure(result, path, other)

  def failure(result: Int, path: Path, other: Path): IOException = {
    val second = if (other eq null) null else other.toString
    result match {
      case NoSuchFile => new NoSuchFileException(path.toString, second, null)
      case AccessDenied => new AccessDeniedException(path.toString, second, null)
      case AlreadyExists => new FileAlreadyExistsException(path.toString, second, null)
      case NotEmpty => new DirectoryNotEmptyException(path.toString)
      case _ => new FileSystemException(path.toString, second, HostFiles.reason(result))
    }
  }
}

/** What `Host.describe` says of a path; of no type if the call failed. */
private final class Status(val path: Path, val result: Int, facts: Array[Long]) extends BasicFileAttributes {
  def exists: Boolean = result >= 0
  def require(): Status = { Calls.check(result, path); this }
  def permissions: Int = facts(0).toInt & 0xfff
  def isSameFile(other: Status): Boolean = exists && other.exists && fileKey().equals(other.fileKey())

  private def kind: Long = if (exists) facts(0) >> 12 else 0L
  private def time(at: Int): FileTime = FileTime.from(Instant.ofEpochSecond(facts(at), facts(at + 1)))

  def size(): Long = facts(1)
  def isDirectory(): Boolean = kind == 4
  def isRegularFile(): Boolean = kind == 8
  def isSymbolicLink(): Boolean = kind == 10
  def isOther(): Boolean = !isDirectory() && !isRegularFile() && !isSymbolicLink()
  def lastModifiedTime(): FileTime = time(2)
  def lastAccessTime(): FileTime = time(4)
  def creationTime(): FileTime = lastModifiedTime()
  def fileKey(): AnyRef = "(dev=" + java.lang.Long.toHexString(facts(6)) + ",ino=" + facts(7) + ")"
}

private object Status {
  def of(path: Path, followLinks: Boolean): Status = {
    val facts = new Array[Long](8)
    new Status(path, Host.describe(Calls.name(path), followLinks, facts), facts)
  }
}
