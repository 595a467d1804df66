package scala.collection
package script

import mutable.ArrayBuffer

/** A collection that can carry out messages. */
trait Scriptable[A] {
  def <<(cmd: Message[A]): Unit
}

/** A change to a collection, as a value. */
trait Message[+A]

/** Adds an element. */
case class Include[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

/** Takes out an element, if it is at that place. */
case class Remove[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

/** Puts an element in the place of another. */
case class Update[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

/** Takes out all elements. */
case class Reset[+A]() extends Message[A]

/** Several changes, to be made in order. */
class Script[A] extends ArrayBuffer[Message[A]] with Message[A] {
  override def toString(): String =
    iterator.zipWithIndex.map(step => "[" + (step._2 + 1) + "] " + step._1).mkString("Script(", ", ", ")")
}
