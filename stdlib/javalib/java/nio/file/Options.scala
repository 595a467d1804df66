package java.nio.file

import java.lang.Constants

trait OpenOption
trait CopyOption

final class StandardOpenOption private (label: String, position: Int)
    extends Enum[StandardOpenOption](label, position) with OpenOption

object StandardOpenOption extends Constants[StandardOpenOption](new Array[StandardOpenOption](10)) {
  val READ: StandardOpenOption = define(new StandardOpenOption("READ", 0))
  val WRITE: StandardOpenOption = define(new StandardOpenOption("WRITE", 1))
  val APPEND: StandardOpenOption = define(new StandardOpenOption("APPEND", 2))
  val TRUNCATE_EXISTING: StandardOpenOption = define(new StandardOpenOption("TRUNCATE_EXISTING", 3))
  val CREATE: StandardOpenOption = define(new StandardOpenOption("CREATE", 4))
  val CREATE_NEW: StandardOpenOption = define(new StandardOpenOption("CREATE_NEW", 5))
  val DELETE_ON_CLOSE: StandardOpenOption = define(new StandardOpenOption("DELETE_ON_CLOSE", 6))
  val SPARSE: StandardOpenOption = define(new StandardOpenOption("SPARSE", 7))
  val SYNC: StandardOpenOption = define(new StandardOpenOption("SYNC", 8))
  val DSYNC: StandardOpenOption = define(new StandardOpenOption("DSYNC", 9))
  def values(): Array[StandardOpenOption] = all.clone()
  def valueOf(name: String): StandardOpenOption = Enum.named(all, name)
}

final class StandardCopyOption private (label: String, position: Int)
    extends Enum[StandardCopyOption](label, position) with CopyOption

object StandardCopyOption extends Constants[StandardCopyOption](new Array[StandardCopyOption](3)) {
  val REPLACE_EXISTING: StandardCopyOption = define(new StandardCopyOption("REPLACE_EXISTING", 0))
  val COPY_ATTRIBUTES: StandardCopyOption = define(new StandardCopyOption("COPY_ATTRIBUTES", 1))
  val ATOMIC_MOVE: StandardCopyOption = define(new StandardCopyOption("ATOMIC_MOVE", 2))
  def values(): Array[StandardCopyOption] = all.clone()
  def valueOf(name: String): StandardCopyOption = Enum.named(all, name)
}

final class LinkOption private (label: String, position: Int)
    extends Enum[LinkOption](label, position) with OpenOption with CopyOption

object LinkOption extends Constants[LinkOption](new Array[LinkOption](1)) {
  val NOFOLLOW_LINKS: LinkOption = define(new LinkOption("NOFOLLOW_LINKS", 0))
  def values(): Array[LinkOption] = all.clone()
  def valueOf(name: String): LinkOption = Enum.named(all, name)
}

final class FileVisitOption private (label: String, position: Int) extends Enum[FileVisitOption](label, position)

object FileVisitOption extends Constants[FileVisitOption](new Array[FileVisitOption](1)) {
  val FOLLOW_LINKS: FileVisitOption = define(new FileVisitOption("FOLLOW_LINKS", 0))
  def values(): Array[FileVisitOption] = all.clone()
  def valueOf(name: String): FileVisitOption = Enum.named(all, name)
}

final class FileVisitResult private (label: String, position: Int) extends Enum[FileVisitResult](label, position)

object FileVisitResult extends Constants[FileVisitResult](new Array[FileVisitResult](4)) {
  val CONTINUE: FileVisitResult = define(new FileVisitResult("CONTINUE", 0))
  val TERMINATE: FileVisitResult = define(new FileVisitResult("TERMINATE", 1))
  val SKIP_SUBTREE: FileVisitResult = define(new FileVisitResult("SKIP_SUBTREE", 2))
  val SKIP_SIBLINGS: FileVisitResult = define(new FileVisitResult("SKIP_SIBLINGS", 3))
  def values(): Array[FileVisitResult] = all.clone()
  def valueOf(name: String): FileVisitResult = Enum.named(all, name)
}
