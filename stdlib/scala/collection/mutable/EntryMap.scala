package scala.collection
package mutable

private[mutable] abstract class MapEntry[A, B, E](final val key: A, final var value: B) extends HashEntry[A, E]

final class DefaultEntry[A, B](key: A, value: B) extends MapEntry[A, B, DefaultEntry[A, B]](key, value)

/** What the maps in a `HashTable` share. */
private[mutable] trait EntryMap[A, B] extends Map[A, B] with HashTable[A] {
  protected type Entry >: Null <: MapEntry[A, B, Entry]

  private[mutable] def makeEntry(key: A, value: B): Entry

  override def size: Int = tableSize
  override def clear(): Unit = clearTable()

  def get(key: A): Option[B] = {
    val entry = findEntry(key)
    if (entry eq null) None else Some(entry.value)
  }

  private[mutable] final def storeEntry(key: A, value: B): Unit = {
    val hash = spreadHashOf(key)
    val entry = findHashed(key, hash)
    if (entry eq null) addHashed(makeEntry(key, value), hash) else entry.value = value
  }

  override def put(key: A, value: B): Option[B] = {
    val entry = findEntry(key)
    val previous = if (entry eq null) None else Some(entry.value)
    if (entry eq null) addEntry(makeEntry(key, value)) else entry.value = value
    previous
  }

  override def remove(key: A): Option[B] = {
    val entry = removeEntry(key)
    if (entry eq null) None else Some(entry.value)
  }

  def +=(kv: (A, B)): this.type = { storeEntry(kv._1, kv._2); this }
  def -=(key: A): this.type = { removeEntry(key); this }

  def iterator: Iterator[(A, B)] = entriesIterator.map(entry => (entry.key, entry.value))
  override def keysIterator: Iterator[A] = entriesIterator.map(_.key)
  override def valuesIterator: Iterator[B] = entriesIterator.map(_.value)
}

/** A map on top of any store of entries. */
trait DefaultMapModel[A, B] extends Map[A, B] {
  type Entry = DefaultEntry[A, B]

  protected def findEntry(key: A): Entry
  protected def addEntry(e: Entry): Unit
  protected def entries: Iterator[Entry]

  def get(key: A): Option[B] = Option(findEntry(key)).map(_.value)
  def iterator: Iterator[(A, B)] = entries.map(entry => (entry.key, entry.value))

  def +=(kv: (A, B)): this.type = {
    val entry = findEntry(kv._1)
    if (entry eq null) addEntry(new Entry(kv._1, kv._2)) else entry.value = kv._2
    this
  }
}
