package scala.collection
package generic

import mutable.Builder

/** The companion object of a kind of collection. */
abstract class GenericCompanion[+CC[X] <: Traversable[X]] {
  type Coll = CC[_]

  def newBuilder[A]: Builder[A, CC[A]]
  def empty[A]: CC[A] = newBuilder[A].result()

  def apply[A](elems: A*): CC[A] = {
    val out = newBuilder[A]
    out.sizeHint(elems, 0)
    (out ++= elems).result()
  }
}
