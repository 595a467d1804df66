package scala.collection

import generic.CanBuildFrom

trait IterableView[+A, +Coll] extends IterableViewLike[A, Coll, IterableView[A, Coll]]

object IterableView {
  type Coll = TraversableView[_, C] forSome { type C <: Traversable[_] }

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, IterableView[A, Iterable[_]]] = new ViewKind
}

private[collection] abstract class AbstractIterableView[+A, +Coll] extends IterableView[A, Coll]

/** The view of a collection before any transformation. */
private[scala] final class WholeView[+A, +Coll](val source: IterableLike[A, Coll])
    extends AbstractIterableView[A, Coll] {
  protected def underlying: Coll = source.repr
  def iterator: Iterator[A] = source.iterator
}

/** Each transformation of such a view is the same transformation of its iterator. */
trait IterableViewLike[+A, +Coll, +This <: IterableView[A, Coll] with IterableViewLike[A, Coll, This]]
    extends Iterable[A] with IterableLike[A, This] with TraversableView[A, Coll]
    with TraversableViewLike[A, Coll, This] {

  private[collection] final def iterated[B](letter: String, elems: => Iterator[B]): IterableView[B, Coll] =
    new AbstractIterableView[B, Coll] with Transformed[B] {
      protected def step: String = letter
      def iterator: Iterator[B] = elems
    }

  override protected def newForced[B](xs: => Seq[B]): IterableView[B, Coll] = {
    lazy val forced = xs
    iterated("C", forced.iterator)
  }

  override protected def newAppended[B >: A](that: Traversable[B]): IterableView[B, Coll] =
    iterated[B]("A", iterator ++ that.toIterator)

  override protected def newFlatMapped[B](f: A => Traversable[B]): IterableView[B, Coll] =
    iterated("N", iterator.flatMap(elem => f(elem).toIterator))

  override protected def newMapped[B](f: A => B): IterableView[B, Coll] = iterated("M", iterator.map(f))
  override protected def newFiltered(p: A => Boolean): IterableView[A, Coll] = iterated("F", iterator.filter(p))

  override protected def newSliced(from: Int, until: Int): IterableView[A, Coll] =
    iterated("S", iterator.slice(from, until))

  override protected def newTakenWhile(p: A => Boolean): IterableView[A, Coll] = iterated("T", iterator.takeWhile(p))
  override protected def newDroppedWhile(p: A => Boolean): IterableView[A, Coll] = iterated("D", iterator.dropWhile(p))
  protected def newZipped[B](that: Iterable[B]): IterableView[(A, B), Coll] = iterated("Z", iterator.zip(that.iterator))

  protected def newZippedAll[A1 >: A, B](that: Iterable[B], thisElem: A1, thatElem: B): IterableView[(A1, B), Coll] =
    iterated("", iterator.zipAll[B, A1, B](that.iterator, thisElem, thatElem))

  override def zip[A1 >: A, B, That](that: Iterable[B])(implicit bf: CanBuildFrom[This, (A1, B), That]): That =
    viewOrBuilt[(A1, B), That](newZipped(that), bf)

  override def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[This, (A1, Int), That]): That =
    zip[A1, Int, That](new immutable.Range(0, java.lang.Integer.MAX_VALUE, 1))(bf)

  override def zipAll[B, A1 >: A, That](that: Iterable[B], thisElem: A1, thatElem: B)(
      implicit bf: CanBuildFrom[This, (A1, B), That]): That =
    viewOrBuilt(newZippedAll(that, thisElem, thatElem), bf)

  override def stringPrefix: String = "IterableView"
}
