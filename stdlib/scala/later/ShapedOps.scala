package scala.later

import scala.annotation.later
import scala.collection.generic.GenericTraversableTemplate

// Methods of 2.8 again, with the result types of later versions. These name the element type, so an expected type
// reaches the function: `val longs: List[Long] = ints.map(_ + 1)`.

@later final class GenericOps[A, CC[X] <: Traversable[X]](xs: GenericTraversableTemplate[A, CC]) {
  private def elems: Traversable[A] = xs.asInstanceOf[Traversable[A]]

  def map[B](f: A => B): CC[B] = (xs.genericBuilder[B] ++= elems.toIterator.map(f)).result()
  def collect[B](pf: PartialFunction[A, B]): CC[B] = (xs.genericBuilder[B] ++= elems.toIterator.collect(pf)).result()
  def empty: CC[A] = xs.companion.empty[A]
}

@later final class ArrayShapeOps[A](xs: Array[A]) {
  def map[B](f: A => B)(implicit m: ClassManifest[B]): Array[B] = Array.tabulate(xs.length)(i => f(xs(i)))
}

@later final class OptionOps[A](option: Option[A]) extends OnceOps[A](option.toList) {
  def filterNot(p: A => Boolean): Option[A] = option.filter(value => !p(value))
  def flatten[B](implicit ev: A <:< Option[B]): Option[B] = option.flatMap(ev)
  def zip[B](that: Option[B]): Option[(A, B)] = option.flatMap(a => that.map(b => (a, b)))
  def unzip[A1, A2](implicit ev: A <:< (A1, A2)): (Option[A1], Option[A2]) =
    (option.map(ev(_)._1), option.map(ev(_)._2))
}
