package scala.collection
package mutable

import java.lang.{StringBuilder => Chars}
import scala.annotation.later

/** A mutable sequence of characters: the JDK's string builder with the operations of a Scala collection. */
@serializable
final class StringBuilder(private val underlying: Chars) extends Builder[Char, String] with CharSequence
    with IndexedSeq[Char] with IndexedSeqOptimized[Char, IndexedSeq[Char]] {
  def this(initCapacity: Int, initValue: String) = this(new Chars(initValue.length + initCapacity).append(initValue))
  def this() = this(new Chars)
  def this(capacity: Int) = this(new Chars(capacity))
  def this(str: String) = this(new Chars(str))

  def length: Int = underlying.length
  override def isEmpty: Boolean = length == 0
  def length_=(n: Int): Unit = setLength(n)
  def setLength(len: Int): Unit = underlying.setLength(len)
  def clear(): Unit = setLength(0)
  def capacity: Int = underlying.capacity
  def ensureCapacity(newCapacity: Int): Unit = underlying.ensureCapacity(newCapacity)
  override def sizeHint(size: Int): Unit = ensureCapacity(size)

  def charAt(index: Int): Char = underlying.charAt(index)
  def apply(index: Int): Char = charAt(index)
  def setCharAt(index: Int, ch: Char): Unit = underlying.setCharAt(index, ch)
  def update(i: Int, c: Char): Unit = setCharAt(i, c)

  def substring(start: Int): String = substring(start, length)
  def substring(start: Int, end: Int): String = underlying.substring(start, end)
  def subSequence(start: Int, end: Int): CharSequence = substring(start, end)
  def toArray: Array[Char] = toString.toCharArray

  def +=(x: Char): this.type = { underlying.append(x); this }
  def +(x: Char): this.type = this += x

  override def ++=(xs: TraversableOnce[Char]): this.type = {
    if (xs.isInstanceOf[immutable.WrappedString] || xs.isInstanceOf[StringBuilder]) append(xs.toString)
    else super.++=(xs)
    this
  }

  def append(s: String): StringBuilder = { underlying.append(s); this }
  def append(x: Any): StringBuilder = x match {
    case char: Char => append(char)
    case int: Int => append(int)
    case _ => append(String.valueOf(x))
  }

  def append(sb: StringBuilder): StringBuilder = append(sb: Any)
  def append(x: Char): StringBuilder = this += x
  def append(x: Boolean): StringBuilder = { underlying.append(x); this }
  def append(x: Byte): StringBuilder = append(x.toInt)
  def append(x: Short): StringBuilder = append(x.toInt)
  def append(x: Int): StringBuilder = { underlying.append(x); this }
  def append(x: Long): StringBuilder = { underlying.append(x); this }
  def append(x: Float): StringBuilder = { underlying.append(x); this }
  def append(x: Double): StringBuilder = { underlying.append(x); this }
  def appendAll(xs: TraversableOnce[Char]): StringBuilder = this ++= xs
  def appendAll(xs: Array[Char]): StringBuilder = appendAll(xs, 0, xs.length)
  def appendAll(xs: Array[Char], offset: Int, len: Int): StringBuilder = { underlying.append(xs, offset, len); this }

  def insert(index: Int, x: String): StringBuilder = { underlying.insert(index, x); this }
  def insert(index: Int, x: Any): StringBuilder = insert(index, String.valueOf(x))
  def insert(index: Int, x: Char): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Boolean): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Byte): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Short): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Int): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Long): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Float): StringBuilder = insert(index, x: Any)
  def insert(index: Int, x: Double): StringBuilder = insert(index, x: Any)
  def insertAll(index: Int, xs: TraversableOnce[Char]): StringBuilder = insert(index, xs.mkString)
  def insertAll(index: Int, xs: Array[Char]): StringBuilder = insert(index, new String(xs))

  def insertAll(index: Int, str: Array[Char], offset: Int, len: Int): StringBuilder =
    insert(index, new String(str, offset, len))

  def deleteCharAt(index: Int): StringBuilder = { underlying.deleteCharAt(index); this }
  def delete(start: Int, end: Int): StringBuilder = { underlying.delete(start, end); this }
  def replace(start: Int, end: Int, str: String): StringBuilder = { underlying.replace(start, end, str); this }

  def indexOf(str: String): Int = underlying.indexOf(str)
  def indexOf(str: String, fromIndex: Int): Int = underlying.indexOf(str, fromIndex)
  def lastIndexOf(str: String): Int = underlying.lastIndexOf(str)
  def lastIndexOf(str: String, fromIndex: Int): Int = underlying.lastIndexOf(str, fromIndex)

  /** A reversed copy. `reverseContents` works in place. */
  override def reverse: StringBuilder = clone().reverseContents()
  def reverseContents(): StringBuilder = { underlying.reverse(); this }
  override def clone(): StringBuilder = new StringBuilder(toString)

  override def toString(): String = underlying.toString
  override def mkString: String = toString
  def result(): String = toString

  @deprecated("use ensureCapacity") def capacity_=(n: Int): Unit = ensureCapacity(n)
  @deprecated("use appendAll") def append(x: Seq[Char]): StringBuilder = appendAll(x)
  @deprecated("use appendAll") def append(x: Array[Char]): StringBuilder = appendAll(x)
  @deprecated("use appendAll")
  def append(x: Array[Char], offset: Int, len: Int): StringBuilder = appendAll(x, offset, len)

  @deprecated("use insertAll") def insert(at: Int, x: Seq[Char]): StringBuilder = insertAll(at, x)
  @deprecated("use insertAll") def insert(at: Int, x: Array[Char]): StringBuilder = insertAll(at, x)

  @deprecated("use insertAll")
  def insert(index: Int, str: Array[Char], offset: Int, len: Int): StringBuilder = insertAll(index, str, offset, len)

  @later def toCharArray: Array[Char] = toString.toCharArray
  @later def reverseInPlace(): StringBuilder = reverseContents()
}

@later object StringBuilder {
  def newBuilder: StringBuilder = new StringBuilder
}
