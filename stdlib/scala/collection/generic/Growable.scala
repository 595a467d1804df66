package scala.collection
package generic

/** Something that takes in elements in place. */
trait Growable[-A] {
  def +=(elem: A): this.type
  def clear(): Unit

  def +=(elem1: A, elem2: A, elems: A*): this.type = {
    this += elem1
    this += elem2
    this ++= elems
  }

  def ++=(xs: TraversableOnce[A]): this.type = {
    xs.foreach { elem => this += elem }
    this
  }
}

/** Something that gives up elements in place. */
trait Shrinkable[-A] {
  def -=(elem: A): this.type

  def -=(elem1: A, elem2: A, elems: A*): this.type = {
    this -= elem1
    this -= elem2
    this --= elems
  }

  def --=(xs: TraversableOnce[A]): this.type = {
    (if (xs eq this) xs.toList else xs).foreach { elem => this -= elem }
    this
  }
}
