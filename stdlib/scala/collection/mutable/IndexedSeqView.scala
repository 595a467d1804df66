package scala.collection
package mutable

import generic.CanBuildFrom

/** A view of a mutable sequence. Its slices, filters and reversals write through to that sequence. */
trait IndexedSeqView[A, +Coll] extends IndexedSeq[A] with IndexedSeqOptimized[A, IndexedSeqView[A, Coll]]
    with SeqView[A, Coll] with SeqViewLike[A, Coll, IndexedSeqView[A, Coll]] { self =>
  def update(idx: Int, elem: A): Unit

  trait Transformed[B] extends IndexedSeqView[B, Coll] with super.Transformed[B]

  private[collection] trait Selected extends Transformed[A] with super.Selected {
    override def update(idx: Int, elem: A): Unit = self.update(position(idx), elem)
  }

  trait Filtered extends Selected with super.Filtered
  trait TakenWhile extends Selected with super.TakenWhile
  trait DroppedWhile extends Selected with super.DroppedWhile
  trait Reversed extends Selected with super.Reversed

  trait Sliced extends Selected with super.Sliced {
    override def iterator: Iterator[A] = Iterator.range(0, length).map(apply(_))
  }

  override protected def newFiltered(p: A => Boolean): SeqView[A, Coll] =
    new AbstractIndexedSeqView[A, Coll] with Filtered { val pred = p }

  override protected def newSliced(lower: Int, upper: Int): SeqView[A, Coll] =
    new AbstractIndexedSeqView[A, Coll] with Sliced { val from = lower; val until = upper }

  override protected def newTakenWhile(p: A => Boolean): SeqView[A, Coll] =
    new AbstractIndexedSeqView[A, Coll] with TakenWhile { val pred = p }

  override protected def newDroppedWhile(p: A => Boolean): SeqView[A, Coll] =
    new AbstractIndexedSeqView[A, Coll] with DroppedWhile { val pred = p }

  override protected def newReversed: SeqView[A, Coll] = new AbstractIndexedSeqView[A, Coll] with Reversed

  override protected[this] def newBuilder: Builder[A, IndexedSeqView[A, Coll]] = new ArrayBuffer[A].mapResult { copy =>
    new AbstractIndexedSeqView[A, Coll] with Transformed[A] {
      override protected def step: String = "C"
      def length: Int = copy.length
      def apply(idx: Int): A = copy(idx)
      def update(idx: Int, elem: A): Unit = copy(idx) = elem
    }
  }
}

object IndexedSeqView {
  type Coll = TraversableView[_, C] forSome { type C <: scala.collection.Traversable[_] }

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, SeqView[A, Seq[_]]] = new ViewKind
  implicit def arrCanBuildFrom[A]: CanBuildFrom[TraversableView[_, Array[_]], A, SeqView[A, Array[A]]] = new ViewKind
}

private[mutable] abstract class AbstractIndexedSeqView[A, +Coll] extends IndexedSeqView[A, Coll]
