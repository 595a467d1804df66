package java.lang

import java.util.function.Consumer
import java.util.stream.{IntStream, Pipe}

trait Appendable {
  def append(text: CharSequence): Appendable
  def append(text: CharSequence, start: Int, end: Int): Appendable
  def append(c: Char): Appendable
}

trait AutoCloseable {
  def close(): Unit
}

trait CharSequence {
  def length(): Int
  def charAt(index: Int): Char
  def subSequence(start: Int, end: Int): CharSequence
  def isEmpty(): scala.Boolean = length() == 0
  def chars(): IntStream = IntStream.over(Pipe.tabulate(length().toLong)(i => charAt(i.toInt).toInt))

  def codePoints(): IntStream = {
    def following(at: Int) = at + Character.charCount(Character.codePointAt(this, at))
    IntStream.over(Pipe.iterate(0)(following).takeWhile(_ < length()).map(Character.codePointAt(this, _)))
  }
}

object CharSequence {
  def compare(a: CharSequence, b: CharSequence): Int = a.toString.compareTo(b.toString)
}

trait Cloneable

trait Comparable[T] {
  def compareTo(other: T): Int
}

trait Iterable[T] {
  def iterator(): java.util.Iterator[T]
  def spliterator(): java.util.Spliterator[T] = java.util.Spliterators.spliteratorUnknownSize(iterator(), 0)

  def forEach(action: Consumer[T]): Unit = {
    val elements = iterator()
    while (elements.hasNext()) action.accept(elements.next())
  }
}

trait Readable {
  def read(target: java.nio.CharBuffer): Int
}

trait Runnable {
  def run(): Unit
}
