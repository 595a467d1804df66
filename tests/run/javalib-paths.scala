// java.nio.file, in a temporary folder. The expected output is the JDK's.
import java.nio.file._
import java.nio.file.attribute.{BasicFileAttributes, FileTime, PosixFilePermissions}

object FilePaths {
  val root = Files.createTempDirectory("paths")
  def attempt(value: => Any) = try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage }
  def show(label: String, value: => Any) { println(label + ": " + attempt(value).replace(root.toString, "ROOT")) }
  def at(name: String) = root.resolve(name)
  def sorted(paths: java.util.stream.Stream[Path]) = try { paths.toArray.map(_.toString).sorted.mkString(" ") } finally { paths.close() }

  def main(args: Array[String]) {
    val paths = List("", "/", "a", "a//b/", "/a/./b/../c", "../x").map(Paths.get(_))
    for (p <- paths) show("'" + p + "'", List[Any](p.getParent, p.getFileName, p.getRoot, p.getNameCount, p.normalize, p.isAbsolute))
    for (p <- paths) show("with '" + p + "'", paths.map(q => p.resolve(q) + " " + p.startsWith(q) + " " + p.endsWith(q) + " " + (p compareTo q)))
    show("relative", Paths.get("/a/b").relativize(Paths.get("/a/c/d")) + " " + Paths.get("a", "b", "c").subpath(1, 3) + " " + Paths.get("/a b").toUri)
    show("glob", List("a.scala", "b/a.java", "a.txt").map(name => FileSystems.getDefault.getPathMatcher("glob:**.{scala,java}").matches(Paths.get(name))))

    Files.createDirectories(at("d/e"))
    Files.writeString(at("d/one"), "é\n")
    Files.write(at("d/one"), java.util.Arrays.asList("two", "three"), StandardOpenOption.APPEND)
    show("read", Files.readAllLines(at("d/one")) + " " + Files.size(at("d/one")) + " " + Files.lines(at("d/one")).count)
    show("copy", Files.readString(Files.copy(at("d/one"), at("d/e/two"))).length)
    show("copy again", Files.copy(at("d/one"), at("d/e/two")))
    show("move", Files.move(at("d/e/two"), at("three")) + " " + Files.exists(at("d/e/two")))
    show("link", Files.readSymbolicLink(Files.createSymbolicLink(at("link"), Paths.get("d"))) + " " + Files.isDirectory(at("link")))
    show("time", Files.getLastModifiedTime(Files.setLastModifiedTime(at("three"), FileTime.fromMillis(86400000L))))
    Files.setPosixFilePermissions(at("three"), PosixFilePermissions.fromString("rw-r-----"))
    show("permissions", PosixFilePermissions.toString(Files.getPosixFilePermissions(at("three"))))
    show("list", sorted(Files.list(root)))
    show("walk", sorted(Files.walk(root)))
    show("missing", Files.readAllBytes(at("none")))
    show("full", Files.delete(at("d")))
    show("exists", Files.createFile(at("three")))
    show("not a folder", Files.list(at("three")))
    show("malformed", Files.readString(Files.write(at("bytes"), Array[Byte](-1))))
    Files.walkFileTree(root, new SimpleFileVisitor[Path] {
      override def visitFile(file: Path, facts: BasicFileAttributes) = { Files.delete(file); FileVisitResult.CONTINUE }
      override def postVisitDirectory(folder: Path, failure: java.io.IOException) = { Files.delete(folder); FileVisitResult.CONTINUE }
    })
    show("removed", Files.notExists(root))
  }
}
