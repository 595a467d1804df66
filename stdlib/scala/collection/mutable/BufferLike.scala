package scala.collection
package mutable

import generic.{Growable, Shrinkable, Subtractable}
import script.{End, Include, Index, Message, NoLo, Remove, Reset, Script, Scriptable, Start, Update}

/** The operations of a buffer, in terms of a few that add and remove elements. */
trait BufferLike[A, +This <: BufferLike[A, This] with Buffer[A]] extends Growable[A] with Shrinkable[A]
    with Scriptable[A] with Subtractable[A, This] with Cloneable[This] with SeqLike[A, This] {
  def apply(n: Int): A
  def update(n: Int, newelem: A): Unit
  def length: Int
  def +=(elem: A): this.type
  def +=:(elem: A): this.type
  def clear(): Unit
  def insertAll(n: Int, elems: scala.collection.Traversable[A]): Unit
  def remove(n: Int): A

  def remove(n: Int, count: Int): Unit = {
    var owed = count
    while (owed > 0) { remove(n); owed -= 1 }
  }

  /** Removes the first occurrence, if there is one. */
  def -=(x: A): this.type = {
    val index = indexOf(x)
    if (index >= 0) remove(index)
    this
  }

  def ++=:(xs: TraversableOnce[A]): this.type = { insertAll(0, xs.toList); this }
  def append(elems: A*): Unit = appendAll(elems)
  def appendAll(xs: TraversableOnce[A]): Unit = this ++= xs
  def prepend(elems: A*): Unit = prependAll(elems)
  def prependAll(xs: TraversableOnce[A]): Unit = this.++=:(xs)
  def insert(n: Int, elems: A*): Unit = insertAll(n, elems)
  def trimStart(n: Int): Unit = remove(0, n)
  def trimEnd(n: Int): Unit = remove(Bounds.max(length - n, 0), n)

  def <<(cmd: Message[A]): Unit = cmd match {
    case Include(Start, elem) => prepend(elem)
    case Include(End | NoLo, elem) => append(elem)
    case Include(Index(n), elem) => insert(n, elem)
    case Update(location, elem) if location != NoLo => update(indexAt(location), elem)
    case Remove(NoLo, elem) => this -= elem
    case Remove(location, elem) => if (apply(indexAt(location)) == elem) remove(indexAt(location))
    case Reset() => clear()
    case script: Script[_] => script.foreach(step => this << step.asInstanceOf[Message[A]])
    case _ => Fail.unsupported("message " + cmd + " not understood")
  }

  private def indexAt(location: script.Location): Int = location match {
    case Index(n) => n
    case End => length - 1
    case _ => 0
  }

  override def stringPrefix: String = "Buffer"
  def readOnly: scala.collection.Seq[A] = toSeq
  override def clone(): This = (newBuilder ++= this).result()

  def ++(xs: TraversableOnce[A]): This = clone() ++= xs
  override def -(elem: A): This = clone() -= elem
  override def -(elem1: A, elem2: A, elems: A*): This = clone().-=(elem1, elem2, elems: _*)
  override def --(xs: TraversableOnce[A]): This = clone() --= xs

  @deprecated("use ++= with a slice")
  def ++=(src: Array[A], start: Int, len: Int): Unit = this ++= Iterator.tabulate(len)(i => src(start + i))

  @deprecated("use ++=:") final def ++:(xs: scala.collection.Traversable[A]): This = { prependAll(xs); repr }
  @deprecated("use +=:") final def +:(elem: A): This = { this.+=:(elem); repr }
  @deprecated("use +=") def +(elem: A): This = { this += elem; repr }
  @deprecated("use +=") def +(elem1: A, elem2: A, elems: A*): This = { this.+=(elem1, elem2, elems: _*); repr }
}
