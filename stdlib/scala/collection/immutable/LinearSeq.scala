package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.{Builder, ListBuffer}

trait LinearSeq[+A] extends Seq[A] with scala.collection.LinearSeq[A]
    with GenericTraversableTemplate[A, LinearSeq] with LinearSeqLike[A, LinearSeq[A]] {
  override def companion: GenericCompanion[LinearSeq] = LinearSeq
}

object LinearSeq extends SeqFactory[LinearSeq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, LinearSeq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, LinearSeq[A]] = new ListBuffer[A]
}
