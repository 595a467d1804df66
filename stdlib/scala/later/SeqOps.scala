package scala.later

import scala.annotation.later
import scala.collection.{Searching, SeqLike, TraversableView, immutable, mutable}
import scala.collection.generic.CanBuildFrom

/** The later methods of sequences, arrays and strings. */
@later class SeqOps[A, Repr](xs: SeqLike[A, Repr]) extends TraversableOps[A, Repr](xs) {
  final def lengthIs: SizeComparison = sizeIs
  final def lengthCompare(that: Traversable[Any]): Int = sizeCompare(that)

  final def appended[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = xs.:+[B, That](elem)(bf)
  final def prepended[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Repr, B, That]): That = xs.+:[B, That](elem)(bf)

  final def appendedAll[B >: A, That](suffix: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    concat[B, That](suffix)(bf)

  final def :++[B >: A, That](suffix: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    concat[B, That](suffix)(bf)

  final def prependedAll[B >: A, That](prefix: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    this.++:[B, That](prefix)(bf)

  final def patch[B >: A, That](from: Int, other: TraversableOnce[B], replaced: Int)(
      implicit bf: CanBuildFrom[Repr, B, That]): That =
    xs.patch[B, That](from, other.toList, replaced)(bf)

  final def startsWith(that: TraversableOnce[Any], offset: Int = 0): Boolean = xs.startsWith(that.toList, offset)
  final def endsWith(that: Iterable[Any]): Boolean = xs.endsWith(that.toList)
  final def segmentLength(p: A => Boolean): Int = xs.segmentLength(p, 0)
  final def findLast(p: A => Boolean): Option[A] = xs.reverseIterator.find(p)

  final def distinctBy[B](f: A => B): Repr = {
    val seen = new mutable.HashSet[B]
    def isNew(elem: A): Boolean = seen.add(f(elem))
    // The `filter` of a view would ask again at each traversal; its `groupBy` asks once.
    if (xs.isInstanceOf[TraversableView[_, _]]) xs.groupBy(isNew).getOrElse(true, xs.repr) else xs.filter(isNew)
  }

  final def permutations[That](implicit bf: CanBuildFrom[Repr, A, That]): Iterator[That] =
    new Permutations[A, That](new Multiset(xs), () => bf(xs.repr))

  final def combinations[That](n: Int)(implicit bf: CanBuildFrom[Repr, A, That]): Iterator[That] =
    if (n < 0 || xs.lengthCompare(n) < 0) Iterator.empty
    else new Combinations[A, That](new Multiset(xs), n, () => bf(xs.repr))

  /** Looks for `elem` in this sorted sequence, by bisection if it is indexed. */
  final def search[B >: A](elem: B)(implicit ord: Ordering[B]): Searching.SearchResult =
    search[B](elem, 0, xs.length)(ord)

  final def search[B >: A](elem: B, from: Int, to: Int)(implicit ord: Ordering[B]): Searching.SearchResult =
    Searching.within[B](xs, elem, from, to, ord)
}

@later class MutableSeqOps[A, Repr](xs: mutable.IndexedSeqLike[A, Repr]) {
  private def refilled(elems: Iterator[A]): Repr = {
    var i = 0
    while (elems.hasNext) { xs(i) = elems.next(); i += 1 }
    xs.repr
  }

  final def mapInPlace(f: A => A): Repr = refilled(xs.iterator.map(f))
  final def transform(f: A => A): Repr = mapInPlace(f)
  final def sortInPlace[B >: A]()(implicit ord: Ordering[B]): Repr = refilled(xs.toBuffer[A].sorted[B](ord).iterator)
  final def sortInPlaceWith(lt: (A, A) => Boolean): Repr = refilled(xs.toBuffer[A].sortWith(lt).iterator)

  final def sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): Repr =
    refilled(xs.toBuffer[A].sortBy(f)(ord).iterator)
}

@later final class StringOps(text: String) extends SeqOps[Char, String](augmentString(text)) {
  def toBooleanOption: Option[Boolean] =
    if (text.equalsIgnoreCase("true")) Some(true) else if (text.equalsIgnoreCase("false")) Some(false) else None

  def toByteOption: Option[Byte] = wholeWithin(Byte.MinValue, Byte.MaxValue).map(_.toByte)
  def toShortOption: Option[Short] = wholeWithin(Short.MinValue, Short.MaxValue).map(_.toShort)
  def toIntOption: Option[Int] = wholeWithin(Int.MinValue, Int.MaxValue).map(_.toInt)
  def toLongOption: Option[Long] = wholeWithin(Long.MinValue, Long.MaxValue)
  def toFloatOption: Option[Float] = parsed(java.lang.Float.parseFloat(text))
  def toDoubleOption: Option[Double] = parsed(java.lang.Double.parseDouble(text))

  private def parsed[N](number: => N): Option[N] = try Some(number) catch { case _: NumberFormatException => None }

  /** Looks at the digits first, since an exception costs far more than that. */
  private def wholeWithin(least: Long, greatest: Long): Option[Long] = {
    val start = if (text.startsWith("-") || text.startsWith("+")) 1 else 0
    var end = start
    while (end < text.length && java.lang.Character.isDigit(text.charAt(end))) end += 1
    if (end == start || end < text.length) None
    else parsed(java.lang.Long.parseLong(text)).filter(value => least <= value && value <= greatest)
  }

  /** Java's method, which the `lines` of Scala 2.8 hides. */
  def lines(): java.util.stream.Stream[String] = new java.io.BufferedReader(new java.io.StringReader(text)).lines()

  def map[B](f: Char => B): immutable.IndexedSeq[B] = Vector.tabulate(text.length)(i => f(text.charAt(i)))

  def r(groupNames: String*): scala.util.matching.Regex = new scala.util.matching.Regex(text, groupNames: _*)
  def replaceAllLiterally(literal: String, replacement: String): String = text.replace(literal, replacement)
}

@later final class CharSeqOps(chars: Seq[Char]) {
  def unwrap: String = chars.mkString
}

@later final class StreamOps[A](xs: Stream[A]) {
  def lazyAppendedAll[B >: A](rest: => TraversableOnce[B]): Stream[B] = xs.append[B](rest.toStream)
}
