package scala

import scala.collection.{IterableLike, TraversableLike}
import scala.collection.generic.CanBuildFrom

case class Tuple3[+T1, +T2, +T3](_1: T1, _2: T2, _3: T3) extends Product3[T1, T2, T3] {
  override def toString(): String = "(" + _1 + "," + _2 + "," + _3 + ")"

  def zip[Repr1, El1, El2, El3, To](implicit w1: T1 => TraversableLike[El1, Repr1], w2: T2 => Iterable[El2],
      w3: T3 => Iterable[El3], cbf1: CanBuildFrom[Repr1, (El1, El2, El3), To]): To =
    new Zipped[Repr1, El1, Iterable[El2], El2, Iterable[El3], El3](w1(_1), w2(_2), w3(_3))
      .map[(El1, El2, El3), To]((a, b, c) => (a, b, c))(cbf1)

  def zipped[Repr1, El1, Repr2, El2, Repr3, El3](implicit w1: T1 => TraversableLike[El1, Repr1],
      w2: T2 => IterableLike[El2, Repr2],
      w3: T3 => IterableLike[El3, Repr3]): Zipped[Repr1, El1, Repr2, El2, Repr3, El3] =
    new Zipped[Repr1, El1, Repr2, El2, Repr3, El3](w1(_1), w2(_2), w3(_3))

  /** Three collections traversed in step, up to the end of the shortest, without building triples. */
  class Zipped[+Repr1, +El1, +Repr2, +El2, +Repr3, +El3](coll1: TraversableLike[El1, Repr1],
      coll2: IterableLike[El2, Repr2], coll3: IterableLike[El3, Repr3]) {
    def exists(f: (El1, El2, El3) => Boolean): Boolean = {
      val seconds = coll2.iterator
      val thirds = coll3.iterator
      var found = false
      coll1.exists { first =>
        !seconds.hasNext || !thirds.hasNext || { found = f(first, seconds.next(), thirds.next()); found }
      }
      found
    }

    def forall(f: (El1, El2, El3) => Boolean): Boolean = !exists(!f(_, _, _))

    def foreach[U](f: (El1, El2, El3) => U): Unit = exists { (a, b, c) => f(a, b, c); false }

    def map[B, To](f: (El1, El2, El3) => B)(implicit cbf: CanBuildFrom[Repr1, B, To]): To = {
      val results = cbf(coll1.repr)
      foreach(results += f(_, _, _))
      results.result()
    }

    def flatMap[B, To](f: (El1, El2, El3) => Traversable[B])(implicit cbf: CanBuildFrom[Repr1, B, To]): To = {
      val results = cbf(coll1.repr)
      foreach(results ++= f(_, _, _))
      results.result()
    }

    def filter[To1, To2, To3](f: (El1, El2, El3) => Boolean)(implicit cbf1: CanBuildFrom[Repr1, El1, To1],
        cbf2: CanBuildFrom[Repr2, El2, To2], cbf3: CanBuildFrom[Repr3, El3, To3]): (To1, To2, To3) = {
      val firsts = cbf1(coll1.repr)
      val seconds = cbf2(coll2.repr)
      val thirds = cbf3(coll3.repr)
      foreach((a, b, c) => if (f(a, b, c)) { firsts += a; seconds += b; thirds += c })
      (firsts.result(), seconds.result(), thirds.result())
    }
  }
}
