package scala.collection
package generic

/** Reads its elements from `underlying`. Unlike a proxy, it builds collections of its own kind. */
trait TraversableForwarder[+A] extends Traversable[A] {
  protected def underlying: Traversable[A]

  override def foreach[U](f: A => U): Unit = underlying.foreach(f)
  override def isEmpty: Boolean = underlying.isEmpty
  override def size: Int = underlying.size
  override def hasDefiniteSize: Boolean = underlying.hasDefiniteSize
  override def forall(p: A => Boolean): Boolean = underlying.forall(p)
  override def exists(p: A => Boolean): Boolean = underlying.exists(p)
  override def find(p: A => Boolean): Option[A] = underlying.find(p)
  override def foldLeft[B](z: B)(op: (B, A) => B): B = underlying.foldLeft(z)(op)
  override def foldRight[B](z: B)(op: (A, B) => B): B = underlying.foldRight(z)(op)
  override def head: A = underlying.head
  override def last: A = underlying.last
  override def toList: List[A] = underlying.toList
  override def toIterable: Iterable[A] = underlying.toIterable
  override def toSeq: Seq[A] = underlying.toSeq
  override def toStream: Stream[A] = underlying.toStream
}

trait IterableForwarder[+A] extends Iterable[A] with TraversableForwarder[A] {
  protected def underlying: Iterable[A]

  override def iterator: Iterator[A] = underlying.iterator
}

trait SeqForwarder[+A] extends Seq[A] with IterableForwarder[A] {
  protected override def underlying: Seq[A]

  override def length: Int = underlying.length
  override def size: Int = length
  override def apply(idx: Int): A = underlying(idx)
  override def lengthCompare(len: Int): Int = underlying.lengthCompare(len)
  override def isDefinedAt(x: Int): Boolean = underlying.isDefinedAt(x)
  override def reverseIterator: Iterator[A] = underlying.reverseIterator
}
