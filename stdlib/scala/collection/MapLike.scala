package scala.collection

import generic.Subtractable
import mutable.{Builder, MapBuilder}

/** The operations of a collection of keys with values, in terms of `get`, `iterator`, `+` and `-`. */
trait MapLike[A, +B, +This <: MapLike[A, B, This] with Map[A, B]]
    extends PartialFunction[A, B] with IterableLike[(A, B), This] with Subtractable[A, This] { self =>
  def empty: This
  def get(key: A): Option[B]
  def iterator: Iterator[(A, B)]
  def +[B1 >: B](kv: (A, B1)): Map[A, B1]
  def -(key: A): This

  override protected[this] def newBuilder: Builder[(A, B), This] = new MapBuilder[A, B, This](empty)

  override def isEmpty: Boolean = size == 0

  def getOrElse[B1 >: B](key: A, default: => B1): B1 = {
    val found = get(key)
    if (found.isEmpty) default else found.get
  }

  def apply(key: A): B = getOrElse[B](key, default(key))
  def default(key: A): B = Fail.noElement("key not found: " + key)
  def contains(key: A): Boolean = get(key).isDefined
  def isDefinedAt(key: A): Boolean = contains(key)

  def keySet: Set[A] = new DefaultKeySet
  def keys: Iterable[A] = keySet
  def values: Iterable[B] = new DefaultValuesIterable
  def keysIterator: Iterator[A] = iterator.map(_._1)
  def valuesIterator: Iterator[B] = iterator.map(_._2)

  protected class DefaultKeySet extends Set[A] {
    def contains(key: A): Boolean = self.contains(key)
    def iterator: Iterator[A] = keysIterator
    def +(elem: A): Set[A] = toSet[A] + elem
    def -(elem: A): Set[A] = toSet[A] - elem
    override def size: Int = self.size
  }

  protected class DefaultValuesIterable extends Iterable[B] {
    def iterator: Iterator[B] = valuesIterator
    override def size: Int = self.size
  }

  /** A window on this map: nothing is copied. */
  def filterKeys(p: A => Boolean): Map[A, B] = new FilteredKeys(this, p)

  /** A window on this map: `f` runs at each access. */
  def mapValues[C](f: B => C): Map[A, C] = new MappedValues(this, f)

  @deprecated("use mapValues") def mapElements[C](f: B => C): Map[A, C] = mapValues(f)

  def updated[B1 >: B](key: A, value: B1): Map[A, B1] = this + ((key, value))
  def +[B1 >: B](kv1: (A, B1), kv2: (A, B1), kvs: (A, B1)*): Map[A, B1] = (this + kv1 + kv2).++[B1](kvs)
  def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): Map[A, B1] = xs.foldLeft[Map[A, B1]](repr)(_ + _)

  override def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder =
    iterator.map(entry => String.valueOf(entry._1) + " -> " + entry._2).addString(b, start, sep, end)

  override def stringPrefix: String = "Map"
  override def toString(): String = super[IterableLike].toString()
  override def hashCode(): Int = Hashing.unordered(this)

  override def equals(that: Any): Boolean = that match {
    case other: Map[_, _] =>
      (this eq other) || other.canEqual(this) && size == other.size && {
        val same = other.asInstanceOf[Map[A, Any]]
        // A sorted map cannot look up a key of another type.
        try forall(entry => same.get(entry._1).exists(value => value == entry._2))
        catch { case _: ClassCastException => false }
      }
    case _ => false
  }
}
