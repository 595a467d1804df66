package scala.collection
package script

import mutable.ArrayBuffer

/** A collection that can carry out messages. */
trait Scriptable[A] {
  def <<(cmd: Message[A]): Unit
}

/** Where in a collection a change happens. */
sealed abstract class Location
case object Start extends Location
case object End extends Location
case object NoLo extends Location
case class Index(n: Int) extends Location

/** A change to a collection, as a value. */
trait Message[+A]

case class Include[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

case class Update[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

case class Remove[+A](location: Location, elem: A) extends Message[A] {
  def this(elem: A) = this(NoLo, elem)
}

case class Reset[+A]() extends Message[A]

/** Several changes, to be made in order. */
class Script[A] extends ArrayBuffer[Message[A]] with Message[A] {
  override def toString(): String =
    iterator.zipWithIndex.map(step => "[" + (step._2 + 1) + "] " + step._1).mkString("Script(", ", ", ")")
}
