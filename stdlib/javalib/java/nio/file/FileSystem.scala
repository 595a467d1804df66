package java.nio.file

import java.lang.StringBuilder
import java.util.List
import java.util.regex.{Pattern, PatternSyntaxException}

trait PathMatcher {
  def matches(path: Path): Boolean
}

abstract class FileSystem protected () extends java.io.Closeable {
  def getSeparator(): String = "/"
  def isOpen(): Boolean = true
  def isReadOnly(): Boolean = false
  def close(): Unit = throw new UnsupportedOperationException()
  def getPath(first: String, more: Array[String]): Path = Path.of(first, more)
  def getRootDirectories(): java.lang.Iterable[Path] = List.of[Path](new UnixPath("/"))

  def getPathMatcher(syntaxAndPattern: String): PathMatcher = {
    val colon = syntaxAndPattern.indexOf(':'.toInt)
    if (colon <= 0) throw new IllegalArgumentException()
    val syntax = syntaxAndPattern.substring(0, colon)
    val source = syntaxAndPattern.substring(colon + 1)
    val pattern = Pattern.compile(
      if (syntax.equalsIgnoreCase("glob")) Glob.toRegex(source)
      else if (syntax.equalsIgnoreCase("regex")) source
      else throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized"))
    new PathMatcher { def matches(path: Path): Boolean = pattern.matcher(path.toString).matches() }
  }
}

final class FileSystems private ()

object FileSystems {
  private object Default extends FileSystem

  def getDefault(): FileSystem = Default
}

private object Glob {
  def toRegex(glob: String): String = {
    val regex = new StringBuilder()
    var at = 0
    var inGroup, inClass = false
    def refuse(reason: String) = throw new PatternSyntaxException(reason, glob, at - 1)
    def next(): Char = { at += 1; glob.charAt(at - 1) }
    def accept(text: String) = glob.startsWith(text, at) && { at += 1; true }
    def literal(c: Char) = if (c < 128 && !Character.isLetterOrDigit(c)) "\\" + c else String.valueOf(c)
    while (at < glob.length()) regex.append(next() match {
      case ']' if inClass => inClass = false; "]]"
      case '/' if inClass => refuse("Explicit 'name separator' in class")
      case c if inClass => if (c == '-') "-" else literal(c)
      case '[' => inClass = true; if (accept("!")) "[[^/]&&[^" else "[[^/]&&["
      case '\\' => if (at < glob.length()) literal(next()) else refuse("No character to escape")
      case '*' => if (accept("*")) ".*" else "[^/]*"
      case '?' => "[^/]"
      case '{' => if (inGroup) refuse("Cannot nest groups") else { inGroup = true; "(?:" }
      case ',' if inGroup => "|"
      case '}' if inGroup => inGroup = false; ")"
      case c => literal(c)
    })
    if (inClass) refuse("Missing ']") else if (inGroup) refuse("Missing '}") else regex.toString
  }
}
