package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SameKind, SeqFactory}
import mutable.{Builder, ListBuffer}

/** A singly linked list. `isEmpty`, `head` and `tail` are a class test and a field, so no loop here dispatches. */
@serializable
sealed abstract class List[+A] extends LinearSeq[A] with Product
    with GenericTraversableTemplate[A, List] with LinearSeqOptimized[A, List[A]] {
  override def companion: GenericCompanion[List] = List
  override protected[this] def newBuilder: Builder[A, List[A]] = new ListBuffer[A]
  override def genericBuilder[B]: Builder[B, List[B]] = new ListBuffer[B]

  override final def isEmpty: Boolean = !this.isInstanceOf[::[_]]
  override final def head: A = if (isEmpty) Fail.noElement("head of empty list") else this.asInstanceOf[::[A]].hd

  override final def tail: List[A] =
    if (isEmpty) Fail.unsupported("tail of empty list") else this.asInstanceOf[::[A]].tl

  def ::[B >: A](x: B): List[B] = new ::(x, this)

  def :::[B >: A](prefix: List[B]): List[B] =
    if (isEmpty) prefix
    else {
      val out = new ListMaker[B]
      prefix.foreach { elem => out.add(elem) }
      out.endWith(this)
    }

  def reverse_:::[B >: A](prefix: List[B]): List[B] = prefix.foldLeft[List[B]](this)((rest, x) => new ::(x, rest))

  override final def foreach[U](f: A => U): Unit = {
    var rest = this
    while (!rest.isEmpty) { f(rest.head); rest = rest.tail }
  }

  override final def foldLeft[B](z: B)(op: (B, A) => B): B = {
    var total = z
    var rest = this
    while (!rest.isEmpty) { total = op(total, rest.head); rest = rest.tail }
    total
  }

  override final def length: Int = {
    var count = 0
    var rest = this
    while (!rest.isEmpty) { count += 1; rest = rest.tail }
    count
  }

  override final def lengthCompare(len: Int): Int = {
    var owed = len
    var rest = this
    while (owed > 0 && !rest.isEmpty) { owed -= 1; rest = rest.tail }
    if (owed > 0) -owed else if (owed == 0 && rest.isEmpty) 0 else 1
  }

  override final def apply(n: Int): A = {
    val rest = drop(n)
    if (n < 0 || rest.isEmpty) Fail.index(n) else rest.head
  }

  override final def iterator: Iterator[A] = new ListIterator(this)

  override final def forall(p: A => Boolean): Boolean = dropWhile(p).isEmpty
  override final def exists(p: A => Boolean): Boolean = !dropWhile(elem => !p(elem)).isEmpty
  override final def find(p: A => Boolean): Option[A] = dropWhile(elem => !p(elem)).headOption

  override final def map[B, That](f: A => B)(implicit bf: CanBuildFrom[List[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) {
      val out = new ListMaker[B]
      var rest = this
      while (!rest.isEmpty) { out.add(f(rest.head)); rest = rest.tail }
      out.result.asInstanceOf[That]
    } else super.map(f)(bf)

  override final def flatMap[B, That](f: A => scala.collection.Traversable[B])(
      implicit bf: CanBuildFrom[List[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) {
      val out = new ListMaker[B]
      foreach { elem => f(elem).toList.foreach { part => out.add(part) } }
      out.result.asInstanceOf[That]
    } else super.flatMap(f)(bf)

  override final def filter(p: A => Boolean): List[A] = {
    val out = new ListMaker[A]
    var rest = this
    while (!rest.isEmpty) {
      val elem = rest.head
      if (p(elem)) out.add(elem)
      rest = rest.tail
    }
    out.result
  }

  /** Like `map`, but shares the longest suffix whose elements `f` returns unchanged. */
  def mapConserve[B >: A <: AnyRef](f: A => B): List[B] = {
    val out = new ListMaker[B]
    var kept = this
    var rest = this
    while (!rest.isEmpty) {
      val image = f(rest.head)
      if (image ne rest.head.asInstanceOf[AnyRef]) {
        while (kept ne rest) { out.add(kept.head); kept = kept.tail }
        out.add(image)
        kept = rest.tail
      }
      rest = rest.tail
    }
    out.endWith(kept)
  }

  override def ++[B >: A, That](that: TraversableOnce[B])(implicit bf: CanBuildFrom[List[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) that.toList.:::(this).asInstanceOf[That] else super.++[B, That](that)(bf)

  override def +:[B >: A, That](elem: B)(implicit bf: CanBuildFrom[List[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) new ::[B](elem, this).asInstanceOf[That] else super.+:[B, That](elem)(bf)

  override final def toList: List[A] = this
  override final def reverse: List[A] = foldLeft[List[A]](Nil)((rest, elem) => new ::(elem, rest))

  override final def drop(n: Int): List[A] = {
    var skip = n
    var rest = this
    while (skip > 0 && !rest.isEmpty) { skip -= 1; rest = rest.tail }
    rest
  }

  override final def dropWhile(p: A => Boolean): List[A] = {
    var rest = this
    while (!rest.isEmpty && p(rest.head)) rest = rest.tail
    rest
  }

  override final def span(p: A => Boolean): (List[A], List[A]) = {
    val front = new ListMaker[A]
    val back = dropWhile { elem => p(elem) && { front.add(elem); true } }
    (front.result, back)
  }

  override final def splitAt(n: Int): (List[A], List[A]) = {
    var taken = 0
    span { _ => taken += 1; taken <= n }
  }

  override final def take(n: Int): List[A] = splitAt(n)._1
  override final def takeWhile(p: A => Boolean): List[A] = span(p)._1
  override final def slice(from: Int, until: Int): List[A] = drop(from).take(Bounds.width(from, until))

  override final def sameElements[B >: A](that: scala.collection.Iterable[B]): Boolean = that match {
    case list: List[_] =>
      var left: List[Any] = this
      var right: List[Any] = list
      while (!left.isEmpty && !right.isEmpty && left.head == right.head) { left = left.tail; right = right.tail }
      left.isEmpty && right.isEmpty
    case _ => super.sameElements(that)
  }

  override def stringPrefix: String = "List"

  @deprecated("use span") def break(p: A => Boolean): (List[A], List[A]) = span(elem => !p(elem))
  @deprecated("use filterNot") def remove(p: A => Boolean): List[A] = filterNot(p)
  @deprecated("use filterNot") def --[B >: A](that: List[B]): List[B] = filterNot(elem => that.contains(elem))
  @deprecated("use filterNot") def -[B >: A](x: B): List[B] = filterNot(elem => elem == x)
  @deprecated("use distinct") def removeDuplicates: List[A] = distinct
  @deprecated("use sortWith") def sort(lt: (A, A) => Boolean): List[A] = sortWith(lt)
}

case object Nil extends List[Nothing] {
  override def equals(that: Any): Boolean = that match {
    case seq: scala.collection.Seq[_] => seq.isEmpty
    case _ => false
  }
}

/** A cell of a list. Its fields are assigned only while the list is being built. */
final case class ::[B](private[collection] var hd: B, private[collection] var tl: List[B]) extends List[B] {
  // Java's own serialization would recurse along the list.
  private def writeObject(out: java.io.ObjectOutputStream): Unit = out.writeObject(Slots.from(this))

  private def readObject(in: java.io.ObjectInputStream) {
    val elems = in.readObject().asInstanceOf[Array[AnyRef]]
    hd = elems(0).asInstanceOf[B]
    tl = List.tabulate(elems.length - 1)(i => elems(i + 1).asInstanceOf[B])
  }
}

object List extends SeqFactory[List] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, List[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, List[A]] = new ListBuffer[A]
  override def empty[A]: List[A] = Nil

  override def apply[A](xs: A*): List[A] = xs match {
    case array: mutable.WrappedArray[_] =>
      var list: List[A] = Nil
      var i = array.length
      while (i > 0) { i -= 1; list = new ::(array(i).asInstanceOf[A], list) }
      list
    case _ => xs.toList
  }

  @deprecated("use iterate")
  def range(start: Int, end: Int, step: Int => Int): List[Int] = {
    def advance(from: Int): Int = {
      val to = step(from)
      if (to == from) Fail.argument("the step function made no progress at " + from) else to
    }
    Iterator.range(start, end, advance _).toList
  }

  @deprecated("use fill") def make[A](n: Int, elem: A): List[A] = fill(n)(elem)
  @deprecated("use xss.flatten") def flatten[A](xss: List[List[A]]): List[A] = concat(xss: _*)
  @deprecated("use xs.unzip") def unzip[A, B](xs: List[(A, B)]): (List[A], List[B]) = xs.unzip[A, B](pair => pair)

  @deprecated("use xs.unzip")
  def unzip[A, B](xs: scala.collection.Iterable[(A, B)]): (List[A], List[B]) = xs.toList.unzip[A, B](pair => pair)

  @deprecated("use collect")
  def lefts[A, B](es: scala.collection.Iterable[Either[A, B]]): List[A] =
    es.iterator.filter(_.isLeft).map(_.left.get).toList

  @deprecated("use collect")
  def rights[A, B](es: scala.collection.Iterable[Either[A, B]]): List[B] =
    es.iterator.filter(_.isRight).map(_.right.get).toList

  @deprecated("use collect")
  def separate[A, B](es: scala.collection.Iterable[Either[A, B]]): (List[A], List[B]) = (lefts(es), rights(es))

  @deprecated("use it.toList") def fromIterator[A](it: Iterator[A]): List[A] = it.toList
  @deprecated("use arr.toList") def fromArray[A](arr: Array[A]): List[A] = fromArray(arr, 0, arr.length)
  @deprecated("use slice")
  def fromArray[A](arr: Array[A], start: Int, len: Int): List[A] = tabulate(len)(i => arr(start + i))

  @deprecated("use xs.mkString") def toString(xs: List[Char]): String = xs.mkString
  @deprecated("use xs.mapConserve") def mapConserve[A <: AnyRef](xs: List[A])(f: A => A): List[A] = xs.mapConserve(f)

  @deprecated("use str.split")
  def fromString(str: String, separator: Char): List[String] =
    fromArray(new StringOps(str).split(separator)).filter(_.length > 0)

  @deprecated("use (xs, ys).zipped.map")
  def map2[A, B, C](xs: List[A], ys: List[B])(f: (A, B) => C): List[C] =
    xs.iterator.zip(ys.iterator).map(pair => f(pair._1, pair._2)).toList

  @deprecated("use (xs, ys, zs).zipped.map")
  def map3[A, B, C, D](xs: List[A], ys: List[B], zs: List[C])(f: (A, B, C) => D): List[D] =
    map2(map2(xs, ys)((x, y) => (x, y)), zs)((pair, z) => f(pair._1, pair._2, z))

  @deprecated("use (xs, ys).zipped.forall")
  def forall2[A, B](xs: List[A], ys: List[B])(f: (A, B) => Boolean): Boolean = !exists2(xs, ys)((x, y) => !f(x, y))

  @deprecated("use (xs, ys).zipped.exists")
  def exists2[A, B](xs: List[A], ys: List[B])(f: (A, B) => Boolean): Boolean =
    xs.iterator.zip(ys.iterator).exists(pair => f(pair._1, pair._2))

  @deprecated("use xss.transpose") def transpose[A](xss: List[List[A]]): List[List[A]] = xss.transpose[A](row => row)
}

/** Builds one list from front to back. It is small enough to dissolve into two locals once inlined. */
private[immutable] final class ListMaker[A] {
  private[this] var first: List[A] = Nil
  private[this] var last: ::[A] = null

  def add(elem: A): Unit = {
    val cell = new ::[A](elem, Nil)
    if (last eq null) first = cell else last.tl = cell
    last = cell
  }

  def result: List[A] = first
  def endWith(suffix: List[A]): List[A] = if (last eq null) suffix else { last.tl = suffix; first }
}

private[immutable] final class ListIterator[A](private[this] var rest: List[A]) extends AbstractIterator[A] {
  def hasNext: Boolean = !rest.isEmpty

  def next(): A = {
    val cell = rest
    if (cell.isEmpty) Fail.exhausted()
    rest = cell.tail
    cell.head
  }

  override def toList: List[A] = {
    val all = rest
    rest = Nil
    all
  }
}
