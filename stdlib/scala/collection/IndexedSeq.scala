package scala.collection

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.Builder

/** A sequence with fast `length` and `apply`. */
trait IndexedSeq[+A] extends Seq[A]
    with GenericTraversableTemplate[A, IndexedSeq] with IndexedSeqLike[A, IndexedSeq[A]] {
  override def companion: GenericCompanion[IndexedSeq] = IndexedSeq
}

object IndexedSeq extends SeqFactory[IndexedSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, IndexedSeq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, IndexedSeq[A]] = new immutable.VectorBuilder[A]
}
