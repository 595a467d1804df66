package scala.collection
package mutable

import scala.annotation.later
import generic.{CanBuildFrom, MutableMapFactory}

/** A map in a hash table. */
@serializable
class HashMap[A, B] extends Map[A, B] with MapLike[A, B, HashMap[A, B]] with EntryMap[A, B] {
  /** The arguments are hints, which this table does without: it grows as it must. */
  @later def this(initialCapacity: Int, loadFactor: Double) = this()

  type Entry = DefaultEntry[A, B]

  // A subclass may override `get` or `put`, to lock or to log, and then every access must pass through them.
  private[this] val plain = getClass eq classOf[HashMap[_, _]]

  private[mutable] def makeEntry(key: A, value: B): Entry = new DefaultEntry(key, value)
  override def empty: HashMap[A, B] = new HashMap[A, B]

  private def entryFor(key: A): Entry = if (plain) findEntry(key) else entryThroughGet(key)

  private def entryThroughGet(key: A): Entry = get(key) match {
    case Some(value) => makeEntry(key, value)
    case None => null
  }

  override def getOrElse[B1 >: B](key: A, default: => B1): B1 = {
    val entry = entryFor(key)
    if (entry eq null) default else entry.value
  }

  override def contains(key: A): Boolean = entryFor(key) ne null
  override def update(key: A, value: B): Unit = if (plain) storeEntry(key, value) else put(key, value)

  override def values: scala.collection.Iterable[B] = new DefaultValuesIterable {
    override def stringPrefix: String = "HashMap"
  }

  private def readObject(in: java.io.ObjectInputStream) {
    in.defaultReadObject()
    rehashEntries()
  }
}

object HashMap extends MutableMapFactory[HashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), HashMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: HashMap[A, B] = new HashMap[A, B]
}
