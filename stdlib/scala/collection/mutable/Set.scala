package scala.collection
package mutable

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, Growable, MutableSetFactory, Shrinkable}
import script.{Include, Message, Remove, Reset, Script, Scriptable}

trait Set[A] extends Iterable[A] with scala.collection.Set[A] with GenericSetTemplate[A, Set] with SetLike[A, Set[A]] {
  override def companion: GenericCompanion[Set] = Set
}

object Set extends MutableSetFactory[Set] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Set[A]] = setCanBuildFrom[A]
  override def empty[A]: Set[A] = new HashSet[A]
}

/** The operations of a mutable set, in terms of `+=` and `-=`. Those without `=` work on a copy. */
trait SetLike[A, +This <: SetLike[A, This] with Set[A]] extends scala.collection.SetLike[A, This] with Scriptable[A]
    with Builder[A, This] with Growable[A] with Shrinkable[A] with Cloneable[Set[A]] {
  def +=(elem: A): this.type
  def -=(elem: A): this.type

  override protected[this] def newBuilder: Builder[A, This] = empty
  def result(): This = repr

  /** Says whether the element is new. */
  def add(elem: A): Boolean = !contains(elem) && { this += elem; true }

  /** Says whether the element was there. */
  def remove(elem: A): Boolean = contains(elem) && { this -= elem; true }

  def update(elem: A, included: Boolean): Unit = if (included) this += elem else this -= elem
  def retain(p: A => Boolean): Unit = this --= toList.filterNot(p)
  def clear(): Unit = this --= toList
  override def clone(): This = empty ++= this

  override def +(elem: A): This = clone() += elem
  override def +(elem1: A, elem2: A, elems: A*): This = clone().+=(elem1, elem2, elems: _*)
  override def ++(xs: TraversableOnce[A]): This = clone() ++= xs
  override def -(elem: A): This = clone() -= elem
  override def -(elem1: A, elem2: A, elems: A*): This = clone().-=(elem1, elem2, elems: _*)
  override def --(xs: TraversableOnce[A]): This = clone() --= xs

  def <<(cmd: Message[A]): Unit = cmd match {
    case Include(_, elem) => this += elem
    case Remove(_, elem) => this -= elem
    case Reset() => clear()
    case script: Script[_] => script.foreach(step => this << step.asInstanceOf[Message[A]])
    case _ => Fail.unsupported("message " + cmd + " not understood")
  }
}
