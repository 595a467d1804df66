package scala

import scala.annotation.later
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

  /** The name of a component: that of the parameter, for a case class. */
  @later def productElementName(n: Int): String =
    if (n >= 0 && n < productArity) "" else throw new IndexOutOfBoundsException(n.toString)

  @later def productElementNames: Iterator[String] = Iterator.range(0, productArity).map(productElementName)

  @deprecated("use productIterator")
  def productElements: Iterator[Any] = productIterator
}

/** A box around one value. */
case class Cell[+T](elem: T)
