package scala.collection

import generic.CanBuildFrom
import immutable.Nil

trait SeqView[+A, +Coll] extends SeqViewLike[A, Coll, SeqView[A, Coll]]

object SeqView {
  type Coll = TraversableView[_, C] forSome { type C <: Traversable[_] }

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, SeqView[A, Seq[_]]] = new ViewKind
}

private[collection] abstract class AbstractSeqView[+A, +Coll] extends SeqView[A, Coll]

/** Adds `length` and `apply` to the transformations of an iterable view. `apply` evaluates just the one element. */
trait SeqViewLike[+A, +Coll, +This <: SeqView[A, Coll] with SeqViewLike[A, Coll, This]]
    extends Seq[A] with SeqLike[A, This] with IterableView[A, Coll] with IterableViewLike[A, Coll, This] { self =>

  private def below(limit: Int, index: Int): Int = if (index >= 0 && index < limit) index else Fail.index(index)

  trait Transformed[+B] extends SeqView[B, Coll] with super.Transformed[B]

  /** A view of some of these elements: its element `i` is the one at `position(i)` here. */
  private[collection] trait Selected extends Transformed[A] {
    private[collection] def position(idx: Int): Int
    override def apply(idx: Int): A = self(position(idx))
  }

  trait Forced[B] extends Transformed[B] with super.Forced[B] {
    override def length: Int = computed.length
    override def apply(idx: Int): B = computed(idx)
  }

  trait Appended[B >: A] extends Transformed[B] with super.Appended[B] {
    protected[this] lazy val restSeq: Seq[B] = rest.toSeq
    override def length: Int = self.length + restSeq.length
    override def apply(idx: Int): B = if (idx < self.length) self(idx) else restSeq(idx - self.length)
  }

  trait Mapped[B] extends Transformed[B] with super.Mapped[B] {
    override def length: Int = self.length
    override def apply(idx: Int): B = mapping(self(idx))
  }

  trait FlatMapped[B] extends Transformed[B] with super.FlatMapped[B] {
    /** Where the part of each element starts; the last entry is the total. */
    protected[this] lazy val index: Array[Int] = self.thisSeq.scanLeft(0)(_ + mapping(_).size)(Seq.canBuildFrom[Int]).toArray

    /** The last of the parts from `lo` to `hi` that starts at or before `idx`. */
    protected def findRow(idx: Int, lo: Int, hi: Int): Int = {
      val middle = (lo + hi + 1) >>> 1
      if (lo >= hi) lo else if (index(middle) <= idx) findRow(idx, middle, hi) else findRow(idx, lo, middle - 1)
    }

    override def length: Int = index(index.length - 1)

    override def apply(idx: Int): B = {
      val row = findRow(below(length, idx), 0, index.length - 2)
      mapping(self(row)).toSeq(idx - index(row))
    }
  }

  trait Filtered extends Selected with super.Filtered {
    protected[this] lazy val index: Array[Int] = self.iterator.zipWithIndex.filter(entry => pred(entry._1)).map(_._2).toArray
    override def length: Int = index.length
    private[collection] def position(idx: Int): Int = index(below(length, idx))
  }

  trait Sliced extends Selected with super.Sliced {
    override def length: Int = Bounds.width(from, if (self.lengthCompare(until) < 0) self.length else until)
    private[collection] def position(idx: Int): Int = from + below(until - from, idx)
  }

  trait TakenWhile extends Selected with super.TakenWhile {
    protected[this] lazy val len: Int = self.prefixLength(pred)
    override def length: Int = len
    private[collection] def position(idx: Int): Int = below(len, idx)
  }

  trait DroppedWhile extends Selected with super.DroppedWhile {
    protected[this] lazy val start: Int = self.prefixLength(pred)
    override def length: Int = self.length - start
    private[collection] def position(idx: Int): Int = if (idx < 0) Fail.index(idx) else start + idx
  }

  trait Reversed extends Selected {
    override protected def step: String = "R"
    override def iterator: Iterator[A] = self.reverseIterator
    override def length: Int = self.length
    private[collection] def position(idx: Int): Int = length - 1 - below(length, idx)
  }

  trait Zipped[B] extends Transformed[(A, B)] with super.Zipped[B] {
    protected[this] lazy val thatSeq: Seq[B] = other.toSeq
    override def length: Int = if (thatSeq.lengthCompare(self.length) < 0) thatSeq.length else self.length
    override def apply(idx: Int): (A, B) = (self(idx), thatSeq(idx))
  }

  trait ZippedAll[A1 >: A, B] extends Transformed[(A1, B)] with super.ZippedAll[A1, B] {
    protected[this] lazy val thatSeq: Seq[B] = other.toSeq
    override def length: Int = Bounds.max(self.length, thatSeq.length)

    override def apply(idx: Int): (A1, B) =
      if (idx >= self.length) (thisElem, thatSeq(idx)) else (self(idx), if (thatSeq.isDefinedAt(idx)) thatSeq(idx) else thatElem)
  }

  trait Patched[B >: A] extends Transformed[B] {
    protected[this] val from: Int
    protected[this] val patch: Seq[B]
    protected[this] val replaced: Int
    private def start: Int = Bounds.clamp(from, self.length)
    private def growth: Int = patch.length - Bounds.clamp(replaced, self.length - start)
    override protected def step: String = "P"
    override def iterator: Iterator[B] = self.iterator.patch(from, patch.iterator, replaced)
    override def length: Int = self.length + growth

    override def apply(idx: Int): B =
      if (idx < start) self(idx) else if (idx - start < patch.length) patch.apply(idx - start) else self(idx - growth)
  }

  trait Prepended[B >: A] extends Transformed[B] {
    protected[this] val fst: B
    override protected def step: String = "A"
    override def iterator: Iterator[B] = Iterator.single(fst) ++ self.iterator
    override def length: Int = self.length + 1
    override def apply(idx: Int): B = if (idx == 0) fst else self(idx - 1)
  }

  override protected def newForced[B](xs: => Seq[B]): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Forced[B] { def forced = xs }

  override protected def newAppended[B >: A](that: Traversable[B]): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Appended[B] { val rest = that }

  override protected def newMapped[B](f: A => B): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Mapped[B] { val mapping = f }

  override protected def newFlatMapped[B](f: A => Traversable[B]): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with FlatMapped[B] { val mapping = f }

  override protected def newFiltered(p: A => Boolean): SeqView[A, Coll] =
    new AbstractSeqView[A, Coll] with Filtered { val pred = p }

  override protected def newSliced(lower: Int, upper: Int): SeqView[A, Coll] =
    new AbstractSeqView[A, Coll] with Sliced { val from = lower; val until = upper }

  override protected def newTakenWhile(p: A => Boolean): SeqView[A, Coll] =
    new AbstractSeqView[A, Coll] with TakenWhile { val pred = p }

  override protected def newDroppedWhile(p: A => Boolean): SeqView[A, Coll] =
    new AbstractSeqView[A, Coll] with DroppedWhile { val pred = p }

  override protected def newZipped[B](that: Iterable[B]): SeqView[(A, B), Coll] =
    new AbstractSeqView[(A, B), Coll] with Zipped[B] { val other = that }

  override protected def newZippedAll[A1 >: A, B](that: Iterable[B], own: A1, theirs: B): SeqView[(A1, B), Coll] =
    new AbstractSeqView[(A1, B), Coll] with ZippedAll[A1, B] { val other = that; val thisElem = own; val thatElem = theirs }

  protected def newReversed: SeqView[A, Coll] = new AbstractSeqView[A, Coll] with Reversed

  protected def newPatched[B >: A](at: Int, elems: Seq[B], dropped: Int): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Patched[B] { val from = at; val patch = elems; val replaced = dropped }

  protected def newPrepended[B >: A](elem: B): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Prepended[B] { val fst = elem }

  override def reverse: This = newReversed.asInstanceOf[This]
  override def reverseMap[B, That](f: A => B)(implicit bf: CanBuildFrom[This, B, That]): That = reverse.map(f)(bf)

  override def patch[B >: A, That](from: Int, patch: Seq[B], replaced: Int)(
      implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newPatched(from, patch, replaced), bf)

  override def padTo[B >: A, That](len: Int, elem: B)(implicit bf: CanBuildFrom[This, B, That]): That =
    patch[B, That](length, Seq.fill(len - length)(elem), 0)(bf)

  override def updated[B >: A, That](index: Int, elem: B)(implicit bf: CanBuildFrom[This, B, That]): That =
    if (isDefinedAt(index)) patch[B, That](index, elem :: Nil, 1)(bf) else Fail.index(index)

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newPrepended(elem), bf)

  override def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[This, B, That]): That =
    this.++[B, That](elem :: Nil)(bf)

  // The inherited versions filter with a predicate that has state, which a view would run again.
  override def diff[B >: A](that: Seq[B]): This = (newBuilder ++= thisSeq.diff(that)).result()
  override def intersect[B >: A](that: Seq[B]): This = (newBuilder ++= thisSeq.intersect(that)).result()
  override def distinct: This = (newBuilder ++= thisSeq.distinct).result()

  override def stringPrefix: String = "SeqView"
}
