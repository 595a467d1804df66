package scala.collection

import generic.{CanBuildFrom, FilterMonadic, HasNewBuilder}
import mutable.Builder

/** The operations of a collection of `A` that is represented as `Repr`, in terms of `foreach` and `newBuilder`.
  *
  * Only a non-local return can stop a `foreach` early. `IterableLike` replaces each method that needs one.
  */
trait TraversableLike[+A, +Repr] extends HasNewBuilder[A, Repr] with FilterMonadic[A, Repr] with TraversableOnce[A] {
  self =>

  protected[this] type Self = Repr

  def repr: Repr = this.asInstanceOf[Repr]
  protected[this] def thisCollection: Traversable[A] = this.asInstanceOf[Traversable[A]]
  protected[this] def toCollection(repr: Repr): Traversable[A] = repr.asInstanceOf[Traversable[A]]
  protected[this] def newBuilder: Builder[A, Repr]
  def foreach[U](f: A => U): Unit

  def isEmpty: Boolean = !exists(_ => true)
  final def isTraversableAgain: Boolean = true
  def hasDefiniteSize: Boolean = true

  def ++[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    that match {
      case indexed: IndexedSeqLike[_, _] => out.sizeHint(this, indexed.length)
      case _ =>
    }
    (out ++= thisCollection ++= that).result()
  }

  def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 0)
    foreach { elem => out += f(elem) }
    out.result()
  }

  def flatMap[B, That](f: A => Traversable[B])(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    foreach { elem => out ++= f(elem) }
    out.result()
  }

  def filter(p: A => Boolean): Repr = {
    val out = newBuilder
    foreach { elem => if (p(elem)) out += elem }
    out.result()
  }

  def filterNot(p: A => Boolean): Repr = filter(elem => !p(elem))

  def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    foreach { elem => if (pf.isDefinedAt(elem)) out += pf(elem) }
    out.result()
  }

  def partition(p: A => Boolean): (Repr, Repr) = {
    val accepted = newBuilder
    val rejected = newBuilder
    foreach { elem => if (p(elem)) accepted += elem else rejected += elem }
    (accepted.result(), rejected.result())
  }

  def groupBy[K](f: A => K): immutable.Map[K, Repr] = {
    val groups = new mutable.HashMap[K, Builder[A, Repr]]
    foreach { elem => groups.getOrElseUpdate(f(elem), newBuilder) += elem }
    val out = immutable.Map.newBuilder[K, Repr]
    groups.foreach { group => out += ((group._1, group._2.result())) }
    out.result()
  }

  def forall(p: A => Boolean): Boolean = !exists(elem => !p(elem))
  def exists(p: A => Boolean): Boolean = find(p).isDefined

  def find(p: A => Boolean): Option[A] = {
    foreach { elem => if (p(elem)) return Some(elem) }
    None
  }

  def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 1)
    out += foldLeft(z) { (total, elem) => out += total; op(total, elem) }
    out.result()
  }

  /** The results come in the order in which they are computed, `z` first, as in Scala 2.8. */
  def scanRight[B, That](z: B)(op: (A, B) => B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
    val out = bf(repr)
    out.sizeHint(this, 1)
    out += foldRight(z) { (elem, total) => out += total; op(elem, total) }
    out.result()
  }

  def head: A = find(_ => true).getOrElse(Fail.noElement())
  def headOption: Option[A] = if (isEmpty) None else Some(head)
  def tail: Repr = if (isEmpty) Fail.unsupported("empty.tail") else drop(1)
  def last: A = foldLeft[A](head)((_, elem) => elem)
  def lastOption: Option[A] = if (isEmpty) None else Some(last)
  def init: Repr = if (isEmpty) Fail.unsupported("empty.init") else take(size - 1)

  def take(n: Int): Repr = firstBetween(0, n)
  def slice(from: Int, until: Int): Repr = firstBetween(from, until)

  private def firstBetween(from: Int, until: Int): Repr = {
    val out = newBuilder
    var seen = 0
    if (Bounds.width(from, until) > 0) exists { elem =>
      if (seen >= from) out += elem
      seen += 1
      seen == until
    }
    out.result()
  }

  def drop(n: Int): Repr = {
    val out = newBuilder
    var skip = n
    foreach { elem => if (skip > 0) skip -= 1 else out += elem }
    out.result()
  }

  def takeWhile(p: A => Boolean): Repr = {
    val out = newBuilder
    forall { elem => p(elem) && { out += elem; true } }
    out.result()
  }

  def dropWhile(p: A => Boolean): Repr = {
    val out = newBuilder
    var leading = true
    foreach { elem =>
      leading = leading && p(elem)
      if (!leading) out += elem
    }
    out.result()
  }

  def span(p: A => Boolean): (Repr, Repr) = {
    val front = newBuilder
    val back = newBuilder
    var leading = true
    foreach { elem =>
      leading = leading && p(elem)
      if (leading) front += elem else back += elem
    }
    (front.result(), back.result())
  }

  def splitAt(n: Int): (Repr, Repr) = (take(n), drop(n))

  def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit = {
    val end = start + Bounds.copied(len, xs.length, start, len)
    var at = start
    if (at < end) exists { elem =>
      xs(at) = elem
      at += 1
      at == end
    }
  }

  def toTraversable: Traversable[A] = thisCollection
  def toIterator: Iterator[A] = toList.iterator
  def toStream: Stream[A] = toList.toStream

  override def toString(): String = mkString(stringPrefix + "(", ", ", ")")

  /** The name of the outermost class around the collection's own, without its package. */
  def stringPrefix: String = {
    val qualified = repr.asInstanceOf[AnyRef].getClass.getName
    val start = qualified.lastIndexOf('.') + 1
    val nested = qualified.indexOf('$', start)
    qualified.substring(start, if (nested < 0) qualified.length else nested)
  }

  def view: TraversableView[A, Repr] = new AbstractTraversableView[A, Repr] {
    protected def underlying: Repr = self.repr
    def foreach[U](f: A => U): Unit = self.foreach(f)
  }

  def view(from: Int, until: Int): TraversableView[A, Repr] = view.slice(from, until)

  def withFilter(p: A => Boolean): FilterMonadic[A, Repr] = new WithFilter(p)

  /** The guard of a `for` expression: it tests each element just before its use, and builds nothing. */
  class WithFilter(p: A => Boolean) extends FilterMonadic[A, Repr] {
    def foreach[U](f: A => U): Unit = self.foreach { elem => if (p(elem)) f(elem) }
    def withFilter(q: A => Boolean): WithFilter = new WithFilter(elem => p(elem) && q(elem))

    def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Repr, B, That]): That = {
      val out = bf(repr)
      this.foreach { elem => out += f(elem) }
      out.result()
    }

    def flatMap[B, That](f: A => Traversable[B])(implicit bf: CanBuildFrom[Repr, B, That]): That = {
      val out = bf(repr)
      this.foreach { elem => out ++= f(elem) }
      out.result()
    }
  }
}
