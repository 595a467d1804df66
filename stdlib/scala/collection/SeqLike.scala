package scala.collection

import generic.CanBuildFrom

/** The operations of a collection whose elements have positions. */
trait SeqLike[+A, +Repr] extends IterableLike[A, Repr] { self =>
  override protected[this] def thisCollection: Seq[A] = this.asInstanceOf[Seq[A]]
  override protected[this] def toCollection(repr: Repr): Seq[A] = repr.asInstanceOf[Seq[A]]

  def length: Int
  def apply(idx: Int): A

  override def size: Int = length
  def isDefinedAt(idx: Int): Boolean = idx >= 0 && idx < length
  def indices: Range = new immutable.Range(0, length, 1)

  /** Has the sign of `length - len`, and looks at no more elements than it must. */
  def lengthCompare(len: Int): Int = {
    val elems = iterator
    var seen = 0
    while (seen <= len && elems.hasNext) { elems.next(); seen += 1 }
    if (len < 0) 1 else seen - len
  }

  def segmentLength(p: A => Boolean, from: Int): Int = iterator.drop(from).takeWhile(p).size
  def prefixLength(p: A => Boolean): Int = segmentLength(p, 0)

  def indexWhere(p: A => Boolean): Int = indexWhere(p, 0)

  def indexWhere(p: A => Boolean, from: Int): Int = {
    val offset = iterator.drop(from).indexWhere(p)
    if (offset < 0) -1 else offset + Bounds.max(from, 0)
  }

  def findIndexOf(p: A => Boolean): Int = indexWhere(p)
  def indexOf[B >: A](elem: B): Int = indexOf(elem, 0)
  def indexOf[B >: A](elem: B, from: Int): Int = indexWhere(other => elem == other, from)
  def lastIndexOf[B >: A](elem: B): Int = lastIndexWhere(other => elem == other)
  def lastIndexOf[B >: A](elem: B, end: Int): Int = lastIndexWhere(other => elem == other, end)
  def lastIndexWhere(p: A => Boolean): Int = lastIndexWhere(p, length - 1)

  def lastIndexWhere(p: A => Boolean, end: Int): Int = {
    val top = length - 1
    val start = Bounds.min(end, top)
    val offset = if (start < 0) -1 else reverseIterator.drop(top - start).indexWhere(p)
    if (offset < 0) -1 else start - offset
  }

  def contains(elem: Any): Boolean = exists(other => other == elem)

  def reverse: Repr = {
    val out = newBuilder
    out.sizeHint(this, 0)
    (out ++= reverseIterator).result()
  }

  def reverseMap[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    (bf(repr) ++= reverseIterator.map(f)).result()

  def reverseIterator: Iterator[A] = reversed.iterator

  def startsWith[B](that: Seq[B]): Boolean = startsWith(that, 0)

  def startsWith[B](that: Seq[B], offset: Int): Boolean = {
    val elems = iterator.drop(offset)
    that.forall(wanted => elems.hasNext && elems.next() == wanted)
  }

  def endsWith[B](that: Seq[B]): Boolean = {
    val offset = length - that.length
    offset >= 0 && startsWith(that, offset)
  }

  def indexOfSlice[B >: A](that: Seq[B]): Int = indexOfSlice(that, 0)

  def indexOfSlice[B >: A](that: Seq[B], from: Int): Int =
    if (!that.hasDefiniteSize && hasDefiniteSize && that.lengthCompare(length) > 0) -1
    else new SliceSearch(iterator, that).firstFrom(from)

  def lastIndexOfSlice[B >: A](that: Seq[B]): Int = lastIndexOfSlice(that, length)
  def lastIndexOfSlice[B >: A](that: Seq[B], end: Int): Int = new SliceSearch(iterator, that).lastUpTo(end)
  def containsSlice[B](that: Seq[B]): Boolean = indexOfSlice[Any](that) >= 0

  def corresponds[B](that: Seq[B])(p: (A, B) => Boolean): Boolean = {
    val others = that.iterator
    forall(elem => others.hasNext && p(elem, others.next())) && !others.hasNext
  }

  def union[B >: A, That](that: Seq[B])(implicit bf: CanBuildFrom[Repr, B, That]): That = this.++[B, That](that)(bf)

  def diff[B >: A](that: Seq[B]): Repr = filterNot(SeqLike.takeFrom(that))
  def intersect[B >: A](that: Seq[B]): Repr = filter(SeqLike.takeFrom(that))

  def distinct: Repr = {
    val seen = new mutable.HashSet[A]
    filter(elem => seen.add(elem))
  }

  def patch[B >: A, That](from: Int, patch: Seq[B], replaced: Int)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    (bf(repr) ++= iterator.patch(from, patch.iterator, replaced)).result()

  def updated[B >: A, That](index: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    if (index < 0) Fail.index(index)
    if (!isDefinedAt(index)) Fail.unsupported("no element to update at " + index)
    val out = bf(repr)
    out.sizeHint(this, 0)
    var at = 0
    foreach { old => out += (if (at == index) elem else old); at += 1 }
    out.result()
  }

  def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 1)
    ((out += elem) ++= thisCollection).result()
  }

  def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 1)
    ((out ++= thisCollection) += elem).result()
  }

  def padTo[B >: A, That](len: Int, elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    (bf(repr) ++= iterator.padTo(len, elem)).result()

  def sortWith(lt: (A, A) => Boolean): Repr = sorted(new SeqLike.LessThan(lt))

  def sorted[B >: A](implicit ord: Ordering[B]): Repr = {
    val slots = Slots.from(thisCollection)
    if (!NumberSort.sortedBoxes(slots, ord)) MergeSort.sort(slots, ord)
    fromSlots(slots)
  }

  /** Computes each key once. */
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Repr = {
    val slots = Slots.from(thisCollection)
    if (slots.length > 1 && !NumberSort.sortedByKey(slots, f, ord)) {
      Slots.transform(slots)(elem => new SeqLike.Keyed(f(elem.asInstanceOf[A]), elem))
      MergeSort.sort(slots, new SeqLike.ByKey(ord))
      Slots.transform(slots)(keyed => keyed.asInstanceOf[SeqLike.Keyed[B]].elem)
    }
    fromSlots(slots)
  }

  private def fromSlots(slots: Array[AnyRef]): Repr = {
    val out = newBuilder
    out.sizeHint(slots.length)
    var i = 0
    while (i < slots.length) { out += slots(i).asInstanceOf[A]; i += 1 }
    out.result()
  }

  override def toSeq: Seq[A] = thisCollection

  override def view: SeqView[A, Repr] = new AbstractSeqView[A, Repr] {
    protected def underlying: Repr = self.repr
    def iterator: Iterator[A] = self.iterator
    def length: Int = self.length
    def apply(idx: Int): A = self.apply(idx)
  }

  override def view(from: Int, until: Int): SeqView[A, Repr] = view.slice(from, until)

  override def hashCode(): Int = foldLeft(SeqLike.HashSeed)((hash, elem) => hash * 41 + Hashing.code(elem))

  override def equals(that: Any): Boolean = that match {
    case other: Seq[_] => (this eq other) || other.canEqual(this) && sameElements[Any](other)
    case _ => false
  }

  // Restated here, so that it wins over the `toString` of `Function1`.
  override def toString(): String = super[IterableLike].toString()

  @deprecated("use reverseIterator") def reversedElements: Iterator[A] = reverseIterator
  @deprecated("use lastIndexWhere") def findLastIndexOf(p: A => Boolean): Int = lastIndexWhere(p)
  @deprecated("use corresponds") def equalsWith[B](that: Seq[B])(f: (A, B) => Boolean): Boolean = corresponds(that)(f)
  @deprecated("use view") override def projection: SeqView[A, Repr] = view
}

object SeqLike {
  private[collection] final val HashSeed = 83007

  /** Where a part of `target` first occurs in a part of `source`, counted from `sourceOffset`; else -1. */
  def indexOf[B](source: Seq[B], sourceOffset: Int, sourceCount: Int,
                 target: Seq[B], targetOffset: Int, targetCount: Int, fromIndex: Int): Int =
    search(source, sourceOffset, sourceCount, target, targetOffset, targetCount).firstFrom(fromIndex)

  def lastIndexOf[B](source: Seq[B], sourceOffset: Int, sourceCount: Int,
                     target: Seq[B], targetOffset: Int, targetCount: Int, fromIndex: Int): Int =
    search(source, sourceOffset, sourceCount, target, targetOffset, targetCount).lastUpTo(fromIndex)

  private def search(text: Seq[Any], textOffset: Int, textCount: Int, word: Seq[Any], offset: Int, count: Int) =
    new SliceSearch(text.iterator.drop(textOffset).take(textCount), word.drop(offset).take(count))

  /** A predicate that holds as many times for each value as `stock` contains it. */
  private[collection] def takeFrom(stock: Seq[Any]): Any => Boolean = {
    val left = new mutable.HashMap[Any, Int]
    stock.foreach { elem => left(elem) = left.getOrElse(elem, 0) + 1 }
    elem => {
      val count = left.getOrElse(elem, 0)
      if (count > 0) left(elem) = count - 1
      count > 0
    }
  }

  /** Overrides `lt`, which is all that the sort asks, so that the predicate runs once for each comparison. */
  private[collection] final class LessThan[A](less: (A, A) => Boolean) extends Ordering[A] {
    def compare(x: A, y: A): Int = if (less(x, y)) -1 else if (less(y, x)) 1 else 0
    override def lt(x: A, y: A): Boolean = less(x, y)
  }

  private[collection] final class Keyed[K](val key: K, val elem: AnyRef)

  private[collection] final class ByKey[K](order: Ordering[K]) extends Ordering[Keyed[K]] {
    def compare(x: Keyed[K], y: Keyed[K]): Int = order.compare(x.key, y.key)
  }
}
