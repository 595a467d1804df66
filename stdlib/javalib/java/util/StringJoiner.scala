package java.util

import java.lang.StringBuilder

final class StringJoiner(delimiter: CharSequence, prefix: CharSequence, suffix: CharSequence) {
  private[this] val separator = delimiter.toString

  /** Null while nothing has been added. */
  private var body: StringBuilder = null
  private[this] var whenEmpty: String = null

  def this(delimiter: CharSequence) = this(delimiter, "", "")

  def add(part: CharSequence): StringJoiner = {
    body = (if (body eq null) new StringBuilder() else body.append(separator)).append(part)
    this
  }

  def merge(other: StringJoiner): StringJoiner = if (other.body eq null) this else add(other.body.toString)
  def setEmptyValue(text: CharSequence): StringJoiner = { whenEmpty = text.toString; this }
  def length(): Int = toString().length()

  override def toString(): String =
    if ((body eq null) && (whenEmpty ne null)) whenEmpty else prefix.toString + Objects.toString(body, "") + suffix
}
