package java.math

final class MathContext(precision: Int, mode: RoundingMode) extends java.io.Serializable {
  if (precision < 0) throw new IllegalArgumentException("Digits < 0")
  if (mode eq null) throw new NullPointerException("null RoundingMode")

  def this(precision: Int) = this(precision, RoundingMode.HALF_UP)

  def this(text: String) =
    this(MathContext.setting(text, 0, "precision=")(Integer.parseInt(_)),
      MathContext.setting(text, 1, "roundingMode=")(name => RoundingMode.valueOf(name)))

  def getPrecision(): Int = precision
  def getRoundingMode(): RoundingMode = mode
  override def hashCode(): Int = precision + mode.hashCode * 59
  override def toString(): String = "precision=" + precision + " roundingMode=" + mode

  override def equals(other: Any): Boolean = other match {
    case that: MathContext => precision == that.getPrecision() && (mode eq that.getRoundingMode())
    case _ => false
  }
}

object MathContext {
  val UNLIMITED: MathContext = new MathContext(0)
  val DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN)
  val DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN)
  val DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN)

  private def setting[A](text: String, index: Int, prefix: String)(parse: String => A): A = {
    val words = text.splitAt(' ', 2)
    def bad = new IllegalArgumentException("bad string format")
    if (words.length < 2 || !words(index).startsWith(prefix)) throw bad
    try { parse(words(index).substring(prefix.length())) } catch { case _: IllegalArgumentException => throw bad }
  }
}
