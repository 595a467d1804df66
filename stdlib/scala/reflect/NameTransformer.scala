package scala.reflect

/** Converts between names with operator characters and their forms in class files, such as `$plus`. */
object NameTransformer {
  private final val Operators = "~=<>!#%^&|*/+-:\\?@"
  private[this] val codes = List("tilde", "eq", "less", "greater", "bang", "hash", "percent", "up", "amp", "bar",
    "times", "div", "plus", "minus", "colon", "bslash", "qmark", "at").map("$" + _)

  def encode(name: String): String = name.toList.map { c =>
    val index = Operators.indexOf(c)
    if (index >= 0) codes(index)
    else if (java.lang.Character.isJavaIdentifierPart(c)) c.toString
    else "$u" + (0x10000 + c).toHexString.substring(1).toUpperCase
  }.mkString

  def decode(name: String): String = {
    def isUnicodeAt(at: Int): Boolean = name.startsWith("$u", at) && at + 6 <= name.length &&
      name.substring(at + 2, at + 6).forall(c => "0123456789ABCDEF".indexOf(c) >= 0)
    val result = new java.lang.StringBuilder
    var at = 0
    while (at < name.length) {
      val index = codes.indexWhere(name.startsWith(_, at))
      val (char, width) =
        if (index >= 0) (Operators.charAt(index), codes(index).length)
        else if (isUnicodeAt(at)) (java.lang.Integer.parseInt(name.substring(at + 2, at + 6), 16).toChar, 6)
        else (name.charAt(at), 1)
      result.append(char)
      at += width
    }
    result.toString
  }
}
