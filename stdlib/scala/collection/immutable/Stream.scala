package scala.collection
package immutable

import scala.annotation.later
import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SeqFactory}
import mutable.{Builder, LazyBuilder}

/** A list whose tail is computed on first use, and then remembered. It may be endless. */
abstract class Stream[+A] extends LinearSeq[A]
    with GenericTraversableTemplate[A, Stream] with LinearSeqOptimized[A, Stream[A]] { self =>
  import Stream.{Cons, Empty}

  override def companion: GenericCompanion[Stream] = Stream

  def isEmpty: Boolean
  def head: A
  def tail: Stream[A]
  protected def tailDefined: Boolean

  /** The last cell that can be reached without computing anything, with the cells up to it passed to `f`. */
  private def visitKnown(f: A => Any): Stream[A] = {
    var rest = this
    while (!rest.isEmpty && { f(rest.head); rest.tailDefined }) rest = rest.tail
    rest
  }

  override def hasDefiniteSize: Boolean = visitKnown(_ => ()).isEmpty
  override def toStream: Stream[A] = this

  def append[B >: A](rest: => scala.collection.Traversable[B]): Stream[B] =
    if (isEmpty) rest.toStream else new Cons[B](head, tail.append(rest))

  def force: Stream[A] = {
    foreach(_ => ())
    this
  }

  def print(): Unit = print(", ")

  def print(sep: String): Unit = {
    foreach { elem => Console.print(elem); Console.print(sep) }
    Console.print("empty")
  }

  /** An operation is lazy if it is to build a stream. Any other result needs all the elements at once. */
  private[this] def staysLazy(bf: CanBuildFrom[Stream[A], _, _]): Boolean = bf match {
    case _: generic.SameKind => true
    case _ => bf(this).isInstanceOf[Stream.StreamBuilder[_]]
  }

  override def ++[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    if (staysLazy(bf)) append(that.toStream).asInstanceOf[That] else super.++[B, That](that)(bf)

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    if (staysLazy(bf)) new Cons[B](elem, this).asInstanceOf[That] else super.+:[B, That](elem)(bf)

  override final def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    if (staysLazy(bf)) mapped(f).asInstanceOf[That] else super.map(f)(bf)

  private def mapped[B](f: A => B): Stream[B] = if (isEmpty) Empty else new Cons(f(head), tail.mapped(f))

  override final def flatMap[B, That](f: A => scala.collection.Traversable[B])(
      implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    if (staysLazy(bf)) flatten(f).asInstanceOf[That] else super.flatMap(f)(bf)

  override def flatten[B](implicit asTraversable: A => scala.collection.Traversable[B]): Stream[B] = {
    var rest = this
    var part: Stream[B] = Empty
    while (!rest.isEmpty && { part = asTraversable(rest.head).toStream; part.isEmpty }) rest = rest.tail
    val source = rest
    if (source.isEmpty) Empty else part.append(source.tail.flatten(asTraversable))
  }

  override final def collect[B, That](pf: PartialFunction[A, B])(implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    filter(elem => pf.isDefinedAt(elem)).map(pf)(bf)

  override final def scanLeft[B, That](z: B)(op: (B, A) => B)(implicit bf: CanBuildFrom[Stream[A], B, That]): That =
    if (staysLazy(bf)) scanned(z, op).asInstanceOf[That] else super.scanLeft(z)(op)(bf)

  private def scanned[B](z: B, op: (B, A) => B): Stream[B] =
    new Cons(z, if (isEmpty) Empty else tail.scanned(op(z, head), op))

  override final def zip[A1 >: A, B, That](that: scala.collection.Iterable[B])(
      implicit bf: CanBuildFrom[Stream[A], (A1, B), That]): That =
    if (staysLazy(bf)) iterator.zip(that.iterator).toStream.asInstanceOf[That] else super.zip[A1, B, That](that)(bf)

  override def zipWithIndex[A1 >: A, That](implicit bf: CanBuildFrom[Stream[A], (A1, Int), That]): That =
    zip[A1, Int, That](Stream.from(0))(bf)

  override final def filter(p: A => Boolean): Stream[A] = {
    val found = dropWhile(elem => !p(elem))
    if (found.isEmpty) Empty else new Cons(found.head, found.tail.filter(p))
  }

  override final def withFilter(p: A => Boolean): StreamWithFilter = new StreamWithFilter(p)

  final class StreamWithFilter(p: A => Boolean) extends WithFilter(p) {
    override def map[B, That](f: A => B)(implicit bf: CanBuildFrom[Stream[A], B, That]): That = filter(p).map(f)(bf)

    override def flatMap[B, That](f: A => scala.collection.Traversable[B])(
        implicit bf: CanBuildFrom[Stream[A], B, That]): That = filter(p).flatMap(f)(bf)

    override def withFilter(q: A => Boolean): StreamWithFilter = new StreamWithFilter(elem => p(elem) && q(elem))
  }

  override def partition(p: A => Boolean): (Stream[A], Stream[A]) = (filter(p), filterNot(p))
  override def span(p: A => Boolean): (Stream[A], Stream[A]) = (takeWhile(p), dropWhile(p))

  override def take(n: Int): Stream[A] =
    if (n <= 0 || isEmpty) Empty else new Cons(head, if (n > 1) tail.take(n - 1) else Empty)

  override def slice(from: Int, until: Int): Stream[A] = drop(from).take(Bounds.width(from, until))

  override def takeWhile(p: A => Boolean): Stream[A] =
    if (isEmpty || !p(head)) Empty else new Cons(head, tail.takeWhile(p))

  override def dropWhile(p: A => Boolean): Stream[A] = {
    var rest = this
    while (!rest.isEmpty && p(rest.head)) rest = rest.tail
    rest
  }

  override def init: Stream[A] = if (isEmpty) Fail.unsupported("empty.init") else dropRight(1)

  override def dropRight(n: Int): Stream[A] = {
    val elems = iterator
    drop(n).mapped(_ => elems.next())
  }

  override def reverse: Stream[A] = foldLeft[Stream[A]](Empty) { (rest, elem) =>
    val cell = new Cons(elem, rest)
    cell.tail
    cell
  }

  /** Shows only the elements that have been computed. */
  override def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder = {
    val shown = new mutable.ListBuffer[Any]
    if (!visitKnown(elem => shown += elem).isEmpty) shown += "?"
    shown.addString(b, start, sep, end)
  }

  // All three are overridden, or else the derived class's would make the nullary one ambiguous (SLS 6.26.3).
  override def mkString(start: String, sep: String, end: String): String = iterator.mkString(start, sep, end)
  override def mkString(sep: String): String = iterator.mkString(sep)
  override def mkString: String = iterator.mkString

  override def toString(): String = addString(new mutable.StringBuilder, stringPrefix + "(", ", ", ")").toString
  override def stringPrefix: String = "Stream"
}

object Stream extends SeqFactory[Stream] {
  class StreamCanBuildFrom[A] extends GenericCanBuildFrom[A]

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Stream[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Stream[A]] = new StreamBuilder[A]

  class StreamBuilder[A] extends LazyBuilder[A, Stream[A]] {
    def result(): Stream[A] = parts.toList.iterator.flatMap(_.toIterator).toStream
  }

  @serializable
  object Empty extends Stream[Nothing] {
    override def isEmpty: Boolean = true
    override def head: Nothing = Fail.noElement("head of empty stream")
    override def tail: Nothing = Fail.unsupported("tail of empty stream")
    def tailDefined: Boolean = false
  }

  @serializable
  final class Cons[+A](hd: A, tl: => Stream[A]) extends Stream[A] {
    // Cleared after use, so that a computed cell does not keep alive what its tail was computed from.
    @volatile private[this] var pending: () => Stream[A] = tl _
    private[this] var computed: Stream[A] = null

    override def isEmpty: Boolean = false
    override def head: A = hd
    def tailDefined: Boolean = pending eq null

    override def tail: Stream[A] = {
      if (pending ne null) compute()
      computed
    }

    private def compute(): Unit = synchronized {
      val source = pending
      if (source ne null) {
        computed = source()
        pending = null
      }
    }
  }

  override def empty[A]: Stream[A] = Empty
  override def apply[A](xs: A*): Stream[A] = xs.toStream

  class ConsWrapper[A](tl: => Stream[A]) {
    def #::(hd: A): Stream[A] = new Cons(hd, tl)
    def #:::(prefix: Stream[A]): Stream[A] = prefix.append(tl)
  }

  implicit def consWrapper[A](stream: => Stream[A]): ConsWrapper[A] = new ConsWrapper[A](stream)

  object #:: {
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])] = cons.unapply(xs)
    @later def unapply[A](xs: LazyList[A]): Option[(A, LazyList[A])] = LazyList.cons.unapply(xs)
  }

  object cons {
    def apply[A](hd: A, tl: => Stream[A]): Cons[A] = new Cons(hd, tl)
    def unapply[A](xs: Stream[A]): Option[(A, Stream[A])] = if (xs.isEmpty) None else Some((xs.head, xs.tail))
  }

  def iterate[A](start: A)(f: A => A): Stream[A] = new Cons(start, iterate(f(start))(f))
  override def iterate[A](start: A, len: Int)(f: A => A): Stream[A] = iterate(start)(f).take(len)
  def from(start: Int, step: Int): Stream[Int] = new Cons(start, from(start + step, step))
  def from(start: Int): Stream[Int] = from(start, 1)
  def continually[A](elem: => A): Stream[A] = new Cons(elem, continually(elem))
  override def tabulate[A](n: Int)(f: Int => A): Stream[A] = Iterator.tabulate(n)(f).toStream

  override def range(start: Int, end: Int, step: Int): Stream[Int] = {
    def rest(at: Long): Stream[Int] =
      if (if (step > 0) at < end else at > end) new Cons(at.toInt, rest(at + step)) else Empty
    if (step == 0) Fail.argument("zero step") else rest(start)
  }

  @deprecated("use #::") lazy val lazy_:: : #::.type = #::
  @deprecated("use it.toStream") def fromIterator[A](it: Iterator[A]): Stream[A] = it.toStream
  @deprecated("use xs.flatten") def concat[A](xs: scala.collection.Iterable[Stream[A]]): Stream[A] = concat(xs.iterator)
  @deprecated("use xs.toStream.flatten")
  def concat[A](xs: Iterator[Stream[A]]): Stream[A] = xs.flatMap(_.iterator).toStream

  @deprecated("use iterate")
  def range(start: Int, end: Int, step: Int => Int): Stream[Int] = iterate(start, end - start)(step)

  @deprecated("use continually") def const[A](elem: A): Stream[A] = continually(elem)
  @deprecated("use fill") def make[A](n: Int, elem: A): Stream[A] = fill(n)(elem)
}
