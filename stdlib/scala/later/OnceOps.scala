package scala.later

import scala.annotation.later
import scala.collection.{Factory, Fail, IndexedSeqLike, immutable, mutable}

/** The later methods of anything that can be traversed once. */
@later class OnceOps[A](xs: TraversableOnce[A]) {
  final def iterator: Iterator[A] = xs.toIterator

  /** The size if that is known without a traversal, or else -1. */
  final def knownSize: Int = xs match {
    case _: IndexedSeqLike[_, _] | _: scala.collection.Set[_] | _: scala.collection.Map[_, _] => xs.size
    case _: mutable.Buffer[_] | Nil => xs.size
    case _ => -1
  }

  final def fold[B >: A](z: B)(op: (B, B) => B): B = xs.foldLeft(z)(op)
  final def reduce[B >: A](op: (B, B) => B): B = xs.reduceLeft[B](op)
  final def reduceOption[B >: A](op: (B, B) => B): Option[B] = xs.reduceLeftOption[B](op)
  final def aggregate[B](z: => B)(seqop: (B, A) => B, combop: (B, B) => B): B = xs.foldLeft(z)(seqop)

  final def minOption[B >: A](implicit ord: Ordering[B]): Option[A] = if (xs.isEmpty) None else Some(xs.min[B](ord))
  final def maxOption[B >: A](implicit ord: Ordering[B]): Option[A] = if (xs.isEmpty) None else Some(xs.max[B](ord))
  final def minByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A] = firstBest(f)(ord.lt(_, _))
  final def maxByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A] = firstBest(f)(ord.gt(_, _))

  final def minBy[B](f: A => B)(implicit ord: Ordering[B]): A =
    minByOption(f)(ord).getOrElse(Fail.unsupported("empty.minBy"))

  final def maxBy[B](f: A => B)(implicit ord: Ordering[B]): A =
    maxByOption(f)(ord).getOrElse(Fail.unsupported("empty.maxBy"))

  private def firstBest[B](score: A => B)(beats: (B, B) => Boolean): Option[A] = {
    var leader = null.asInstanceOf[A]
    var record = null.asInstanceOf[B]
    var started = false
    xs.foreach { elem =>
      val attempt = score(elem)
      if (!started || beats(attempt, record)) { leader = elem; record = attempt; started = true }
    }
    if (started) Some(leader) else None
  }

  final def collectFirst[B](pf: PartialFunction[A, B]): Option[B] = xs.find(elem => pf.isDefinedAt(elem)).map(pf)

  final def corresponds[B](that: TraversableOnce[B])(p: (A, B) => Boolean): Boolean = {
    val others = that.toIterator
    xs.forall(elem => others.hasNext && p(elem, others.next())) && !others.hasNext
  }

  final def to[C](factory: Factory[A, C]): C = factory.fromSpecific(xs)

  final def toVector: Vector[A] = xs match {
    case vector: Vector[_] => vector.asInstanceOf[Vector[A]]
    case _ => (new immutable.VectorBuilder[A] ++= xs).result()
  }
}

@later final class SinglePassOps[A](elems: Iterator[A]) {
  def map[B](f: A => B): Iterator[B] = elems.map(f)
  def flatMap[B](f: A => TraversableOnce[B]): Iterator[B] = elems.flatMap(elem => f(elem).toIterator)
  def filter(p: A => Boolean): Iterator[A] = elems.filter(p)
  def withFilter(p: A => Boolean): Iterator[A] = filter(p)
}
