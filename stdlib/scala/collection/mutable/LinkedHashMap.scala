package scala.collection
package mutable

import generic.{CanBuildFrom, MutableMapFactory}

final class LinkedEntry[A, B](key: A, value: B) extends MapEntry[A, B, LinkedEntry[A, B]](key, value) {
  var earlier: LinkedEntry[A, B] = null
  var later: LinkedEntry[A, B] = null
}

/** A hash map that iterates in the order in which the keys were first added. */
@serializable
class LinkedHashMap[A, B] extends Map[A, B] with MapLike[A, B, LinkedHashMap[A, B]] with EntryMap[A, B] {
  type Entry = LinkedEntry[A, B]

  protected var firstEntry: Entry = null
  protected var lastEntry: Entry = null

  override def empty: LinkedHashMap[A, B] = new LinkedHashMap[A, B]

  private[mutable] def makeEntry(key: A, value: B): Entry = {
    val entry = new LinkedEntry(key, value)
    connect(lastEntry, entry)
    lastEntry = entry
    entry
  }

  private def connect(before: Entry, after: Entry) {
    if (before eq null) firstEntry = after else before.later = after
    if (after eq null) lastEntry = before else after.earlier = before
  }

  override protected def removeEntry(key: A): Entry = {
    val entry = super.removeEntry(key)
    if (entry ne null) connect(entry.earlier, entry.later)
    entry
  }

  override protected def clearTable(): Unit = {
    super.clearTable()
    connect(null, null)
  }

  /** It looks for the next entry only when asked, so it also meets those that are added meanwhile. */
  override protected def entriesIterator: Iterator[Entry] = new AbstractIterator[Entry] {
    private[this] var latest: Entry = null
    private[this] var upcoming = firstEntry

    def hasNext: Boolean = {
      if (latest ne null) { upcoming = latest.later; latest = null }
      upcoming ne null
    }

    def next(): Entry = if (hasNext) { latest = upcoming; latest } else Fail.exhausted()
  }

  // So that a subclass which overrides `put` and `remove`, such as a cache that evicts, sees every change.
  override def +=(kv: (A, B)): this.type = { put(kv._1, kv._2); this }
  override def -=(key: A): this.type = { remove(key); this }

  override def last: (A, B) = if (lastEntry eq null) Fail.noElement() else (lastEntry.key, lastEntry.value)

  private def readObject(in: java.io.ObjectInputStream) {
    in.defaultReadObject()
    rehashEntries()
  }
}

object LinkedHashMap extends MutableMapFactory[LinkedHashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), LinkedHashMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: LinkedHashMap[A, B] = new LinkedHashMap[A, B]
}
