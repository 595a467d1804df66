package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableMapFactory}
import mutable.Builder

/** A map in a hash trie. */
@serializable
class HashMap[A, +B] private[immutable] (private val trie: HashTrie)
    extends Map[A, B] with MapLike[A, B, HashMap[A, B]] {
  def this() = this(null)

  private def withTrie[C](changed: HashTrie): HashMap[A, C] =
    if (changed eq trie) this.asInstanceOf[HashMap[A, C]] else new HashMap[A, C](changed)

  private def entryFor(key: A): HashTrie.Entry = HashTrie.find(trie, key, Hashing.of(key))

  override def empty: HashMap[A, B] = HashMap.empty[A, B]
  override protected[this] def newBuilder: Builder[(A, B), HashMap[A, B]] = HashMap.newBuilder[A, B]
  override def size: Int = HashTrie.size(trie)

  def get(key: A): Option[B] = {
    val entry = entryFor(key)
    if (entry eq null) None else Some(entry.value.asInstanceOf[B])
  }

  override def getOrElse[B1 >: B](key: A, default: => B1): B1 = {
    val entry = entryFor(key)
    if (entry eq null) default else entry.value.asInstanceOf[B]
  }

  override def contains(key: A): Boolean = entryFor(key) ne null

  override def updated[B1 >: B](key: A, value: B1): HashMap[A, B1] =
    withTrie[B1](HashTrie.updated(trie, key, Hashing.of(key), value, 0, false))

  override def +[B1 >: B](kv: (A, B1)): HashMap[A, B1] = updated(kv._1, kv._2)

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): HashMap[A, B1] =
    elems.foldLeft[HashMap[A, B1]](this + elem1 + elem2)(_ + _)

  override def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): Map[A, B1] = (xs: Any) match {
    case other: HashMap[_, _] => withTrie[B1](HashTrie.merged(trie, other.trie, 0))
    case _ => super.++[B1](xs)
  }

  def -(key: A): HashMap[A, B] = withTrie[B](HashTrie.removed(trie, key, Hashing.of(key), 0))

  override def filter(p: ((A, B)) => Boolean): HashMap[A, B] =
    withTrie[B](HashTrie.filter(trie, entry => p((entry.key.asInstanceOf[A], entry.value.asInstanceOf[B]))))

  def iterator: Iterator[(A, B)] = new HashTrie.Walker[(A, B)](trie) {
    protected def project(entry: HashTrie.Entry): (A, B) = (entry.key.asInstanceOf[A], entry.value.asInstanceOf[B])
  }

  override def keysIterator: Iterator[A] = new HashTrie.Keys[A](trie)

  // Beyond a few elements, a copy would be a trie of this very shape.
  override def toMap[T, U](implicit ev: (A, B) <:< (T, U)): Map[T, U] =
    if (size > Small.Limit) this.asInstanceOf[Map[T, U]] else super.toMap[T, U](ev)

  override def keySet: scala.collection.Set[A] = new DefaultKeySet {
    override def toSet[A1 >: A]: Set[A1] = if (size > Small.Limit) new HashSet[A1](trie) else super.toSet[A1]
  }

  /** The keys may hash differently after they were read from a stream. */
  private def readResolve(): AnyRef = (newBuilder ++= this).result()
}

object HashMap extends ImmutableMapFactory[HashMap] {
  private[this] val Empty = new HashMap[Any, Nothing]

  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), HashMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: HashMap[A, B] = Empty.asInstanceOf[HashMap[A, B]]

  override def newBuilder[A, B]: Builder[(A, B), HashMap[A, B]] = new Builder[(A, B), HashMap[A, B]] {
    private[this] var filler = new HashTrie.Filler
    def +=(kv: (A, B)): this.type = { filler.put(kv._1, kv._2); this }
    def result(): HashMap[A, B] = new HashMap[A, B](filler.result())
    def clear(): Unit = filler = new HashTrie.Filler
  }
}
