package scala.collection

import generic.{CanBuildFrom, FixedKind, SameKind}
import mutable.{ArrayBuffer, Builder}

/** A collection whose transformations are put off, and redone each time that its elements are asked for.
  * `force` builds a collection of the kind `Coll` from which the view was taken.
  */
trait TraversableView[+A, +Coll] extends TraversableViewLike[A, Coll, TraversableView[A, Coll]]

object TraversableView {
  type Coll = TraversableView[_, C] forSome { type C <: Traversable[_] }

  /** A builder that keeps nothing. */
  class NoBuilder[A] extends Builder[A, Nothing] {
    def +=(elem: A): this.type = this
    def iterator: Iterator[A] = Iterator.empty
    @deprecated("use iterator") def elements: Iterator[A] = iterator
    def result(): Nothing = Fail.unsupported("a view cannot be built from elements")
    def clear(): Unit = ()
  }

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, TraversableView[A, Traversable[_]]] = new ViewKind
}

/** Marks a result that is a view. An operation that cannot be put off gets the view of a buffer. */
private[collection] final class ViewKind[A, To] extends FixedKind[A, To] {
  def apply(): Builder[A, To] = new ArrayBuffer[A].mapResult(_.view.asInstanceOf[To])
}

private[collection] abstract class AbstractTraversableView[+A, +Coll] extends TraversableView[A, Coll]

/** Each transformation goes through a `new...` method, which the views of richer collections override. */
trait TraversableViewLike[+A, +Coll, +This <: TraversableView[A, Coll] with TraversableViewLike[A, Coll, This]]
    extends Traversable[A] with TraversableLike[A, This] { self =>
  protected def underlying: Coll

  def force[B >: A, That](implicit bf: CanBuildFrom[Coll, B, That]): That = (bf(underlying) ++= this).result()

  /** Serves the operations that cannot be put off, such as `groupBy`. */
  override protected[this] def newBuilder: Builder[A, This] =
    new ArrayBuffer[A].mapResult(elems => asThis(newForced(elems)))

  private[this] def asThis(view: AnyRef): This = view.asInstanceOf[This]

  /** `view`, unless the caller asks for a collection of another kind, as with `breakOut`. */
  private[collection] final def viewOrBuilt[B, That](view: Traversable[B], bf: CanBuildFrom[This, B, That]): That =
    if (bf.isInstanceOf[ViewKind[_, _]] || bf.isInstanceOf[SameKind]) view.asInstanceOf[That]
    else (bf(repr) ++= view).result()

  /** A view derived from this one. The `step` is a letter that `toString` shows in place of the elements. */
  trait Transformed[+B] extends TraversableView[B, Coll] {
    protected def step: String = ""
    protected def underlying: Coll = self.underlying
    override def stringPrefix: String = self.stringPrefix + step
    override def toString(): String = stringPrefix + "(...)"
  }

  trait Forced[B] extends Transformed[B] {
    protected[this] def forced: Seq[B]
    private[collection] lazy val computed: Seq[B] = forced
    override protected def step: String = "C"
    override def foreach[U](f: B => U): Unit = computed.foreach(f)
  }

  trait Appended[B >: A] extends Transformed[B] {
    protected[this] val rest: Traversable[B]
    override protected def step: String = "A"
    override def foreach[U](f: B => U): Unit = { self.foreach(f); rest.foreach(f) }
  }

  trait Mapped[B] extends Transformed[B] {
    protected[this] val mapping: A => B
    override protected def step: String = "M"
    override def foreach[U](f: B => U): Unit = self.foreach(elem => f(mapping(elem)))
  }

  trait FlatMapped[B] extends Transformed[B] {
    protected[this] val mapping: A => Traversable[B]
    override protected def step: String = "N"
    override def foreach[U](f: B => U): Unit = self.foreach(elem => mapping(elem).foreach(f))
  }

  trait Filtered extends Transformed[A] {
    protected[this] val pred: A => Boolean
    override protected def step: String = "F"
    override def foreach[U](f: A => U): Unit = self.foreach(elem => if (pred(elem)) f(elem))
  }

  trait Sliced extends Transformed[A] {
    protected[this] val from: Int
    protected[this] val until: Int
    override protected def step: String = "S"

    override def foreach[U](f: A => U): Unit = {
      var seen = 0
      if (from < until) self.exists { elem => if (seen >= from) f(elem); seen += 1; seen == until }
    }
  }

  trait TakenWhile extends Transformed[A] {
    protected[this] val pred: A => Boolean
    override protected def step: String = "T"
    override def foreach[U](f: A => U): Unit = self.forall { elem => pred(elem) && { f(elem); true } }
  }

  trait DroppedWhile extends Transformed[A] {
    protected[this] val pred: A => Boolean
    override protected def step: String = "D"

    override def foreach[U](f: A => U): Unit = {
      var leading = true
      self.foreach { elem => leading = leading && pred(elem); if (!leading) f(elem) }
    }
  }

  protected def newForced[B](xs: => Seq[B]): TraversableView[B, Coll] =
    new AbstractTraversableView[B, Coll] with Forced[B] { def forced = xs }

  protected def newAppended[B >: A](that: Traversable[B]): TraversableView[B, Coll] =
    new AbstractTraversableView[B, Coll] with Appended[B] { val rest = that }

  protected def newMapped[B](f: A => B): TraversableView[B, Coll] =
    new AbstractTraversableView[B, Coll] with Mapped[B] { val mapping = f }

  protected def newFlatMapped[B](f: A => Traversable[B]): TraversableView[B, Coll] =
    new AbstractTraversableView[B, Coll] with FlatMapped[B] { val mapping = f }

  protected def newFiltered(p: A => Boolean): TraversableView[A, Coll] =
    new AbstractTraversableView[A, Coll] with Filtered { val pred = p }

  protected def newSliced(lower: Int, upper: Int): TraversableView[A, Coll] =
    new AbstractTraversableView[A, Coll] with Sliced { val from = lower; val until = upper }

  protected def newTakenWhile(p: A => Boolean): TraversableView[A, Coll] =
    new AbstractTraversableView[A, Coll] with TakenWhile { val pred = p }

  protected def newDroppedWhile(p: A => Boolean): TraversableView[A, Coll] =
    new AbstractTraversableView[A, Coll] with DroppedWhile { val pred = p }

  protected def thisSeq: Seq[A] = toBuffer[A]

  override def ++[B >: A, That](xs: TraversableOnce[B])(implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newAppended[B](xs.toTraversable), bf)

  override def map[B, That](f: A => B)(implicit bf: CanBuildFrom[This, B, That]): That = viewOrBuilt(newMapped(f), bf)

  override def flatMap[B, That](f: A => Traversable[B])(implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newFlatMapped(f), bf)

  override def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[This, B, That]): That =
    filter(elem => pf.isDefinedAt(elem)).map(pf)(bf)

  override def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newForced(thisSeq.scanLeft(z)(op)(Seq.canBuildFrom[B])), bf)

  override def scanRight[B, That](z: B)(op: (A, B) => B)(implicit bf: CanBuildFrom[This, B, That]): That =
    viewOrBuilt(newForced(thisSeq.scanRight(z)(op)(Seq.canBuildFrom[B])), bf)

  override def filter(p: A => Boolean): This = asThis(newFiltered(p))
  override def withFilter(p: A => Boolean): This = filter(p)
  override def partition(p: A => Boolean): (This, This) = (filter(p), filterNot(p))
  override def slice(from: Int, until: Int): This = asThis(newSliced(Bounds.max(from, 0), Bounds.max(until, 0)))
  override def take(n: Int): This = slice(0, n)
  override def drop(n: Int): This = slice(n, java.lang.Integer.MAX_VALUE)
  override def takeWhile(p: A => Boolean): This = asThis(newTakenWhile(p))
  override def dropWhile(p: A => Boolean): This = asThis(newDroppedWhile(p))
  override def span(p: A => Boolean): (This, This) = (takeWhile(p), dropWhile(p))

  /** Goes through the elements once, where asking for the size first would evaluate them twice. */
  override def toArray[B >: A](implicit manifest: ClassManifest[B]): Array[B] =
    (manifest.newArrayBuilder() ++= this).result()

  override def stringPrefix: String = "TraversableView"
}
