package java.lang

/** What the linker makes of `+` on strings: one array of just the right length. A part may be null. */
private[lang] object Concatenation {
  def of(): String = ""
  def of(a: String): String = of(a, "")

  @noinline def of(a: String, b: String): String = {
    val chars = room(size(a) + size(b))
    put(b, chars, put(a, chars, 0))
    new String(chars, 0)
  }

  @noinline def of(a: String, b: String, c: String): String = {
    val chars = room(size(a) + size(b) + size(c))
    put(c, chars, put(b, chars, put(a, chars, 0)))
    new String(chars, 0)
  }

  @noinline def of(a: String, b: String, c: String, d: String): String = {
    val chars = room(size(a) + size(b) + size(c) + size(d))
    put(d, chars, put(c, chars, put(b, chars, put(a, chars, 0))))
    new String(chars, 0)
  }

  def of(a: String, b: String, c: String, d: String, e: String): String = of(a, b, c, d, e, "")

  @noinline def of(a: String, b: String, c: String, d: String, e: String, f: String): String = {
    val chars = room(size(a) + size(b) + size(c) + size(d) + size(e) + size(f))
    put(f, chars, put(e, chars, put(d, chars, put(c, chars, put(b, chars, put(a, chars, 0))))))
    new String(chars, 0)
  }

  private def charsOf(part: String): Array[Char] = (if (part eq null) "null" else part).value
  private def size(part: String): scala.Long = charsOf(part).length.toLong

  /** The collector refuses an array of the greatest length with an `OutOfMemoryError`. */
  private def room(length: scala.Long): Array[Char] = new Array[Char](Math.min(length, 0x7fffffffL).toInt)

  /** Returns where the part ends. */
  private def put(part: String, target: Array[Char], at: Int): Int = {
    val chars = charsOf(part)
    System.arraycopy(chars, 0, target, at, chars.length)
    at + chars.length
  }
}
