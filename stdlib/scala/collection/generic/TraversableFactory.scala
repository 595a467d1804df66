package scala.collection
package generic

import mutable.Builder

/** The ways to make a collection of kind `CC`. */
abstract class TraversableFactory[CC[X] <: Traversable[X] with GenericTraversableTemplate[X, CC]]
    extends GenericCompanion[CC] { factory =>

  /** Asks the receiver for its builder, so that the result has the receiver's dynamic kind. */
  class GenericCanBuildFrom[A] extends CanBuildFrom[CC[_], A, CC[A]] {
    def apply(from: Coll): Builder[A, CC[A]] = from.genericBuilder[A]
    def apply(): Builder[A, CC[A]] = newBuilder[A]
  }

  private[this] val sameKind = new SameKind(factory)

  /** Works like a `GenericCanBuildFrom`, without allocating one for each operation. */
  private[collection] final def sameKindCanBuildFrom[A]: CanBuildFrom[Coll, A, CC[A]] =
    sameKind.asInstanceOf[CanBuildFrom[Coll, A, CC[A]]]

  def concat[A](xss: Traversable[A]*): CC[A] = xss.foldLeft(newBuilder[A])(_ ++= _).result()

  def fill[A](n: Int)(elem: => A): CC[A] = tabulate(n)(_ => elem)
  def fill[A](n1: Int, n2: Int)(elem: => A): CC[CC[A]] = fill(n1)(fill(n2)(elem))
  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): CC[CC[CC[A]]] = fill(n1)(fill(n2, n3)(elem))
  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => A): CC[CC[CC[CC[A]]]] = fill(n1)(fill(n2, n3, n4)(elem))

  def fill[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => A): CC[CC[CC[CC[CC[A]]]]] =
    fill(n1)(fill(n2, n3, n4, n5)(elem))

  def tabulate[A](n: Int)(f: Int => A): CC[A] = {
    val out = newBuilder[A]
    out.sizeHint(n)
    var index = 0
    while (index < n) { out += f(index); index += 1 }
    out.result()
  }

  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): CC[CC[A]] =
    tabulate(n1)(a => tabulate(n2)(b => f(a, b)))

  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): CC[CC[CC[A]]] =
    tabulate(n1)(a => tabulate(n2, n3)((b, c) => f(a, b, c)))

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int)(f: (Int, Int, Int, Int) => A): CC[CC[CC[CC[A]]]] =
    tabulate(n1)(a => tabulate(n2, n3, n4)((b, c, d) => f(a, b, c, d)))

  def tabulate[A](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(
      f: (Int, Int, Int, Int, Int) => A): CC[CC[CC[CC[CC[A]]]]] =
    tabulate(n1)(a => tabulate(n2, n3, n4, n5)((b, c, d, e) => f(a, b, c, d, e)))

  def range(start: Int, end: Int): CC[Int] = range(start, end, 1)
  def range(start: Int, end: Int, step: Int): CC[Int] = (newBuilder[Int] ++= Iterator.range(start, end, step)).result()

  def iterate[A](start: A, len: Int)(f: A => A): CC[A] = {
    val values = Iterator.iterate(start)(f)
    fill(len)(values.next())
  }
}

abstract class SeqFactory[CC[X] <: Seq[X] with GenericTraversableTemplate[X, CC]] extends TraversableFactory[CC] {
  def unapplySeq[A](x: CC[A]): Some[CC[A]] = Some(x)
}
