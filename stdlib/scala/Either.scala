package scala

import scala.annotation.later

/** One of two alternatives. By convention `Left` is the failure and `Right` the success. */
@serializable
sealed abstract class Either[+A, +B] extends Product {
  def isLeft: Boolean
  def isRight: Boolean

  final def fold[X](fa: A => X, fb: B => X): X =
    if (isLeft) fa(asInstanceOf[Left[A, B]].a) else fb(asInstanceOf[Right[A, B]].b)

  final def left: Either.LeftProjection[A, B] = new Either.LeftProjection(this)
  final def right: Either.RightProjection[A, B] = new Either.RightProjection(this)
  final def swap: Either[B, A] = fold[Either[B, A]](a => Right(a), b => Left(b))
  final def joinRight[A1 >: A, B1 >: B, C](implicit ev: B1 <:< Either[A1, C]): Either[A1, C] =
    fold[Either[A1, C]](a => Left(a), ev)
  final def joinLeft[A1 >: A, B1 >: B, C](implicit ev: A1 <:< Either[C, B1]): Either[C, B1] =
    fold[Either[C, B1]](ev, b => Right(b))

  @later final def map[C](f: B => C): Either[A, C] = flatMap[A, C](b => Right(f(b)))
  @later final def flatten[A1 >: A, C](implicit ev: B <:< Either[A1, C]): Either[A1, C] = flatMap[A1, C](ev)
  @later final def foreach[U](f: B => U): Unit = right.foreach(f)
  @later final def getOrElse[B1 >: B](or: => B1): B1 = right.getOrElse(or)
  @later final def orElse[A1 >: A, B1 >: B](or: => Either[A1, B1]): Either[A1, B1] = if (isRight) this else or
  @later final def contains[B1 >: B](elem: B1): Boolean = right.exists(_ == elem)
  @later final def forall(p: B => Boolean): Boolean = right.forall(p)
  @later final def exists(p: B => Boolean): Boolean = right.exists(p)
  @later final def toOption: Option[B] = right.toOption
  @later final def toSeq: Seq[B] = right.toSeq

  @later final def flatMap[A1 >: A, C](f: B => Either[A1, C]): Either[A1, C] =
    fold[Either[A1, C]](_ => asInstanceOf[Either[A1, C]], f)

  @later final def filterOrElse[A1 >: A](p: B => Boolean, zero: => A1): Either[A1, B] =
    if (right.forall(p)) this else Left(zero)

  @later final def toTry(implicit ev: A <:< Throwable): scala.util.Try[B] =
    fold[scala.util.Try[B]](a => scala.util.Failure(ev(a)), b => scala.util.Success(b))
}

final case class Left[+A, +B](a: A) extends Either[A, B] {
  def isLeft: Boolean = true
  def isRight: Boolean = false
  @later def value: A = a
  @later def withRight[B1 >: B]: Either[A, B1] = this
}

final case class Right[+A, +B](b: B) extends Either[A, B] {
  def isLeft: Boolean = false
  def isRight: Boolean = true
  @later def value: B = b
  @later def withLeft[A1 >: A]: Either[A1, B] = this
}

object Either {
  def cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B] = if (test) Right(right) else Left(left)

  class MergeableEither[A](x: Either[A, A]) {
    def merge: A = x.fold[A](a => a, a => a)
  }
  implicit def either2mergeable[A](x: Either[A, A]): MergeableEither[A] = new MergeableEither(x)

  /** An `Either` seen as an option of its left value. */
  final case class LeftProjection[+A, +B](e: Either[A, B]) {
    def get: A = getOrElse[A](throw new NoSuchElementException("Either.left.value on Right"))
    def getOrElse[AA >: A](or: => AA): AA = e.fold[AA](a => a, _ => or)
    def foreach[U](f: A => U): Any = e.fold[Any](f, _ => ())
    def forall(f: A => Boolean): Boolean = e.fold[Boolean](f, _ => true)
    def exists(f: A => Boolean): Boolean = e.fold[Boolean](f, _ => false)
    def flatMap[BB >: B, X](f: A => Either[X, BB]): Either[X, BB] = e.fold[Either[X, BB]](f, b => Right(b))
    def map[X](f: A => X): Either[X, B] = flatMap[B, X](a => Left(f(a)))
    def filter[Y](p: A => Boolean): Option[Either[A, Y]] = if (exists(p)) Some(Left(get)) else None
    @later def filterToOption[Y](p: A => Boolean): Option[Either[A, Y]] = filter[Y](p)
    def toOption: Option[A] = if (e.isLeft) Some(get) else None
    def toSeq: Seq[A] = toOption.toList
  }

  /** An `Either` seen as an option of its right value. */
  final case class RightProjection[+A, +B](e: Either[A, B]) {
    def get: B = getOrElse[B](throw new NoSuchElementException("Either.right.value on Left"))
    def getOrElse[BB >: B](or: => BB): BB = e.fold[BB](_ => or, b => b)
    def foreach[U](f: B => U): Any = e.fold[Any](_ => (), f)
    def forall(f: B => Boolean): Boolean = e.fold[Boolean](_ => true, f)
    def exists(f: B => Boolean): Boolean = e.fold[Boolean](_ => false, f)
    def flatMap[AA >: A, Y](f: B => Either[AA, Y]): Either[AA, Y] = e.fold[Either[AA, Y]](a => Left(a), f)
    def map[Y](f: B => Y): Either[A, Y] = flatMap[A, Y](b => Right(f(b)))
    def filter[X](p: B => Boolean): Option[Either[X, B]] = if (exists(p)) Some(Right(get)) else None
    def toOption: Option[B] = if (e.isRight) Some(get) else None
    def toSeq: Seq[B] = toOption.toList
  }

  @deprecated("use the method joinLeft")
  def joinLeft[A, B](es: Either[Either[A, B], B]): Either[A, B] = es.fold[Either[A, B]](inner => inner, b => Right(b))
  @deprecated("use the method joinRight")
  def joinRight[A, B](es: Either[A, Either[A, B]]): Either[A, B] = es.fold[Either[A, B]](a => Left(a), inner => inner)
  @deprecated("use the method merge")
  def merge[T](e: Either[T, T]): T = new MergeableEither(e).merge
}
