package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

trait Seq[A] extends Iterable[A] with scala.collection.Seq[A]
    with GenericTraversableTemplate[A, Seq] with SeqLike[A, Seq[A]] {
  override def companion: GenericCompanion[Seq] = Seq
  def update(idx: Int, elem: A): Unit
}

object Seq extends SeqFactory[Seq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Seq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Seq[A]] = new ArrayBuffer[A]
}
