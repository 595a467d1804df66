package scala.later

import scala.annotation.later
import scala.collection.{Fail, SeqLike}
import scala.collection.generic.{CanBuildFrom, FilterMonadic, GenericTraversableTemplate}

// Methods of 2.8 again, with the result types of later versions. These name the element type, so an expected type
// reaches the function: `val longs: List[Long] = ints.map(_ + 1)`.

@later final class GenericOps[A, CC[X] <: Traversable[X]](xs: GenericTraversableTemplate[A, CC]) {
  private def elems: Traversable[A] = xs.asInstanceOf[Traversable[A]]

  def map[B](f: A => B): CC[B] = (xs.genericBuilder[B] ++= elems.toIterator.map(f)).result()
  def collect[B](pf: PartialFunction[A, B]): CC[B] = (xs.genericBuilder[B] ++= elems.toIterator.collect(pf)).result()
  def empty: CC[A] = xs.companion.empty[A]
}

@later class ShapedGuardOps[A, CC[_]](xs: FilterMonadic[A, CC[A]]) {
  type Builds[B] = CanBuildFrom[CC[A], B, CC[B]]

  final def map[B](f: A => B)(implicit bf: Builds[B]): CC[B] = xs.map(f)(bf)

  final def flatMap[B](f: A => TraversableOnce[B])(implicit bf: Builds[B]): CC[B] =
    xs.flatMap[B, CC[B]](elem => f(elem).toTraversable)(bf)
}

@later final class ShapedSeqOps[A, CC[_]](xs: SeqLike[A, CC[A]]) extends ShapedGuardOps[A, CC](xs) {
  def ++[B >: A](suffix: TraversableOnce[B])(implicit bf: Builds[B]): CC[B] = xs.++[B, CC[B]](suffix)(bf)
  def :+[B >: A](elem: B)(implicit bf: Builds[B]): CC[B] = xs.:+[B, CC[B]](elem)(bf)
  def +:[B >: A](elem: B)(implicit bf: Builds[B]): CC[B] = xs.+:[B, CC[B]](elem)(bf)
  def appended[B >: A](elem: B)(implicit bf: Builds[B]): CC[B] = xs.:+[B, CC[B]](elem)(bf)
  def prepended[B >: A](elem: B)(implicit bf: Builds[B]): CC[B] = xs.+:[B, CC[B]](elem)(bf)
  def updated[B >: A](index: Int, elem: B)(implicit bf: Builds[B]): CC[B] = xs.updated[B, CC[B]](index, elem)(bf)
  def padTo[B >: A](len: Int, elem: B)(implicit bf: Builds[B]): CC[B] = xs.padTo[B, CC[B]](len, elem)(bf)

  def patch[B >: A](from: Int, other: TraversableOnce[B], replaced: Int)(implicit bf: Builds[B]): CC[B] =
    xs.patch[B, CC[B]](from, other.toList, replaced)(bf)
}

@later final class ArrayShapeOps[A](xs: Array[A]) extends ArrayUnzip[A](xs) {
  def map[B](f: A => B)(implicit m: ClassManifest[B]): Array[B] = Array.tabulate(xs.length)(i => f(xs(i)))

  def updated(index: Int, elem: A): Array[A] = { val copy = xs.clone(); copy(index) = elem; copy }
  def :+(elem: A): Array[A] = padTo(xs.length + 1, elem)
  def +:(elem: A): Array[A] = xs.+:(elem)(Array.canBuildFrom(elementManifest))
  def padTo(len: Int, elem: A): Array[A] = xs.padTo(len, elem)(Array.canBuildFrom(elementManifest))
  private def elementManifest: ClassManifest[A] = genericWrapArray(xs).elemManifest
}

@later sealed class ArrayUnzip[A](xs: Array[A]) {
  final def unzip[A1, A2](implicit asPair: A => (A1, A2), m1: ClassManifest[A1],
      m2: ClassManifest[A2]): (Array[A1], Array[A2]) =
    (Array.tabulate(xs.length)(i => asPair(xs(i))._1)(m1), Array.tabulate(xs.length)(i => asPair(xs(i))._2)(m2))
}

@later final class RangeOps(range: Range) {
  def tail: Range = if (range.isEmpty) Fail.noElement("tail of empty Range") else range.drop(1)
}

@later final class StringBuilderOps(text: StringBuilder) {
  private def edited(edit: String => String): StringBuilder = new StringBuilder(edit(text.toString))

  def tail: StringBuilder = edited(_.tail)
  def init: StringBuilder = edited(_.init)
  def take(n: Int): StringBuilder = edited(_.take(n))
  def drop(n: Int): StringBuilder = edited(_.drop(n))
  def takeRight(n: Int): StringBuilder = edited(_.takeRight(n))
  def dropRight(n: Int): StringBuilder = edited(_.dropRight(n))
  def slice(from: Int, until: Int): StringBuilder = edited(_.slice(from, until))
  def filter(p: Char => Boolean): StringBuilder = edited(_.filter(p))
  def takeWhile(p: Char => Boolean): StringBuilder = edited(_.takeWhile(p))
  def dropWhile(p: Char => Boolean): StringBuilder = edited(_.dropWhile(p))
}

@later final class OptionOps[A](protected val option: Option[A]) extends OnceOps[A](option.toList) with OptionShapes[A]

@later sealed trait OptionShapes[A] {
  protected def option: Option[A]

  def filterNot(p: A => Boolean): Option[A] = option.filter(value => !p(value))
  def flatten[B](implicit ev: A <:< Option[B]): Option[B] = option.flatMap(ev)
  def zip[B](that: Option[B]): Option[(A, B)] = option.flatMap(a => that.map(b => (a, b)))
  def unzip[A1, A2](implicit ev: A <:< (A1, A2)): (Option[A1], Option[A2]) =
    (option.map(ev(_)._1), option.map(ev(_)._2))

  def unzip3[A1, A2, A3](implicit ev: A <:< (A1, A2, A3)): (Option[A1], Option[A2], Option[A3]) =
    (option.map(ev(_)._1), option.map(ev(_)._2), option.map(ev(_)._3))
}
