package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A sequence that can grow and shrink at any position. */
trait Buffer[A] extends Seq[A] with GenericTraversableTemplate[A, Buffer] with BufferLike[A, Buffer[A]] {
  override def companion: GenericCompanion[Buffer] = Buffer
}

object Buffer extends SeqFactory[Buffer] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Buffer[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Buffer[A]] = new ArrayBuffer[A]
}
