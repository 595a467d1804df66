package scala.collection
package immutable

/** Gives a `String` the operations of a sequence, with strings as their results. */
final class StringOps(override val repr: String) extends StringLike[String] {
  override protected[this] def thisCollection: WrappedString = new WrappedString(repr)
  override protected[this] def toCollection(repr: String): WrappedString = new WrappedString(repr)
  override protected[this] def newBuilder: mutable.StringBuilder = new mutable.StringBuilder

  override def apply(n: Int): Char = repr.charAt(n)
  override def length: Int = repr.length
  override def slice(from: Int, until: Int): String = StringLike.slice(repr, from, until)
  override def toString(): String = repr

  // The inherited loops serve all sequences, so on the JVM they could not inline `charAt`.
  override def foreach[U](f: Char => U): Unit = {
    var i = 0
    while (i < repr.length) { f(repr.charAt(i)); i += 1 }
  }

  override def filter(p: Char => Boolean): String = {
    val kept = new Array[Char](repr.length)
    var count, i = 0
    while (i < repr.length) {
      if (p(repr.charAt(i))) { kept(count) = repr.charAt(i); count += 1 }
      i += 1
    }
    new String(kept, 0, count)
  }

  override def foldLeft[B](z: B)(op: (B, Char) => B): B = {
    var total = z
    var i = 0
    while (i < repr.length) { total = op(total, repr.charAt(i)); i += 1 }
    total
  }

  override def reverse: String = {
    val chars = new Array[Char](repr.length)
    var i = 0
    while (i < chars.length) { chars(i) = repr.charAt(chars.length - 1 - i); i += 1 }
    new String(chars)
  }

  override def count(p: Char => Boolean): Int = {
    var matches, i = 0
    while (i < repr.length) { if (p(repr.charAt(i))) matches += 1; i += 1 }
    matches
  }
}
