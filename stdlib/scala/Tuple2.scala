package scala

import scala.collection.{IterableLike, TraversableLike}
import scala.collection.generic.CanBuildFrom

case class Tuple2[+T1, +T2](_1: T1, _2: T2) extends Product2[T1, T2] {
  override def toString(): String = "(" + _1 + "," + _2 + ")"

  def swap: (T2, T1) = new Tuple2(_2, _1)

  def zip[Repr1, El1, El2, To](implicit w1: T1 => TraversableLike[El1, Repr1], w2: T2 => Iterable[El2],
      cbf1: CanBuildFrom[Repr1, (El1, El2), To]): To =
    new Zipped[Repr1, El1, Iterable[El2], El2](w1(_1), w2(_2)).map[(El1, El2), To]((a, b) => (a, b))(cbf1)

  def zipped[Repr1, El1, Repr2, El2](implicit w1: T1 => TraversableLike[El1, Repr1],
      w2: T2 => IterableLike[El2, Repr2]): Zipped[Repr1, El1, Repr2, El2] =
    new Zipped[Repr1, El1, Repr2, El2](w1(_1), w2(_2))

  /** Two collections traversed in step, up to the end of the shorter, without building pairs. */
  class Zipped[+Repr1, +El1, +Repr2, +El2](coll1: TraversableLike[El1, Repr1], coll2: IterableLike[El2, Repr2]) {
    def exists(f: (El1, El2) => Boolean): Boolean = {
      val seconds = coll2.iterator
      var found = false
      coll1.exists(first => !seconds.hasNext || { found = f(first, seconds.next()); found })
      found
    }

    def forall(f: (El1, El2) => Boolean): Boolean = !exists(!f(_, _))

    def foreach[U](f: (El1, El2) => U): Unit = exists { (a, b) => f(a, b); false }

    def map[B, To](f: (El1, El2) => B)(implicit cbf: CanBuildFrom[Repr1, B, To]): To = {
      val results = cbf(coll1.repr)
      foreach(results += f(_, _))
      results.result()
    }

    def flatMap[B, To](f: (El1, El2) => Traversable[B])(implicit cbf: CanBuildFrom[Repr1, B, To]): To = {
      val results = cbf(coll1.repr)
      foreach(results ++= f(_, _))
      results.result()
    }

    def filter[To1, To2](f: (El1, El2) => Boolean)(implicit cbf1: CanBuildFrom[Repr1, El1, To1],
        cbf2: CanBuildFrom[Repr2, El2, To2]): (To1, To2) = {
      val firsts = cbf1(coll1.repr)
      val seconds = cbf2(coll2.repr)
      foreach((a, b) => if (f(a, b)) { firsts += a; seconds += b })
      (firsts.result(), seconds.result())
    }
  }
}
