package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}

/** A chain of mutable cells. It ends in an empty cell, which is its own `next`. */
trait LinkedListLike[A, This <: Seq[A] with LinkedListLike[A, This]] extends SeqLike[A, This] {
  var elem: A = _
  var next: This = _

  override def isEmpty: Boolean = next eq this
  override def length: Int = iterator.size
  override def head: A = if (isEmpty) Fail.noElement() else elem
  override def tail: This = if (isEmpty) Fail.argument("requirement failed: tail of empty list") else next

  override def iterator: Iterator[A] = Iterator.iterate(repr)(_.next).takeWhile(!_.isEmpty).map(_.elem)

  override def drop(n: Int): This = {
    var cell = repr
    var skip = n
    while (skip > 0 && !cell.isEmpty) { cell = cell.next; skip -= 1 }
    cell
  }

  private def cellAt(n: Int): This = {
    val cell = drop(n)
    if (n < 0 || cell.isEmpty) Fail.index(n) else cell
  }

  override def apply(n: Int): A = cellAt(n).elem
  def update(n: Int, x: A): Unit = cellAt(n).elem = x
  def get(n: Int): Option[A] = if (n < 0) None else drop(n).headOption

  /** Makes `that` the successor of this cell. */
  private[mutable] def linkTo(that: This): Unit = next = that

  /** Links the last cell to `that`. An empty list cannot change, so use the result. */
  def append(that: This): This =
    if (isEmpty) that
    else {
      var cell = repr
      while (!cell.next.isEmpty) cell = cell.next
      cell.linkTo(that)
      repr
    }

  /** Splices `that` in after this cell. */
  def insert(that: This): Unit =
    if (isEmpty) Fail.argument("requirement failed: insert into empty list") else linkTo(that.append(next))
}

@serializable
class LinkedList[A]() extends LinearSeq[A]
    with GenericTraversableTemplate[A, LinkedList] with LinkedListLike[A, LinkedList[A]] {
  next = this

  def this(elem: A, next: LinkedList[A]) = {
    this()
    if (next ne null) { this.elem = elem; linkTo(next) }
  }

  override def companion: GenericCompanion[LinkedList] = LinkedList
}

object LinkedList extends SeqFactory[LinkedList] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, LinkedList[A]] = sameKindCanBuildFrom[A]
  override def empty[A]: LinkedList[A] = new LinkedList[A]

  def newBuilder[A]: Builder[A, LinkedList[A]] =
    new ArrayBuffer[A].mapResult(_.foldRight(empty[A])((elem, rest) => new LinkedList(elem, rest)))
}
