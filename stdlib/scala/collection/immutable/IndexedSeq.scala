package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.Builder

trait IndexedSeq[+A] extends Seq[A] with scala.collection.IndexedSeq[A]
    with GenericTraversableTemplate[A, IndexedSeq] with IndexedSeqLike[A, IndexedSeq[A]] {
  override def companion: GenericCompanion[IndexedSeq] = IndexedSeq
}

object IndexedSeq extends SeqFactory[IndexedSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, IndexedSeq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, IndexedSeq[A]] = new VectorBuilder[A]

  /** Presents a buffer that nobody changes any more as an immutable sequence. */
  @serializable
  class Impl[A](buf: mutable.ArrayBuffer[A]) extends IndexedSeq[A] {
    def length: Int = buf.length
    def apply(idx: Int): A = buf(idx)
  }
}
