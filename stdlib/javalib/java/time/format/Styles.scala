package java.time.format

import java.lang.Constants

final class TextStyle private (label: String, position: Int) extends Enum[TextStyle](label, position)

object TextStyle extends Constants[TextStyle](new Array[TextStyle](6)) {
  val FULL: TextStyle = define(new TextStyle("FULL", 0))
  val FULL_STANDALONE: TextStyle = define(new TextStyle("FULL_STANDALONE", 1))
  val SHORT: TextStyle = define(new TextStyle("SHORT", 2))
  val SHORT_STANDALONE: TextStyle = define(new TextStyle("SHORT_STANDALONE", 3))
  val NARROW: TextStyle = define(new TextStyle("NARROW", 4))
  val NARROW_STANDALONE: TextStyle = define(new TextStyle("NARROW_STANDALONE", 5))
  def values(): Array[TextStyle] = all.clone()
  def valueOf(name: String): TextStyle = Enum.named(all, name)
}

final class FormatStyle private (label: String, position: Int) extends Enum[FormatStyle](label, position)

object FormatStyle extends Constants[FormatStyle](new Array[FormatStyle](4)) {
  val FULL: FormatStyle = define(new FormatStyle("FULL", 0))
  val LONG: FormatStyle = define(new FormatStyle("LONG", 1))
  val MEDIUM: FormatStyle = define(new FormatStyle("MEDIUM", 2))
  val SHORT: FormatStyle = define(new FormatStyle("SHORT", 3))
  def values(): Array[FormatStyle] = all.clone()
  def valueOf(name: String): FormatStyle = Enum.named(all, name)
}

final class ResolverStyle private (label: String, position: Int) extends Enum[ResolverStyle](label, position)

object ResolverStyle extends Constants[ResolverStyle](new Array[ResolverStyle](3)) {
  val STRICT: ResolverStyle = define(new ResolverStyle("STRICT", 0))
  val SMART: ResolverStyle = define(new ResolverStyle("SMART", 1))
  val LENIENT: ResolverStyle = define(new ResolverStyle("LENIENT", 2))
  def values(): Array[ResolverStyle] = all.clone()
  def valueOf(name: String): ResolverStyle = Enum.named(all, name)
}

final class SignStyle private (label: String, position: Int) extends Enum[SignStyle](label, position)

object SignStyle extends Constants[SignStyle](new Array[SignStyle](5)) {
  val NORMAL: SignStyle = define(new SignStyle("NORMAL", 0))
  val ALWAYS: SignStyle = define(new SignStyle("ALWAYS", 1))
  val NEVER: SignStyle = define(new SignStyle("NEVER", 2))
  val NOT_NEGATIVE: SignStyle = define(new SignStyle("NOT_NEGATIVE", 3))
  val EXCEEDS_PAD: SignStyle = define(new SignStyle("EXCEEDS_PAD", 4))
  def values(): Array[SignStyle] = all.clone()
  def valueOf(name: String): SignStyle = Enum.named(all, name)
}
