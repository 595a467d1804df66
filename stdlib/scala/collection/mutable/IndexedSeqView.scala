package scala.collection
package mutable

import generic.CanBuildFrom

/** A view of a mutable sequence. Its slices, filters and reversals write through to that sequence. */
trait IndexedSeqView[A, +Coll] extends IndexedSeq[A] with IndexedSeqOptimized[A, IndexedSeqView[A, Coll]]
    with SeqView[A, Coll] with SeqViewLike[A, Coll, IndexedSeqView[A, Coll]] { self =>
  def update(idx: Int, elem: A): Unit

  private abstract class Writable(protected val step: String)
      extends AbstractIndexedSeqView[A, Coll] with Transformed[A]

  override private[collection] def selected[B >: A](walk: IterableView[B, Any], howMany: => Int)(
      position: Int => Int): SeqView[B, Coll] =
    new Writable(walk.stringPrefix.substring(stringPrefix.length)) {
      private def source(idx: Int): Int = if (idx < 0) Fail.index(idx) else position(idx)

      def length: Int = howMany
      def apply(idx: Int): A = self.apply(source(idx))
      def update(idx: Int, elem: A): Unit = self.update(source(idx), elem)
    }

  override protected[this] def newBuilder: Builder[A, IndexedSeqView[A, Coll]] = new ArrayBuffer[A].mapResult { copy =>
    new Writable("C") {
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
