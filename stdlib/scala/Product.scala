package scala

import scala.collection.AbstractIterator

/** Lets a subclass refuse to equal instances of its superclass, which keeps `equals` symmetric. */
trait Equals {
  def canEqual(that: Any): Boolean
  def equals(that: Any): Boolean
}

/** A value made of numbered components. Every case class is one. */
trait Product extends Equals {
  def productElement(n: Int): Any
  def productArity: Int
  def productPrefix: String = ""

  def productIterator: Iterator[Any] = new AbstractIterator[Any] {
    private[this] var taken = 0
    def hasNext: Boolean = taken < productArity
    def next(): Any = {
      taken += 1
      productElement(taken - 1)
    }
  }

  @deprecated("use productIterator")
  def productElements: Iterator[Any] = productIterator
}

/** A box around one value. */
case class Cell[+T](elem: T)
