package scala.later

import scala.annotation.later
import scala.collection.{LazyZip2, LinearSeqLike, TraversableLike, mutable}
import scala.collection.generic.CanBuildFrom

/** The later methods of every collection. Those that 2.8 has too take here any `TraversableOnce` as their argument. */
@later class TraversableOps[A, Repr](xs: TraversableLike[A, Repr]) extends OnceOps[A](xs) {
  protected final def built[B, That](elems: TraversableOnce[B], bf: CanBuildFrom[Repr, B, That]): That =
    (bf(xs.repr) ++= elems).result()

  /** Has the sign of `size - otherSize`, and looks at no more elements than it must. */
  def sizeCompare(otherSize: Int): Int = {
    val known = knownSize
    if (otherSize < 0) 1
    else if (known >= 0) java.lang.Integer.compare(known, otherSize)
    else {
      val rest = iterator
      var seen = 0
      while (seen < otherSize && rest.hasNext) { rest.next(); seen += 1 }
      if (seen < otherSize) -1 else if (rest.hasNext) 1 else 0
    }
  }

  def sizeCompare(that: Traversable[Any]): Int = {
    val ours = iterator
    val theirs = that.toIterator
    while (ours.hasNext && theirs.hasNext) { ours.next(); theirs.next() }
    java.lang.Boolean.compare(ours.hasNext, theirs.hasNext)
  }

  final def sizeIs: SizeComparison = new SizeComparison(this)

  final def concat[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    xs.++[B, That](that)(bf)

  final def ++:[B >: A, That](prefix: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    (bf(xs.repr) ++= prefix ++= xs).result()

  final def flatMap[B, That](f: A => TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    xs.flatMap[B, That](elem => f(elem).toTraversable)(bf)

  final def flatten[B, That](implicit inner: A => TraversableOnce[B], bf: CanBuildFrom[Repr, B, That]): That =
    flatMap[B, That](inner)(bf)

  final def zip[B, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, (A, B), That]): That =
    built(iterator.zip(that.toIterator), bf)

  final def lazyZip[B](that: Iterable[B]): LazyZip2[A, B, Repr] = new LazyZip2(xs, that)
  final def sameElements(that: TraversableOnce[Any]): Boolean = iterator.sameElements(that.toIterator)

  final def scan[B >: A, That](z: B)(op: (B, B) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That =
    xs.scanLeft[B, That](z)(op)(bf)

  /** Goes through `filter`, so that a lazy collection stays lazy. */
  final def tapEach[U](f: A => U): Repr = xs.filter { elem => f(elem); true }

  final def groupMap[K, B, That](key: A => K)(f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): Map[K, That] = {
    val groups = new mutable.HashMap[K, mutable.Builder[B, That]]
    xs.foreach { elem => groups.getOrElseUpdate(key(elem), bf(xs.repr)) += f(elem) }
    groups.iterator.map(group => (group._1, group._2.result())).toMap
  }

  final def groupMapReduce[K, B](key: A => K)(f: A => B)(reduce: (B, B) => B): Map[K, B] = {
    val totals = new mutable.HashMap[K, Total[B]]
    xs.foreach { elem =>
      val group = key(elem)
      val value = f(elem)
      val total = totals.getOrElse(group, null)
      if (total eq null) totals(group) = new Total(value) else total.value = reduce(total.value, value)
    }
    totals.iterator.map(group => (group._1, group._2.value)).toMap
  }

  final def partitionMap[L, R, Lefts, Rights](f: A => Either[L, R])(
      implicit bf1: CanBuildFrom[Repr, L, Lefts], bf2: CanBuildFrom[Repr, R, Rights]): (Lefts, Rights) = {
    val lefts = bf1(xs.repr)
    val rights = bf2(xs.repr)
    xs.foreach { elem => f(elem).fold[Any](lefts += _, rights += _) }
    (lefts.result(), rights.result())
  }

  final def unzip3[A1, A2, A3, C1, C2, C3](implicit asTriple: A <:< (A1, A2, A3), bf1: CanBuildFrom[Repr, A1, C1],
      bf2: CanBuildFrom[Repr, A2, C2], bf3: CanBuildFrom[Repr, A3, C3]): (C1, C2, C3) = {
    val triples = iterator.map(asTriple).toList
    def column[B, C](pick: ((A1, A2, A3)) => B, bf: CanBuildFrom[Repr, B, C]): C = built(triples.iterator.map(pick), bf)
    (column(_._1, bf1), column(_._2, bf2), column(_._3, bf3))
  }

  final def tails: Iterator[Repr] =
    if (xs.isInstanceOf[LinearSeqLike[_, _]]) {
      def after(cell: Repr): Option[(Repr, Repr)] = {
        val list = cell.asInstanceOf[TraversableLike[A, Repr]]
        if (list.isEmpty) None else Some((list.tail, list.tail))
      }
      Iterator.single(xs.repr) ++ Iterator.unfold(xs.repr)(after)
    } else Iterator.tabulate(xs.size + 1)(dropped => xs.drop(dropped))

  final def inits: Iterator[Repr] = Iterator.range(xs.size, -1, -1).map(kept => xs.take(kept))
}

private final class Total[B](var value: B)

/** Compares the size of a collection with a number, without counting beyond that number. */
@later final class SizeComparison(xs: TraversableOps[_, _]) {
  def <(size: Int): Boolean = xs.sizeCompare(size) < 0
  def <=(size: Int): Boolean = xs.sizeCompare(size) <= 0
  def ==(size: Int): Boolean = xs.sizeCompare(size) == 0
  def !=(size: Int): Boolean = xs.sizeCompare(size) != 0
  def >=(size: Int): Boolean = xs.sizeCompare(size) >= 0
  def >(size: Int): Boolean = xs.sizeCompare(size) > 0
}

/** The guard of a `for` expression whose next generator is an iterator. */
@later final class GuardOps[A, Repr](guarded: scala.collection.generic.FilterMonadic[A, Repr]) {
  def flatMap[B, That](f: A => TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That =
    guarded.flatMap[B, That](elem => f(elem).toTraversable)(bf)
}
