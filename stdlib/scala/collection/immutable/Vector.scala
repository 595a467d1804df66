package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SameKind, SeqFactory}
import mutable.Builder

/** An indexed sequence in three parts: a `prefix` and a `suffix` of up to 32 elements each, and a tree of full
  * leaves between them. Adding or removing at an end copies one short array, and touches the tree once in 32 times.
  */
@serializable
final class Vector[+A] private[immutable] (
    private[immutable] val prefix: Array[AnyRef],
    private[immutable] val middle: LeafTrie,
    private[immutable] val suffix: Array[AnyRef],
    val length: Int)
    extends IndexedSeq[A] with GenericTraversableTemplate[A, Vector] with IndexedSeqLike[A, Vector[A]] {
  import LeafTrie.NoSlots

  override def companion: GenericCompanion[Vector] = Vector
  override protected[this] def newBuilder: Builder[A, Vector[A]] = new VectorBuilder[A]
  override def genericBuilder[B]: Builder[B, Vector[B]] = new VectorBuilder[B]

  override def isEmpty: Boolean = length == 0
  override def lengthCompare(len: Int): Int = if (len < 0) 1 else length - len

  private def suffixStart: Int = length - suffix.length

  def apply(index: Int): A = {
    if (index < 0 || index >= length) Fail.index(index)
    val inner = index - prefix.length
    val elem =
      if (index >= suffixStart) suffix(index - suffixStart)
      else if (inner < 0) prefix(index)
      else middle.leaf(inner)(inner & 31)
    elem.asInstanceOf[A]
  }

  /** The array that holds element `index`. */
  private[immutable] def chunk(index: Int): Array[AnyRef] =
    if (index >= suffixStart) suffix else if (index < prefix.length) prefix else middle.leaf(index - prefix.length)

  /** The index of the first element of `chunk(index)`. */
  private[immutable] def chunkStart(index: Int): Int =
    if (index >= suffixStart) suffixStart else if (index < prefix.length) 0 else index - ((index - prefix.length) & 31)

  override def foreach[U](f: A => U): Unit = {
    var done = 0
    while (done < length) {
      val elems = chunk(done)
      var i = 0
      while (i < elems.length) { f(elems(i).asInstanceOf[A]); i += 1 }
      done += elems.length
    }
  }

  override def iterator: VectorIterator[A] = new VectorIterator(this)

  override def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) {
      val out = new VectorBuilder[B]
      out.sizeHint(length)
      foreach { elem => out += f(elem) }
      out.result().asInstanceOf[That]
    } else super.map(f)(bf)

  override def updated[B >: A, That](index: Int, elem: B)(implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) replaced(index, elem).asInstanceOf[That] else super.updated[B, That](index, elem)(bf)

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) prepended(elem).asInstanceOf[That] else super.+:[B, That](elem)(bf)

  override def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) appended(elem).asInstanceOf[That] else super.:+[B, That](elem)(bf)

  override def ++[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) concatenated(that).asInstanceOf[That] else super.++[B, That](that)(bf)

  override def patch[B >: A, That](from: Int, patch: scala.collection.Seq[B], replaced: Int)(
      implicit bf: CanBuildFrom[Vector[A], B, That]): That =
    if (bf.isInstanceOf[SameKind] && from >= 0 && from <= length)
      take(from).concatenated(patch).concatenated(drop(from).drop(replaced)).asInstanceOf[That]
    else super.patch[B, That](from, patch, replaced)(bf)

  private def replaced(index: Int, elem: Any): Vector[Any] = {
    if (index < 0 || index >= length) Fail.index(index)
    val elems = Slots.updated(chunk(index), index - chunkStart(index), elem)
    if (index >= suffixStart) new Vector(prefix, middle, elems, length)
    else if (index < prefix.length) new Vector(elems, middle, suffix, length)
    else new Vector(prefix, middle.withLeaf(index - prefix.length, elems), suffix, length)
  }

  private def prepended(elem: Any): Vector[Any] =
    if (prefix.length < 32) new Vector(Slots.inserted(prefix, 0, elem), middle, suffix, length + 1)
    else new Vector(Slots.appended(NoSlots, elem), middle.prepended(prefix), suffix, length + 1)

  private def appended(elem: Any): Vector[Any] =
    if (suffix.length < 32) new Vector(prefix, middle, Slots.appended(suffix, elem), length + 1)
    else new Vector(prefix, middle.appended(suffix, false), Slots.appended(NoSlots, elem), length + 1)

  /** Costs time in proportion to `that`, or to this vector if it is much the shorter. */
  private def concatenated(that: TraversableOnce[Any]): Vector[Any] = that match {
    case longer: Vector[_] if length <= (longer.length >>> 4) =>
      reverseIterator.foldLeft[Vector[Any]](longer)(_ prepended _)
    case _ => (new VectorBuilder[Any].continuing(this) ++= that).result()
  }

  override def slice(from: Int, until: Int): Vector[A] = {
    val end = Bounds.clamp(until, length)
    val start = Bounds.clamp(from, end)
    if (end - start == length) this
    else if (end == start) Vector.empty[A]
    else {
      val frontAt = chunkStart(start)
      val backAt = chunkStart(end - 1)
      val back = part(chunk(backAt), Bounds.max(start - backAt, 0), end - backAt)
      if (frontAt == backAt) new Vector(NoSlots, LeafTrie.Empty, back, end - start)
      else {
        val front = chunk(frontAt)
        val inner = middle.slice(frontAt + front.length - prefix.length, backAt - prefix.length)
        new Vector(part(front, start - frontAt, front.length), inner, back, end - start)
      }
    }
  }

  private def part(elems: Array[AnyRef], from: Int, until: Int): Array[AnyRef] =
    if (until - from == elems.length) elems else Slots.slice(elems, from, until)

  override def sliding[B >: A](size: Int, step: Int): Iterator[Vector[A]] = new SlicedWindows[Vector[A]](this, size, step)
  override def take(n: Int): Vector[A] = slice(0, n)
  override def drop(n: Int): Vector[A] = slice(n, length)
  override def takeWhile(p: A => Boolean): Vector[A] = take(prefixLength(p))
  override def dropWhile(p: A => Boolean): Vector[A] = drop(prefixLength(p))
  override def span(p: A => Boolean): (Vector[A], Vector[A]) = splitAt(prefixLength(p))
  override def head: A = if (isEmpty) Fail.unsupported("empty.head") else apply(0)
  override def last: A = if (isEmpty) Fail.unsupported("empty.last") else apply(length - 1)
  override def foldRight[B](z: B)(op: (A, B) => B): B = reverseIterator.foldLeft(z)((total, elem) => op(elem, total))

  override def toIndexedSeq[B >: A]: IndexedSeq[B] = this
  override def stringPrefix: String = "Vector"

  @deprecated("use foreach") def foreachFast[U](f: A => U): Unit = foreach(f)
  @deprecated("use map")
  def mapFast[B, That](f: A => B)(implicit bf: CanBuildFrom[Vector[A], B, That]): That = map(f)(bf)
}

object Vector extends SeqFactory[Vector] {
  private[this] val Empty = new Vector[Nothing](LeafTrie.NoSlots, LeafTrie.Empty, LeafTrie.NoSlots, 0)

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Vector[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Vector[A]] = new VectorBuilder[A]
  override def empty[A]: Vector[A] = Empty
}

final class VectorIterator[+A] private[immutable] (vector: Vector[A]) extends AbstractIterator[A] with Iterator[A] {
  private[this] var elems = LeafTrie.NoSlots
  private[this] var offset = 0
  private[this] var remaining = vector.length

  def hasNext: Boolean = remaining > 0

  def next(): A = {
    if (offset >= elems.length) refill()
    offset += 1
    remaining -= 1
    elems(offset - 1).asInstanceOf[A]
  }

  private def refill() {
    if (remaining == 0) Fail.noElement("reached iterator end")
    val index = vector.length - remaining
    elems = vector.chunk(index)
    offset = index - vector.chunkStart(index)
  }

  override def drop(n: Int): Iterator[A] = {
    remaining -= Bounds.clamp(n, remaining)
    offset = elems.length
    this
  }

  @deprecated("use foreach") def foreachFast[U](f: A => U): Unit = foreach(f)
}

final class VectorBuilder[A] extends Builder[A, Vector[A]] {
  private[this] var prefix = LeafTrie.NoSlots
  private[this] var middle = LeafTrie.Empty

  /** Whether the nodes above the last leaf of `middle` were made here and belong to no vector yet. */
  private[this] var ownsEdge = false

  /** A full array is never written again, so vectors can share it. */
  private[this] var elems = LeafTrie.NoSlots
  private[this] var used = 0

  private[immutable] def continuing(start: Vector[A]): this.type = {
    prefix = start.prefix
    middle = start.middle
    ownsEdge = false
    elems = start.suffix
    used = elems.length
    this
  }

  def +=(elem: A): this.type = {
    if (used == elems.length) makeRoom()
    elems(used) = elem.asInstanceOf[AnyRef]
    used += 1
    this
  }

  override def ++=(xs: TraversableOnce[A]): this.type = (xs: Any) match {
    case vector: Vector[_] =>
      var done = 0
      while (done < vector.length) {
        if (used == elems.length) makeRoom()
        val chunk = vector.chunk(done)
        val from = done - vector.chunkStart(done)
        val count = Bounds.min(chunk.length - from, elems.length - used)
        System.arraycopy(chunk, from, elems, used, count)
        used += count
        done += count
      }
      this
    case _ => super.++=(xs)
  }

  private def makeRoom() {
    if (used < 32) elems = Slots.resized(elems, if (used < 8) 8 else 32)
    else {
      middle = middle.appended(elems, ownsEdge)
      ownsEdge = true
      elems = new Array[AnyRef](32)
      used = 0
    }
  }

  override def sizeHint(size: Int): Unit =
    if (elems.length == 0 && size > 0) elems = new Array[AnyRef](Bounds.min(size, 32))

  def result(): Vector[A] = {
    val suffix = if (used == elems.length) elems else Slots.resized(elems, used)
    ownsEdge = false
    new Vector[A](prefix, middle, suffix, prefix.length + middle.length + used)
  }

  def clear(): Unit = continuing(Vector.empty[A])
}
