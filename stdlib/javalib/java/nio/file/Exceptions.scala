package java.nio.file

import java.io.IOException

class FileSystemException(file: String, other: String, reason: String) extends IOException(reason) {
  def this(file: String) = this(file, null, null)

  def getFile(): String = file
  def getOtherFile(): String = other
  def getReason(): String = reason

  override def getMessage(): String =
    if ((file eq null) && (other eq null)) reason
    else (if (file eq null) "" else file) + (if (other eq null) "" else " -> " + other) +
      (if (reason eq null) "" else ": " + reason)
}

class NoSuchFileException(file: String, other: String, reason: String)
    extends FileSystemException(file, other, reason) {
  def this(file: String) = this(file, null, null)
}

class FileAlreadyExistsException(file: String, other: String, reason: String)
    extends FileSystemException(file, other, reason) {
  def this(file: String) = this(file, null, null)
}

class AccessDeniedException(file: String, other: String, reason: String)
    extends FileSystemException(file, other, reason) {
  def this(file: String) = this(file, null, null)
}

class NotLinkException(file: String, other: String, reason: String)
    extends FileSystemException(file, other, reason) {
  def this(file: String) = this(file, null, null)
}

class AtomicMoveNotSupportedException(file: String, other: String, reason: String)
    extends FileSystemException(file, other, reason) {
  def this(file: String) = this(file, null, null)
}

class DirectoryNotEmptyException(file: String) extends FileSystemException(file)
class NotDirectoryException(file: String) extends FileSystemException(file)
class FileSystemLoopException(file: String) extends FileSystemException(file)

class InvalidPathException(input: String, reason: String, index: Int) extends IllegalArgumentException(reason) {
  def this(input: String, reason: String) = this(input, reason, -1)

  def getInput(): String = input
  def getReason(): String = reason
  def getIndex(): Int = index
  override def getMessage(): String = reason + (if (index < 0) "" else " at index " + index) + ": " + input
}
