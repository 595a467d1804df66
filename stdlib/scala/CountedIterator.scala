package scala

/** An iterator that knows the index of the element it returned last. */
@deprecated("use zipWithIndex")
trait CountedIterator[+A] extends Iterator[A] {
  def count: Int
}
