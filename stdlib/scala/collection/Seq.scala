package scala.collection

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.{Builder, ListBuffer}

/** A collection whose elements have positions, counted from 0. */
trait Seq[+A] extends PartialFunction[Int, A] with Iterable[A]
    with GenericTraversableTemplate[A, Seq] with SeqLike[A, Seq[A]] {
  override def companion: GenericCompanion[Seq] = Seq
}

object Seq extends SeqFactory[Seq] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Seq[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Seq[A]] = new ListBuffer[A]

  @deprecated("use Seq(value)") def singleton[A](value: A): Seq[A] = value :: immutable.Nil
  @deprecated("use SeqView") type Projection[A] = SeqView[A, Coll]
}
