package java.lang

import java.util.Collections

/** The indentation of a string's lines. */
private[lang] object TextBlocks {
  private def margin(line: String): Int = line.length() - line.stripLeading().length()

  def indented(text: String, amount: Int): String = {
    val out = new StringBuilder
    Collections.each(text.lines().toList()) { line =>
      out.append(if (amount >= 0) " ".repeat(amount).concat(line) else line.substring(Math.min(-amount.toLong, margin(line).toLong).toInt))
      out.append('\n')
    }
    out.toString()
  }

  /** The last line counts even if it is blank. */
  def unindented(text: String): String = {
    val lines = text.concat(if (text.endsWith("\r")) "\r" else "\n").lines().toList()
    var common = margin(lines.get(lines.size() - 1))
    Collections.each(lines)(line => if (!line.isBlank()) common = Math.min(common, margin(line)))
    val out = new java.util.StringJoiner("\n")
    Collections.each(lines)(line => out.add(if (line.isBlank()) "" else line.substring(common).stripTrailing()))
    out.toString()
  }
}
