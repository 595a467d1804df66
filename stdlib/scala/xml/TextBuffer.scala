package scala.xml

/** Collects text, turning each run of white space into one blank. */
class TextBuffer {
  val sb: StringBuilder = new StringBuilder

  def append(cs: Seq[Char]): this.type = {
    for (c <- cs) {
      if (!Utility.isSpace(c)) sb.append(c)
      else if (sb.length == 0 || sb.charAt(sb.length - 1) != ' ') sb.append(' ')
    }
    this
  }

  /** The trimmed text as one node, or as none if it is empty. */
  def toText: Seq[Text] = List(sb.toString.trim).filter(_.length > 0).map(Text(_))
}

object TextBuffer {
  def fromString(str: String): TextBuffer = new TextBuffer().append(str)
}
