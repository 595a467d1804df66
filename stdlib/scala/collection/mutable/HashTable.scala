package scala.collection
package mutable

/** A link in a bucket of a `HashTable`. */
@serializable
abstract class HashEntry[A, E] {
  private[mutable] var spreadHash: Int = 0
  private[mutable] var chain: HashEntry[A, E] = null

  val key: A
  def next: E = chain.asInstanceOf[E]
  def next_=(entry: E): Unit = chain = entry.asInstanceOf[HashEntry[A, E]]
}

/** A hash table with a chain of entries in each bucket.
  * Entries remember their hash, so growing calls no `hashCode`, and a look-up rarely calls `equals` in vain.
  */
trait HashTable[A] {
  protected type Entry >: Null <: HashEntry[A, Entry]

  /** In thousandths. */
  protected def loadFactor: Int = 750
  protected final val loadFactorDenum = 1000
  protected def initialSize: Int = 16
  protected def initialThreshold: Int = thresholdFor(Hashing.tableLength(initialSize))

  protected var table: Array[HashEntry[A, Entry]] = new Array[HashEntry[A, Entry]](Hashing.tableLength(initialSize))
  protected var tableSize: Int = 0
  protected var threshold: Int = initialThreshold

  protected def elemEquals(key1: A, key2: A): Boolean = key1 == key2
  protected def elemHashCode(key: A): Int = Hashing.code(key)
  protected final def improve(hcode: Int): Int = Hashing.spread(hcode)
  protected final def index(hcode: Int): Int = improve(hcode) & (table.length - 1)

  private def thresholdFor(buckets: Int): Int = (buckets.toLong * loadFactor / loadFactorDenum).toInt

  private[mutable] final def spreadHashOf(key: A): Int = improve(elemHashCode(key))

  private[mutable] final def findHashed(key: A, hash: Int): Entry = {
    val buckets = table
    var entry = buckets(hash & (buckets.length - 1))
    while ((entry ne null) && !(entry.spreadHash == hash && elemEquals(entry.key, key))) entry = entry.chain
    entry.asInstanceOf[Entry]
  }

  private[mutable] final def addHashed(entry: Entry, hash: Int): Unit = {
    entry.spreadHash = hash
    pushInto(table, entry)
    tableSize += 1
    if (tableSize > threshold) moveEntries(table.length * 2)
  }

  private def pushInto(buckets: Array[HashEntry[A, Entry]], entry: HashEntry[A, Entry]) {
    val at = entry.spreadHash & (buckets.length - 1)
    entry.chain = buckets(at)
    buckets(at) = entry
  }

  /** For a table that was read from a stream: its keys may hash differently now. It gets no spare buckets. */
  private[mutable] final def rehashEntries(): Unit = {
    entriesIterator.foreach { entry => entry.spreadHash = spreadHashOf(entry.key) }
    moveEntries(Hashing.tableLength((tableSize.toLong * loadFactorDenum / loadFactor).toInt))
  }

  private def moveEntries(bucketCount: Int) {
    val buckets = new Array[HashEntry[A, Entry]](bucketCount)
    val entries = new BucketIterator(table)
    while (entries.hasNext) pushInto(buckets, entries.next())
    table = buckets
    threshold = thresholdFor(buckets.length)
  }

  /** The entry for `key`, or null. */
  protected def findEntry(key: A): Entry = findHashed(key, spreadHashOf(key))

  /** Adds an entry whose key is not in the table. */
  protected def addEntry(e: Entry): Unit = addHashed(e, spreadHashOf(e.key))

  /** Returns the entry that it removed, or null. */
  protected def removeEntry(key: A): Entry = {
    val found = findHashed(key, spreadHashOf(key))
    if (found ne null) {
      val at = found.spreadHash & (table.length - 1)
      var before = table(at)
      if (before eq found) table(at) = found.chain
      else {
        while (before.chain ne found) before = before.chain
        before.chain = found.chain
      }
      tableSize -= 1
    }
    found
  }

  protected def entriesIterator: Iterator[Entry] = new BucketIterator(table).asInstanceOf[Iterator[Entry]]
  protected final def foreachEntry[C](f: Entry => C): Unit = entriesIterator.foreach(f)
  @deprecated("use entriesIterator") protected def entries: Iterator[Entry] = entriesIterator

  protected def clearTable(): Unit = {
    Slots.erase(table.asInstanceOf[Array[AnyRef]], 0, table.length)
    tableSize = 0
  }
}

/** Goes from the last bucket to the first. It is always one entry ahead, so the current one may be unlinked. */
private[mutable] final class BucketIterator[A, E](buckets: Array[HashEntry[A, E]])
    extends AbstractIterator[HashEntry[A, E]] {
  private[this] var bucket = buckets.length
  private[this] var upcoming: HashEntry[A, E] = orLater(null)

  private def orLater(candidate: HashEntry[A, E]): HashEntry[A, E] = {
    var entry = candidate
    while ((entry eq null) && bucket > 0) { bucket -= 1; entry = buckets(bucket) }
    entry
  }

  def hasNext: Boolean = upcoming ne null

  def next(): HashEntry[A, E] = {
    val entry = upcoming
    if (entry eq null) Fail.exhausted()
    upcoming = orLater(entry.chain)
    entry
  }
}
