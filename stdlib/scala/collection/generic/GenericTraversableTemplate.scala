package scala.collection
package generic

import scala.annotation.unchecked.uncheckedVariance
import mutable.{ArrayBuffer, Builder}

trait HasNewBuilder[+A, +Repr] {
  protected[this] def newBuilder: Builder[A, Repr]
}

/** A collection of a kind `CC` that can hold elements of any type. */
trait GenericTraversableTemplate[+A, +CC[X] <: Traversable[X]] extends HasNewBuilder[A, CC[A] @uncheckedVariance] {
  def foreach[U](f: A => U): Unit
  def head: A
  def isEmpty: Boolean
  def companion: GenericCompanion[CC]

  protected[this] def newBuilder: Builder[A, CC[A]] = companion.newBuilder[A]
  def genericBuilder[B]: Builder[B, CC[B]] = companion.newBuilder[B]

  def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2]) = {
    val lefts = genericBuilder[A1]
    val rights = genericBuilder[A2]
    foreach { elem =>
      val pair = asPair(elem)
      lefts += pair._1
      rights += pair._2
    }
    (lefts.result(), rights.result())
  }

  def flatten[B](implicit asTraversable: A => Traversable[B]): CC[B] = {
    val out = genericBuilder[B]
    foreach { elem => out ++= asTraversable(elem) }
    out.result()
  }

  /** The first row decides how many columns there are. */
  def transpose[B](implicit asTraversable: A => Traversable[B]): CC[CC[B] @uncheckedVariance] = {
    val columns = new ArrayBuffer[Builder[B, CC[B]]]
    if (!isEmpty) asTraversable(head).foreach { _ => columns += genericBuilder[B] }
    foreach { row => asTraversable(row).foldLeft(0) { (column, cell) => columns(column) += cell; column + 1 } }
    val out = genericBuilder[CC[B]]
    columns.foreach { column => out += column.result() }
    out.result()
  }
}

trait GenericSetTemplate[A, +CC[X] <: Set[X]] extends GenericTraversableTemplate[A, CC] {
  def empty: CC[A] = companion.empty[A]
}
