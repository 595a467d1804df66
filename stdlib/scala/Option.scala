package scala

import scala.annotation.later

/** A value that may be absent: `Some(x)` or `None`. */
@serializable
sealed abstract class Option[+A] extends Product {
  def isEmpty: Boolean
  def get: A

  final def isDefined: Boolean = !isEmpty
  final def getOrElse[B >: A](default: => B): B = if (isDefined) get else default
  final def orElse[B >: A](alternative: => Option[B]): Option[B] = if (isDefined) this else alternative
  final def orNull[A1 >: A](implicit ev: Null <:< A1): A1 = if (isDefined) get else ev(null)
  final def map[B](f: A => B): Option[B] = if (isDefined) new Some(f(get)) else None
  final def flatMap[B](f: A => Option[B]): Option[B] = if (isDefined) f(get) else None
  final def filter(p: A => Boolean): Option[A] = if (exists(p)) this else None
  final def withFilter(p: A => Boolean): WithFilter = new WithFilter(p)
  final def exists(p: A => Boolean): Boolean = isDefined && p(get)
  final def foreach[U](f: A => U): Unit = if (isDefined) f(get)
  final def collect[B](pf: PartialFunction[A, B]): Option[B] =
    if (isDefined && pf.isDefinedAt(get)) new Some(pf(get)) else None
  final def iterator: Iterator[A] = if (isDefined) Iterator.single(get) else Iterator.empty
  final def toList: List[A] = if (isDefined) get :: Nil else Nil
  final def toRight[X](left: => X): Either[X, A] = if (isDefined) new Right[X, A](get) else new Left[X, A](left)
  final def toLeft[X](right: => X): Either[A, X] = if (isDefined) new Left[A, X](get) else new Right[A, X](right)

  @later final def fold[B](ifEmpty: => B)(f: A => B): B = if (isDefined) f(get) else ifEmpty
  @later final def contains[B >: A](elem: B): Boolean = isDefined && get == elem

  class WithFilter(p: A => Boolean) {
    def map[B](f: A => B): Option[B] = filter(p).map(f)
    def flatMap[B](f: A => Option[B]): Option[B] = filter(p).flatMap(f)
    def foreach[U](f: A => U): Unit = filter(p).foreach(f)
    def withFilter(q: A => Boolean): WithFilter = new WithFilter(a => p(a) && q(a))
  }
}

object Option {
  /** `None` for `null`, otherwise `Some(x)`. */
  def apply[A](x: A): Option[A] = if (x.asInstanceOf[AnyRef] eq null) None else new Some(x)
  def empty[A]: Option[A] = None
  implicit def option2Iterable[A](xo: Option[A]): Iterable[A] = xo.toList

  @later def when[A](cond: Boolean)(a: => A): Option[A] = if (cond) new Some(a) else None
  @later def unless[A](cond: Boolean)(a: => A): Option[A] = when(!cond)(a)
}

final case class Some[+A](x: A) extends Option[A] {
  def isEmpty: Boolean = false
  def get: A = x
  @later def value: A = x
}

case object None extends Option[Nothing] {
  def isEmpty: Boolean = true
  def get: Nothing = throw new NoSuchElementException("None.get")
}
