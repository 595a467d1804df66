package java.nio.file

import java.io.{IOException, UncheckedIOException}
import java.nio.file.FileVisitResult._
import java.nio.file.attribute.BasicFileAttributes
import java.util.{ArrayList, Arrays, Collections, Iterator, List}
import java.util.stream.{Cursor, Pipe}

trait DirectoryStream[T] extends java.io.Closeable with java.lang.Iterable[T]

object DirectoryStream {
  trait Filter[T] {
    def accept(entry: T): Boolean
  }
}

trait FileVisitor[T] {
  def preVisitDirectory(directory: T, attributes: BasicFileAttributes): FileVisitResult
  def visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult
  def visitFileFailed(file: T, failure: IOException): FileVisitResult
  def postVisitDirectory(directory: T, failure: IOException): FileVisitResult
}

class SimpleFileVisitor[T] protected () extends FileVisitor[T] {
  def preVisitDirectory(directory: T, attributes: BasicFileAttributes): FileVisitResult = CONTINUE
  def visitFile(file: T, attributes: BasicFileAttributes): FileVisitResult = CONTINUE
  def visitFileFailed(file: T, failure: IOException): FileVisitResult = throw failure
  def postVisitDirectory(directory: T, failure: IOException): FileVisitResult = if (failure eq null) CONTINUE else throw failure
}

/** A file met on a walk. The entries of a directory are read at once, so that nothing stays open. */
private final class Visit(path: Path, val parent: Visit, depthLeft: Int, followLinks: Boolean) {
  if (depthLeft < 0) throw new IllegalArgumentException("'maxDepth' is negative")

  val status: Status = {
    val target = Status.of(path, followLinks)
    if (target.exists) target else Status.of(path, false).require()
  }

  /** Null unless the walk goes on inside. */
  val entries: Iterator[Path] =
    if (depthLeft == 0 || !status.isDirectory()) null
    else if (followLinks && isWithin(parent)) throw new FileSystemLoopException(path.toString)
    else FileTrees.entries(path).iterator()

  def enter(entry: Path): Visit = new Visit(entry, this, depthLeft - 1, followLinks)
  private def isWithin(above: Visit): Boolean = (above ne null) && (above.status.isSameFile(status) || isWithin(above.parent))
}

private object FileTrees {
  def entries(directory: Path): List[Path] = {
    if (!Status.of(directory, true).require().isDirectory()) throw new NotDirectoryException(directory.toString)
    val names = directory.toAbsolutePath().toFile().list()
    if (names eq null) throw new AccessDeniedException(directory.toString)
    val paths = new ArrayList[Path](names.length)
    Collections.each(Arrays.asList(names))(name => paths.add(directory.resolve(name)))
    paths
  }

  /** Depth first, each directory before its entries. */
  def walk(start: Visit): Pipe[Status] = new Pipe[Status](new Cursor[Status] {
    private[this] var last: Visit = null

    def advance(): Boolean = {
      if (last eq null) last = start
      else {
        while ((last ne null) && ((last.entries eq null) || !last.entries.hasNext())) last = last.parent
        if (last eq null) return false
        last = try { last.enter(last.entries.next()) } catch { case cause: IOException => throw new UncheckedIOException(cause) }
      }
      yields(last.status)
    }
  })

  def visit(path: Path, visitor: FileVisitor[Path])(open: => Visit): FileVisitResult = {
    val here = try { open } catch { case failure: IOException => return visitor.visitFileFailed(path, failure) }
    if (here.entries eq null) return visitor.visitFile(path, here.status)
    var result = visitor.preVisitDirectory(path, here.status)
    if (result ne CONTINUE) return result
    while (here.entries.hasNext() && (result ne TERMINATE) && (result ne SKIP_SIBLINGS)) {
      val entry = here.entries.next()
      result = visit(entry, visitor)(here.enter(entry))
    }
    if (result eq TERMINATE) result
    else if (visitor.postVisitDirectory(path, null) eq TERMINATE) TERMINATE
    else CONTINUE
  }
}
