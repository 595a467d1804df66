package scala.runtime

/** The members that `Predef` adds to every value. */
final class StringAdd(self: Any) {
  def +(other: String): String = "" + self + other
  def formatted(fmtstr: String): String = augmentString(fmtstr).format(self)
}
