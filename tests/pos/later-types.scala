// A library whose signatures come from the second typing.
object Settings {
  val port = Option(Option(80)).flatten
  def portOr(default: Int): Int = port.getOrElse(default)
}
