package scala.collection

import generic.CanBuildFrom
import mutable.Builder

/** Passes the operations of a collection on to `self`. Those not listed are defined in terms of these. */
trait TraversableProxyLike[+A, +Repr <: TraversableLike[A, Repr] with Traversable[A]]
    extends TraversableLike[A, Repr] with Proxy {
  def self: Repr

  override def foreach[U](f: A => U): Unit = self.foreach(f)
  override def isEmpty: Boolean = self.isEmpty
  override def size: Int = self.size
  override def hasDefiniteSize: Boolean = self.hasDefiniteSize
  override def forall(p: A => Boolean): Boolean = self.forall(p)
  override def exists(p: A => Boolean): Boolean = self.exists(p)
  override def find(p: A => Boolean): Option[A] = self.find(p)
  override def head: A = self.head
  override def last: A = self.last
  override def toList: List[A] = self.toList
  override def toSeq: Seq[A] = self.toSeq
  override def toStream: Stream[A] = self.toStream
  override def stringPrefix: String = self.stringPrefix

  override def filter(p: A => Boolean): Repr = self.filter(p)
  override def partition(p: A => Boolean): (Repr, Repr) = self.partition(p)
  override def groupBy[K](f: A => K): immutable.Map[K, Repr] = self.groupBy(f)
  override def tail: Repr = self.tail
  override def init: Repr = self.init
  override def take(n: Int): Repr = self.take(n)
  override def drop(n: Int): Repr = self.drop(n)
  override def slice(from: Int, until: Int): Repr = self.slice(from, until)
  override def takeWhile(p: A => Boolean): Repr = self.takeWhile(p)
  override def dropWhile(p: A => Boolean): Repr = self.dropWhile(p)
  override def span(p: A => Boolean): (Repr, Repr) = self.span(p)

  override def ++[B >: A, That](xs: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.++[B, That](xs)(bf)

  override def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That = self.map(f)(bf)

  override def flatMap[B, That](f: A => Traversable[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.flatMap(f)(bf)

  override def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.collect(pf)(bf)

  override def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.scanLeft(z)(op)(bf)

  override def scanRight[B, That](z: B)(op: (A, B) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.scanRight(z)(op)(bf)

  override def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder =
    self.addString(b, start, sep, end)
}

trait IterableProxyLike[+A, +Repr <: IterableLike[A, Repr] with Iterable[A]]
    extends IterableLike[A, Repr] with TraversableProxyLike[A, Repr] {
  override def iterator: Iterator[A] = self.iterator
  override def sliding[B >: A](size: Int, step: Int): Iterator[Repr] = self.sliding[B](size, step)

  override def zip[A1 >: A, B, That](that: Iterable[B])(implicit bf: CanBuildFrom[Repr, (A1, B), That]): That =
    self.zip[A1, B, That](that)(bf)

  override def zipAll[B, A1 >: A, That](that: Iterable[B], thisElem: A1, thatElem: B)(
      implicit bf: CanBuildFrom[Repr, (A1, B), That]): That = self.zipAll(that, thisElem, thatElem)(bf)

  override def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[Repr, (A1, Int), That]): That =
    self.zipWithIndex[A1, That](bf)
}

trait SeqProxyLike[+A, +Repr <: SeqLike[A, Repr] with Seq[A]] extends SeqLike[A, Repr] with IterableProxyLike[A, Repr] {
  override def length: Int = self.length
  override def apply(idx: Int): A = self.apply(idx)
  override def lengthCompare(len: Int): Int = self.lengthCompare(len)
  override def isDefinedAt(x: Int): Boolean = self.isDefinedAt(x)
  override def reverse: Repr = self.reverse
  override def reverseIterator: Iterator[A] = self.reverseIterator
  override def sorted[B >: A](implicit ord: Ordering[B]): Repr = self.sorted(ord)
  override def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Repr = self.sortBy(f)(ord)

  override def patch[B >: A, That](from: Int, patch: Seq[B], replaced: Int)(
      implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.patch(from, patch, replaced)(bf)

  override def updated[B >: A, That](index: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.updated(index, elem)(bf)

  override def padTo[B >: A, That](len: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    self.padTo(len, elem)(bf)

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = self.+:(elem)(bf)
  override def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = self.:+(elem)(bf)
}

trait SetProxyLike[A, +This <: SetLike[A, This] with Set[A]] extends SetLike[A, This] with IterableProxyLike[A, This] {
  def empty: This
  override def contains(elem: A): Boolean = self.contains(elem)
  override def +(elem: A): This = self + elem
  override def -(elem: A): This = self - elem
}

trait MapProxyLike[A, +B, +This <: MapLike[A, B, This] with Map[A, B]]
    extends MapLike[A, B, This] with IterableProxyLike[(A, B), This] {
  override def get(key: A): Option[B] = self.get(key)
  override def apply(key: A): B = self.apply(key)
  override def default(key: A): B = self.default(key)
  override def keySet: Set[A] = self.keySet
  override def values: Iterable[B] = self.values
  override def +[B1 >: B](kv: (A, B1)): Map[A, B1] = self + kv
  override def -(key: A): This = self - key
}

trait TraversableProxy[+A] extends Traversable[A] with TraversableProxyLike[A, Traversable[A]]
trait IterableProxy[+A] extends Iterable[A] with IterableProxyLike[A, Iterable[A]]
trait SeqProxy[+A] extends Seq[A] with SeqProxyLike[A, Seq[A]]
trait SetProxy[A] extends Set[A] with SetProxyLike[A, Set[A]]
trait MapProxy[A, +B] extends Map[A, B] with MapProxyLike[A, B, Map[A, B]]
