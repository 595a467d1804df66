package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, ImmutableSetFactory}
import mutable.Builder

/** A set in a hash trie. */
@serializable
class HashSet[A] private[immutable] (private val trie: HashTrie)
    extends Set[A] with GenericSetTemplate[A, HashSet] with SetLike[A, HashSet[A]] {
  def this() = this(null)

  private def withTrie(changed: HashTrie): HashSet[A] = if (changed eq trie) this else new HashSet[A](changed)

  override def companion: GenericCompanion[HashSet] = HashSet
  override def empty: HashSet[A] = HashSet.empty[A]
  override protected[this] def newBuilder: Builder[A, HashSet[A]] = HashSet.newBuilder[A]
  override def size: Int = HashTrie.size(trie)

  def contains(e: A): Boolean = HashTrie.find(trie, e, Hashing.of(e)) ne null
  def +(e: A): HashSet[A] = withTrie(HashTrie.updated(trie, e, Hashing.of(e), null, 0, false))
  def -(e: A): HashSet[A] = withTrie(HashTrie.removed(trie, e, Hashing.of(e), 0))
  def iterator: Iterator[A] = new HashTrie.Keys[A](trie)

  override def ++(xs: TraversableOnce[A]): HashSet[A] = (xs: Any) match {
    case other: HashSet[_] => withTrie(HashTrie.merged(trie, other.trie, 0))
    case _ => xs.foldLeft(this)(_ + _)
  }

  override def filter(p: A => Boolean): HashSet[A] =
    withTrie(HashTrie.filter(trie, entry => p(entry.key.asInstanceOf[A])))

  // Beyond a few elements, a copy would be a trie of this very shape.
  override def toSet[B >: A]: Set[B] = if (size > Small.Limit) this.asInstanceOf[Set[B]] else super.toSet[B]

  /** The keys may hash differently after they were read from a stream. */
  private def readResolve(): AnyRef = (newBuilder ++= this).result()
}

object HashSet extends ImmutableSetFactory[HashSet] {
  private[this] val Empty = new HashSet[Any]

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, HashSet[A]] = setCanBuildFrom[A]
  override def empty[A]: HashSet[A] = Empty.asInstanceOf[HashSet[A]]

  override def newBuilder[A]: Builder[A, HashSet[A]] = new Builder[A, HashSet[A]] {
    private[this] var filler = new HashTrie.Filler
    def +=(elem: A): this.type = { filler.put(elem, null); this }
    def result(): HashSet[A] = new HashSet[A](filler.result())
    def clear(): Unit = filler = new HashTrie.Filler
  }
}
