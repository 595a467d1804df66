package scala.collection
package immutable

import scala.annotation.later
import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.{ArrayBuffer, Builder}

/** An immutable sequence in an array, which either a wrapper or a finished buffer holds. */
@later @serializable
final class ArraySeq[+A] private (elems: scala.collection.IndexedSeq[A]) extends IndexedSeq[A]
    with GenericTraversableTemplate[A, ArraySeq] with IndexedSeqOptimized[A, ArraySeq[A]] {
  override def companion: GenericCompanion[ArraySeq] = ArraySeq
  def length: Int = elems.length
  def apply(idx: Int): A = elems(idx)
  override def stringPrefix: String = "ArraySeq"
}

@later object ArraySeq extends SeqFactory[ArraySeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ArraySeq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, ArraySeq[A]] = new ArrayBuffer[A].mapResult(elems => new ArraySeq[A](elems))

  /** Copies nothing, so the array must not change afterwards. */
  def unsafeWrapArray[A](array: Array[A]): ArraySeq[A] = new ArraySeq[A](mutable.WrappedArray.make[A](array))
}
