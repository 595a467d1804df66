package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A chain of mutable cells that also know their predecessors. That of the first is null. */
trait DoubleLinkedListLike[A, This <: Seq[A] with DoubleLinkedListLike[A, This]] extends LinkedListLike[A, This] {
  var prev: This = _

  override private[mutable] def linkTo(that: This): Unit = {
    next = that
    that.prev = repr
  }

  /** Adds `that` at the end, not after this cell, as in Scala 2.8. */
  override def insert(that: This): Unit = if (isEmpty) super.insert(that) else append(that)

  /** Takes this cell out from between its neighbours. */
  def remove(): Unit = if (!isEmpty) {
    if (prev eq null) next.prev = prev else prev.linkTo(next)
  }
}

@serializable
class DoubleLinkedList[A]() extends LinearSeq[A]
    with GenericTraversableTemplate[A, DoubleLinkedList] with DoubleLinkedListLike[A, DoubleLinkedList[A]] {
  next = this

  def this(elem: A, next: DoubleLinkedList[A]) = {
    this()
    if (next ne null) { this.elem = elem; linkTo(next) }
  }

  override def companion: GenericCompanion[DoubleLinkedList] = DoubleLinkedList
}

object DoubleLinkedList extends SeqFactory[DoubleLinkedList] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, DoubleLinkedList[A]] = sameKindCanBuildFrom[A]

  def newBuilder[A]: Builder[A, DoubleLinkedList[A]] =
    new ArrayBuffer[A].mapResult(_.foldRight(new DoubleLinkedList[A])((elem, rest) => new DoubleLinkedList(elem, rest)))
}
