package scala.later

import scala.annotation.later
import scala.collection.{TraversableOnce, immutable}
import scala.collection.generic.{Growable, Shrinkable}

// The type checker mixes these into a program's classes, if they define or override a method of later versions.

@later trait ByAddOne[-A] extends Growable[A] {
  def addOne(elem: A): this.type
  def addAll(elems: TraversableOnce[A]): this.type = this ++= elems
  override def +=(elem: A): this.type = addOne(elem)
}

@later trait BySubtractOne[-A] extends Shrinkable[A] {
  def subtractOne(elem: A): this.type
  override def -=(elem: A): this.type = subtractOne(elem)
}

/** For a subclass of a collection that has its `+=`, which is then what `super.addOne` means. */
@later trait AroundAddOne[-A] extends Growable[A] {
  def addOne(elem: A): this.type = super.+=(elem)
  abstract override def +=(elem: A): this.type = addOne(elem)
}

@later trait AroundSubtractOne[-A] extends Shrinkable[A] {
  def subtractOne(elem: A): this.type = super.-=(elem)
  abstract override def -=(elem: A): this.type = subtractOne(elem)
}

@later trait ByIncl[A] extends immutable.Set[A] {
  def incl(elem: A): immutable.Set[A]
  override def +(elem: A): immutable.Set[A] = incl(elem)
}

@later trait ByExcl[A] extends immutable.Set[A] {
  def excl(elem: A): immutable.Set[A]
  override def -(elem: A): immutable.Set[A] = excl(elem)
}

@later trait ByUpdated[K, +V] extends immutable.Map[K, V] {
  override def +[W >: V](binding: (K, W)): immutable.Map[K, W] = updated(binding._1, binding._2)
}

@later trait ByRemoved[K, +V] extends immutable.Map[K, V] {
  def removed(key: K): immutable.Map[K, V]
  override def -(key: K): immutable.Map[K, V] = removed(key)
}

/** An `IterableOnce`, which has nothing but an iterator. The members are `@later`, so a class may have its own. */
@later trait ByIterator[+A] extends TraversableOnce[A] {
  def iterator: Iterator[A]

  @later def foreach[U](f: A => U): Unit = iterator.foreach(f)
  @later def isEmpty: Boolean = !iterator.hasNext
  @later def hasDefiniteSize: Boolean = false
  @later def isTraversableAgain: Boolean = false
  @later def toIterator: Iterator[A] = iterator
  @later def toTraversable: Traversable[A] = toStream
  @later def toStream: Stream[A] = iterator.toStream
  @later def forall(p: A => Boolean): Boolean = iterator.forall(p)
  @later def exists(p: A => Boolean): Boolean = iterator.exists(p)
  @later def find(p: A => Boolean): Option[A] = iterator.find(p)
  @later def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit = iterator.copyToArray(xs, start, len)
}

@later trait WithKnownSize[+A] extends TraversableOnce[A] {
  def knownSize: Int = new OnceOps(this).knownSize
}

@later trait WithClassName[+A] extends Traversable[A] {
  protected[this] def className: String = super.stringPrefix
  override def stringPrefix: String = className
}

@later trait WithParseString[T] extends Numeric[T] {
  def parseString(text: String): Option[T]
}
