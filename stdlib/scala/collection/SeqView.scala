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

  private def indexed[B](walk: IterableView[B, Any], howMany: => Int)(element: Int => B): SeqView[B, Coll] =
    new AbstractSeqView[B, Coll] with Transformed[B] {
      protected def step: String = walk.stringPrefix.substring(self.stringPrefix.length)
      def iterator: Iterator[B] = walk.iterator
      def length: Int = howMany
      def apply(idx: Int): B = if (idx < 0) Fail.index(idx) else element(idx)
    }

  /** A view of some of these elements: its element `i` is the one at `position(i)` here. */
  private[collection] def selected[B >: A](walk: IterableView[B, Any], howMany: => Int)(
      position: Int => Int): SeqView[B, Coll] =
    indexed[B](walk, howMany)(i => apply(position(i)))

  private def below(limit: Int, index: Int): Int = if (index < limit) index else Fail.index(index)

  override protected def newForced[B](xs: => Seq[B]): SeqView[B, Coll] = {
    lazy val forced = xs
    indexed(super.newForced(forced), forced.length)(i => forced(i))
  }

  override protected def newAppended[B >: A](that: Traversable[B]): SeqView[B, Coll] = {
    lazy val rest = that.toSeq
    indexed[B](super.newAppended(that), length + rest.length)(i => if (i < length) apply(i) else rest(i - length))
  }

  override protected def newMapped[B](f: A => B): SeqView[B, Coll] =
    indexed(super.newMapped(f), length)(i => f(apply(i)))

  override protected def newFlatMapped[B](f: A => Traversable[B]): SeqView[B, Coll] = {
    // Where the part of each element starts; the last entry is the total.
    lazy val starts = thisSeq.scanLeft(0)(_ + f(_).size)(Seq.canBuildFrom[Int]).toIndexedSeq[Int]
    indexed(super.newFlatMapped(f), starts.last) { i =>
      below(starts.last, i)
      var low = 0
      var high = starts.length - 1
      while (high - low > 1) {
        val middle = (low + high) >>> 1
        if (starts(middle) <= i) low = middle else high = middle
      }
      f(apply(low)).toSeq(i - starts(low))
    }
  }

  override protected def newFiltered(p: A => Boolean): SeqView[A, Coll] = {
    lazy val kept = iterator.zipWithIndex.filter(entry => p(entry._1)).map(_._2).toIndexedSeq[Int]
    selected[A](super.newFiltered(p), kept.length)(i => kept(i))
  }

  override protected def newSliced(from: Int, until: Int): SeqView[A, Coll] =
    selected[A](super.newSliced(from, until), Bounds.width(from, if (lengthCompare(until) < 0) length else until))(
      i => from + below(until - from, i))

  override protected def newTakenWhile(p: A => Boolean): SeqView[A, Coll] = {
    lazy val taken = prefixLength(p)
    selected[A](super.newTakenWhile(p), taken)(i => below(taken, i))
  }

  override protected def newDroppedWhile(p: A => Boolean): SeqView[A, Coll] = {
    lazy val dropped = prefixLength(p)
    selected[A](super.newDroppedWhile(p), length - dropped)(i => dropped + i)
  }

  protected def newReversed: SeqView[A, Coll] =
    selected[A](iterated("R", reverseIterator), length)(i => length - 1 - below(length, i))

  override protected def newZipped[B](that: Iterable[B]): SeqView[(A, B), Coll] = {
    lazy val other = that.toSeq
    def shorter = if (other.lengthCompare(length) < 0) other.length else length
    indexed(super.newZipped(that), shorter)(i => (apply(i), other(i)))
  }

  override protected def newZippedAll[A1 >: A, B](
      that: Iterable[B], thisElem: A1, thatElem: B): SeqView[(A1, B), Coll] = {
    lazy val other = that.toSeq
    indexed[(A1, B)](super.newZippedAll(that, thisElem, thatElem), Bounds.max(length, other.length)) { i =>
      if (i < length) (apply(i), if (other.isDefinedAt(i)) other(i) else thatElem) else (thisElem, other(i))
    }
  }

  protected def newPatched[B >: A](from: Int, patch: Seq[B], replaced: Int): SeqView[B, Coll] = {
    def start = Bounds.clamp(from, length)
    def growth = patch.length - Bounds.clamp(replaced, length - start)
    indexed[B](iterated[B]("P", iterator.patch(from, patch.iterator, replaced)), length + growth) { i =>
      if (i < start) apply(i) else if (i - start < patch.length) patch(i - start) else apply(i - growth)
    }
  }

  protected def newPrepended[B >: A](elem: B): SeqView[B, Coll] =
    indexed[B](iterated[B]("A", Iterator.single(elem) ++ iterator), length + 1)(i => if (i == 0) elem else apply(i - 1))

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
