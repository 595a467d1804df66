package scala.collection
package mutable

import script.Message

/** Mixed into a buffer, it holds the buffer's monitor during each operation. An iterator runs unguarded. */
trait SynchronizedBuffer[A] extends Buffer[A] {
  abstract override def length: Int = synchronized(super.length)
  abstract override def iterator: Iterator[A] = synchronized(super.iterator)
  abstract override def apply(n: Int): A = synchronized(super.apply(n))
  abstract override def +=(elem: A): this.type = synchronized[this.type](super.+=(elem))
  abstract override def +=:(elem: A): this.type = synchronized[this.type](super.+=:(elem))

  abstract override def insertAll(n: Int, xs: scala.collection.Traversable[A]): Unit =
    synchronized(super.insertAll(n, xs))

  abstract override def update(n: Int, newelem: A): Unit = synchronized(super.update(n, newelem))
  abstract override def remove(n: Int): A = synchronized(super.remove(n))
  abstract override def clear(): Unit = synchronized(super.clear())
  override def remove(n: Int, count: Int): Unit = synchronized(super.remove(n, count))
  override def ++=(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.++=(xs))
  override def -=(x: A): this.type = synchronized[this.type](super.-=(x))
  override def <<(cmd: Message[A]): Unit = synchronized(super.<<(cmd))
  override def clone(): Self = synchronized(super.clone())
  override def hashCode(): Int = synchronized(super.hashCode())
}

/** Mixed into a map, it holds the map's monitor during each operation. An iterator runs unguarded. */
trait SynchronizedMap[A, B] extends Map[A, B] {
  abstract override def get(key: A): Option[B] = synchronized(super.get(key))
  abstract override def iterator: Iterator[(A, B)] = synchronized(super.iterator)
  abstract override def +=(kv: (A, B)): this.type = synchronized[this.type](super.+=(kv))
  abstract override def -=(key: A): this.type = synchronized[this.type](super.-=(key))
  override def size: Int = synchronized(super.size)
  override def apply(key: A): B = synchronized(super.apply(key))
  override def put(key: A, value: B): Option[B] = synchronized(super.put(key, value))
  override def update(key: A, value: B): Unit = synchronized(super.update(key, value))
  override def remove(key: A): Option[B] = synchronized(super.remove(key))
  override def clear(): Unit = synchronized(super.clear())
  override def getOrElseUpdate(key: A, default: => B): B = synchronized(super.getOrElseUpdate(key, default))
  override def transform(f: (A, B) => B): this.type = synchronized[this.type](super.transform(f))
  override def retain(p: (A, B) => Boolean): this.type = synchronized[this.type](super.retain(p))
  override def keysIterator: Iterator[A] = synchronized(super.keysIterator)
  override def valuesIterator: Iterator[B] = synchronized(super.valuesIterator)
  override def foreach[U](f: ((A, B)) => U): Unit = synchronized(super.foreach(f))
  override def clone(): Self = synchronized(super.clone())
}

/** Mixed into a set, it holds the set's monitor during each operation. An iterator runs unguarded. */
trait SynchronizedSet[A] extends Set[A] {
  abstract override def size: Int = synchronized(super.size)
  abstract override def contains(elem: A): Boolean = synchronized(super.contains(elem))
  abstract override def +=(elem: A): this.type = synchronized[this.type](super.+=(elem))
  abstract override def -=(elem: A): this.type = synchronized[this.type](super.-=(elem))
  abstract override def clear(): Unit = synchronized(super.clear())
  override def ++=(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.++=(xs))
  override def --=(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.--=(xs))
  override def add(elem: A): Boolean = synchronized(super.add(elem))
  override def remove(elem: A): Boolean = synchronized(super.remove(elem))
  override def subsetOf(that: scala.collection.Set[A]): Boolean = synchronized(super.subsetOf(that))
  override def foreach[U](f: A => U): Unit = synchronized(super.foreach(f))
  override def retain(p: A => Boolean): Unit = synchronized(super.retain(p))
  override def <<(cmd: Message[A]): Unit = synchronized(super.<<(cmd))
}

class SynchronizedQueue[A] extends Queue[A] {
  override def isEmpty: Boolean = synchronized(super.isEmpty)
  override def length: Int = synchronized(super.length)
  override def +=(elem: A): this.type = synchronized[this.type](super.+=(elem))
  override def ++=(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.++=(xs))
  override def enqueue(elems: A*): Unit = this ++= elems
  override def dequeue(): A = synchronized(super.dequeue())
  override def dequeueFirst(p: A => Boolean): Option[A] = synchronized(super.dequeueFirst(p))
  override def dequeueAll(p: A => Boolean): Seq[A] = synchronized(super.dequeueAll(p))
  override def head: A = synchronized(super.head)
  override def clear(): Unit = synchronized(super.clear())
  override def foreach[U](f: A => U): Unit = synchronized(super.foreach(f))
  override def equals(that: Any): Boolean = synchronized(super.equals(that))
}

class SynchronizedPriorityQueue[A](implicit ord: Ordering[A]) extends PriorityQueue[A]()(ord) {
  override def isEmpty: Boolean = synchronized(super.isEmpty)
  override def length: Int = synchronized(super.length)
  override def +=(elem: A): this.type = synchronized[this.type](super.+=(elem))
  override def ++=(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.++=(xs))
  override def enqueue(elems: A*): Unit = this ++= elems
  override def dequeue(): A = synchronized(super.dequeue())
  override def max: A = synchronized(super.max)
  override def clear(): Unit = synchronized(super.clear())
  override def foreach[U](f: A => U): Unit = synchronized(super.foreach(f))
  override def iterator: Iterator[A] = synchronized(super.iterator)
  override def clone(): PriorityQueue[A] = synchronized(super.clone())
}

class SynchronizedStack[A] extends Stack[A] {
  override def isEmpty: Boolean = synchronized(super.isEmpty)
  override def length: Int = synchronized(super.length)
  override def push(elem: A): this.type = synchronized[this.type](super.push(elem))
  override def pushAll(xs: TraversableOnce[A]): this.type = synchronized[this.type](super.pushAll(xs))
  override def top: A = synchronized(super.top)
  override def pop(): A = synchronized(super.pop())
  override def clear(): Unit = synchronized(super.clear())
  override def iterator: Iterator[A] = synchronized(super.iterator)
  override def toList: List[A] = synchronized(super.toList)
}
