package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A sequence of fixed length that, unlike an array, needs no manifest: it boxes its elements. */
@serializable
class ArraySeq[A](override val length: Int) extends IndexedSeq[A]
    with GenericTraversableTemplate[A, ArraySeq] with IndexedSeqOptimized[A, ArraySeq[A]] {
  val array: Array[AnyRef] = new Array[AnyRef](length)

  override def companion: GenericCompanion[ArraySeq] = ArraySeq
  def apply(idx: Int): A = if (idx < length) array(idx).asInstanceOf[A] else Fail.index(idx)
  def update(idx: Int, elem: A): Unit = if (idx < length) array(idx) = elem.asInstanceOf[AnyRef] else Fail.index(idx)
}

object ArraySeq extends SeqFactory[ArraySeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, ArraySeq[A]] = sameKindCanBuildFrom[A]

  def newBuilder[A]: Builder[A, ArraySeq[A]] = new ArrayBuffer[A].mapResult { buffer =>
    val seq = new ArraySeq[A](buffer.length)
    buffer.copyToArray(seq.array.asInstanceOf[Array[Any]])
    seq
  }
}
