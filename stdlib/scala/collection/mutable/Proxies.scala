package scala.collection
package mutable

/** Passes the operations of a buffer on to `self`. */
trait BufferProxy[A] extends Buffer[A] with Proxy {
  def self: Buffer[A]

  def length: Int = self.length
  override def iterator: Iterator[A] = self.iterator
  def apply(n: Int): A = self(n)
  def update(n: Int, newelem: A): Unit = self(n) = newelem
  def +=(elem: A): this.type = { self += elem; this }
  def +=:(elem: A): this.type = { self.+=:(elem); this }
  override def ++=(xs: TraversableOnce[A]): this.type = { self ++= xs; this }
  def insertAll(n: Int, elems: scala.collection.Traversable[A]): Unit = self.insertAll(n, elems)
  def remove(n: Int): A = self.remove(n)
  def clear(): Unit = self.clear()
  override def readOnly: scala.collection.Seq[A] = self.readOnly
  override def clone(): Buffer[A] = self.clone()
}

/** Passes the operations of a mutable map on to `self`. */
trait MapProxy[A, B] extends Map[A, B] with MapProxyLike[A, B, Map[A, B]] {
  override def empty: Map[A, B] = self.empty
  override def +=(kv: (A, B)): this.type = { self += kv; this }
  override def -=(key: A): this.type = { self -= key; this }
  override def +[B1 >: B](kv: (A, B1)): Map[A, B1] = self + kv
}

/** Passes the operations of a mutable set on to `self`. */
trait SetProxy[A] extends Set[A] with SetProxyLike[A, Set[A]] {
  override def empty: Set[A] = self.empty
  def +=(elem: A): this.type = { self += elem; this }
  def -=(elem: A): this.type = { self -= elem; this }
}

/** Passes the operations of a queue on to `self`. */
trait QueueProxy[A] extends Queue[A] with Proxy {
  def self: Queue[A]

  override def apply(n: Int): A = self(n)
  override def update(n: Int, x: A): Unit = self(n) = x
  override def length: Int = self.length
  override def isEmpty: Boolean = self.isEmpty
  override def head: A = self.head
  override def tail: MutableList[A] = self.tail
  override def last: A = self.last
  override def iterator: Iterator[A] = self.iterator
  override def +=(elem: A): this.type = { self += elem; this }
  override def +=:(elem: A): this.type = { self.+=:(elem); this }
  override def dequeue(): A = self.dequeue()
  override def dequeueFirst(p: A => Boolean): Option[A] = self.dequeueFirst(p)
  override def dequeueAll(p: A => Boolean): Seq[A] = self.dequeueAll(p)
  override def clear(): Unit = self.clear()
}

/** Passes the operations of a priority queue on to `self`. */
abstract class PriorityQueueProxy[A](implicit ord: Ordering[A]) extends PriorityQueue[A]()(ord) with Proxy {
  def self: PriorityQueue[A]

  override def length: Int = self.length
  override def isEmpty: Boolean = self.isEmpty
  override def iterator: Iterator[A] = self.iterator
  override def foreach[U](f: A => U): Unit = self.foreach(f)
  override def +=(elem: A): this.type = { self += elem; this }
  override def dequeue(): A = self.dequeue()
  override def max: A = self.max
  override def clear(): Unit = self.clear()
  override def clone(): PriorityQueue[A] = self.clone()
}

/** Passes the operations of a stack on to `self`. */
trait StackProxy[A] extends Stack[A] with Proxy {
  def self: Stack[A]

  override def apply(index: Int): A = self(index)
  override def length: Int = self.length
  override def isEmpty: Boolean = self.isEmpty
  override def iterator: Iterator[A] = self.iterator
  override def toList: List[A] = self.toList
  def +=(elem: A): this.type = push(elem)
  override def push(elem: A): this.type = { self.push(elem); this }
  override def top: A = self.top
  override def pop(): A = self.pop()
  override def clear(): Unit = self.clear()
  override def clone(): Stack[A] = self.clone()
}
