package scala

import scala.annotation.later

/** The text around the arguments of an interpolated string, with its escapes as they were written. */
@later case class StringContext(parts: String*) {
  def s(args: Any*): String = StringContext.standardInterpolator(StringContext.processEscapes, args, parts)
  def raw(args: Any*): String = StringContext.standardInterpolator(part => part, args, parts)
  def checkLengths(args: Seq[Any]): Unit = StringContext.checkLengths(args, parts)

  /** The pattern `s"..."`. */
  object s {
    def unapplySeq(text: String): Option[Seq[String]] =
      StringContext.glob(parts.toList.map(StringContext.processEscapes), text)
  }
}

@later object StringContext {
  class InvalidEscapeException(text: String, val index: Int)
    extends IllegalArgumentException("invalid escape at index " + index + " in \"" + text + "\"")

  def checkLengths(args: Seq[Any], parts: Seq[String]): Unit =
    if (parts.length != args.length + 1)
      throw new IllegalArgumentException(
        "wrong number of arguments (" + args.length + ") for interpolated string with " + parts.length + " parts")

  def standardInterpolator(process: String => String, args: Seq[Any], parts: Seq[String]): String = {
    checkLengths(args, parts)
    val texts = parts.iterator
    val joined = new java.lang.StringBuilder(process(texts.next()))
    for (arg <- args) joined.append(arg).append(process(texts.next()))
    joined.toString
  }

  def processEscapes(text: String): String = {
    val plain = new java.lang.StringBuilder
    var from = 0
    var escape = text.indexOf('\\')
    while (escape >= 0) {
      val kind = if (escape + 1 < text.length) "btnfr\"'\\".indexOf(text.charAt(escape + 1)) else -1
      if (kind < 0) throw new InvalidEscapeException(text, escape)
      plain.append(text, from, escape).append("\b\t\n\f\r\"'\\".charAt(kind))
      from = escape + 2
      escape = text.indexOf('\\', from)
    }
    plain.append(text, from, text.length).toString
  }

  /** What stands between the chunks in `input`. Each gap but the last is as short as it can be. */
  def glob(chunks: Seq[String], input: String): Option[Seq[String]] = {
    val end = input.length - chunks.last.length
    def gaps(rest: List[String], from: Int, found: List[String]): Option[Seq[String]] = rest match {
      case chunk :: (more @ (_ :: _)) =>
        val at = input.indexOf(chunk, from)
        if (at < 0) None else gaps(more, at + chunk.length, input.substring(from, at) :: found)
      case Nil => if (end == 0) Some(Nil) else None
      case _ => if (from <= end) Some((input.substring(from, end) :: found).reverse) else None
    }
    if (input.startsWith(chunks.head) && input.endsWith(chunks.last)) gaps(chunks.toList.tail, chunks.head.length, Nil)
    else None
  }
}
