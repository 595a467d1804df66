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
    with TraversableViewLike[A, Coll, This] { self =>

  trait Transformed[+B] extends IterableView[B, Coll] with super.Transformed[B]

  trait Forced[B] extends Transformed[B] with super.Forced[B] {
    override def iterator: Iterator[B] = computed.iterator
  }

  trait Appended[B >: A] extends Transformed[B] with super.Appended[B] {
    override def iterator: Iterator[B] = self.iterator ++ rest.toIterator
  }

  trait Mapped[B] extends Transformed[B] with super.Mapped[B] {
    override def iterator: Iterator[B] = self.iterator.map(mapping)
  }

  trait FlatMapped[B] extends Transformed[B] with super.FlatMapped[B] {
    override def iterator: Iterator[B] = self.iterator.flatMap(elem => mapping(elem).toIterator)
  }

  trait Filtered extends Transformed[A] with super.Filtered {
    override def iterator: Iterator[A] = self.iterator.filter(pred)
  }

  trait Sliced extends Transformed[A] with super.Sliced {
    override def iterator: Iterator[A] = self.iterator.slice(from, until)
    override def foreach[U](f: A => U): Unit = iterator.foreach(f)
  }

  trait TakenWhile extends Transformed[A] with super.TakenWhile {
    override def iterator: Iterator[A] = self.iterator.takeWhile(pred)
  }

  trait DroppedWhile extends Transformed[A] with super.DroppedWhile {
    override def iterator: Iterator[A] = self.iterator.dropWhile(pred)
  }

  trait Zipped[B] extends Transformed[(A, B)] {
    override protected def step: String = "Z"
    protected[this] def other: Iterable[B]
    override def iterator: Iterator[(A, B)] = self.iterator.zip(other.iterator)
  }

  trait ZippedAll[A1 >: A, B] extends Transformed[(A1, B)] {
    /** What pads the shorter side. */
    protected[this] def thisElem: A1
    protected[this] def thatElem: B
    protected[this] def other: Iterable[B]
    override def iterator: Iterator[(A1, B)] = self.iterator.zipAll[B, A1, B](other.iterator, thisElem, thatElem)
  }

  override protected def newForced[B](xs: => Seq[B]): IterableView[B, Coll] =
    new AbstractIterableView[B, Coll] with Forced[B] { def forced = xs }

  override protected def newAppended[B >: A](that: Traversable[B]): IterableView[B, Coll] =
    new AbstractIterableView[B, Coll] with Appended[B] { val rest = that }

  override protected def newMapped[B](f: A => B): IterableView[B, Coll] =
    new AbstractIterableView[B, Coll] with Mapped[B] { val mapping = f }

  override protected def newFlatMapped[B](f: A => Traversable[B]): IterableView[B, Coll] =
    new AbstractIterableView[B, Coll] with FlatMapped[B] { val mapping = f }

  override protected def newFiltered(p: A => Boolean): IterableView[A, Coll] =
    new AbstractIterableView[A, Coll] with Filtered { val pred = p }

  override protected def newSliced(lower: Int, upper: Int): IterableView[A, Coll] =
    new AbstractIterableView[A, Coll] with Sliced { val from = lower; val until = upper }

  override protected def newTakenWhile(p: A => Boolean): IterableView[A, Coll] =
    new AbstractIterableView[A, Coll] with TakenWhile { val pred = p }

  override protected def newDroppedWhile(p: A => Boolean): IterableView[A, Coll] =
    new AbstractIterableView[A, Coll] with DroppedWhile { val pred = p }

  protected def newZipped[B](that: Iterable[B]): IterableView[(A, B), Coll] =
    new AbstractIterableView[(A, B), Coll] with Zipped[B] { val other = that }

  protected def newZippedAll[A1 >: A, B](that: Iterable[B], own: A1, theirs: B): IterableView[(A1, B), Coll] =
    new AbstractIterableView[(A1, B), Coll] with ZippedAll[A1, B] { val other = that; val thisElem = own; val thatElem = theirs }

  override def zip[A1 >: A, B, That](that: Iterable[B])(implicit bf: CanBuildFrom[This, (A1, B), That]): That =
    viewOrBuilt[(A1, B), That](newZipped(that), bf)

  override def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[This, (A1, Int), That]): That =
    zip[A1, Int, That](new immutable.Range(0, java.lang.Integer.MAX_VALUE, 1))(bf)

  override def zipAll[B, A1 >: A, That](that: Iterable[B], thisElem: A1, thatElem: B)(
      implicit bf: CanBuildFrom[This, (A1, B), That]): That =
    viewOrBuilt(newZippedAll(that, thisElem, thatElem), bf)

  override def stringPrefix: String = "IterableView"
}
