package scala.collection
package mutable

import scala.annotation.later
import generic.{CanBuildFrom, Growable, MutableMapFactory, Shrinkable}

trait Map[A, B] extends Iterable[(A, B)] with scala.collection.Map[A, B] with MapLike[A, B, Map[A, B]] {
  override def empty: Map[A, B] = Map.empty[A, B]

  @later def withDefault(d: A => B): Map[A, B] = new Map.WithDefault[A, B](this, d)
  @later def withDefaultValue(d: B): Map[A, B] = withDefault(_ => d)
}

object Map extends MutableMapFactory[Map] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), Map[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: Map[A, B] = new HashMap[A, B]

  /** The bindings of `underlying`, with `d` answering `apply` for a missing key. */
  @later @serializable
  class WithDefault[A, B](underlying: Map[A, B], d: A => B) extends Map[A, B] {
    override def default(key: A): B = d(key)
    override def size: Int = underlying.size
    def get(key: A): Option[B] = underlying.get(key)
    override def getOrElse[B1 >: B](key: A, default: => B1): B1 = underlying.getOrElse(key, default)
    override def contains(key: A): Boolean = underlying.contains(key)
    def iterator: Iterator[(A, B)] = underlying.iterator
    override def empty: WithDefault[A, B] = new WithDefault[A, B](underlying.empty, d)

    override def update(key: A, value: B): Unit = underlying.update(key, value)
    def +=(kv: (A, B)): this.type = { underlying += kv; this }
    def -=(key: A): this.type = { underlying -= key; this }
    override def clear(): Unit = underlying.clear()
  }
}

/** The operations of a mutable map, in terms of `+=` and `-=`. `+`, `-` and `updated` work on a copy. */
trait MapLike[A, B, +This <: MapLike[A, B, This] with Map[A, B]] extends scala.collection.MapLike[A, B, This]
    with Builder[(A, B), This] with Growable[(A, B)] with Shrinkable[A] with Cloneable[This] {
  def +=(kv: (A, B)): this.type
  def -=(key: A): this.type

  override protected[this] def newBuilder: Builder[(A, B), This] = empty
  def result(): This = repr

  def update(key: A, value: B): Unit = this += ((key, value))

  /** Returns the value that the key had. */
  def put(key: A, value: B): Option[B] = {
    val previous = get(key)
    update(key, value)
    previous
  }

  /** Returns the value that the key had. */
  def remove(key: A): Option[B] = {
    val previous = get(key)
    this -= key
    previous
  }

  @deprecated("use remove") def removeKey(key: A): Option[B] = remove(key)

  def getOrElseUpdate(key: A, op: => B): B = getOrElse[B](key, {
    val value = op
    update(key, value)
    value
  })

  def clear(): Unit = this --= keysIterator.toList

  def transform(f: (A, B) => B): this.type = {
    toList.foreach { entry => update(entry._1, f(entry._1, entry._2)) }
    this
  }

  def retain(p: (A, B) => Boolean): this.type = {
    toList.foreach { entry => if (!p(entry._1, entry._2)) this -= entry._1 }
    this
  }

  override def clone(): This = empty ++= this
  private def widenedCopy[B1 >: B]: Map[A, B1] = clone().asInstanceOf[Map[A, B1]]

  def +[B1 >: B](kv: (A, B1)): Map[A, B1] = widenedCopy[B1] += kv
  override def updated[B1 >: B](key: A, value: B1): Map[A, B1] = this + ((key, value))
  override def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): Map[A, B1] = widenedCopy[B1] ++= xs

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): Map[A, B1] =
    widenedCopy[B1].+=(elem1, elem2, elems: _*)

  override def -(key: A): This = clone() -= key
  override def -(elem1: A, elem2: A, elems: A*): This = clone().-=(elem1, elem2, elems: _*)
  override def --(xs: TraversableOnce[A]): This = clone() --= xs
}
