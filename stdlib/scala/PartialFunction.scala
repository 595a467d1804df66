package scala

import scala.annotation.later

/** A function that can tell whether it accepts an argument (SLS 12.3.3). */
trait PartialFunction[-A, +B] extends (A => B) {
  def isDefinedAt(x: A): Boolean

  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1] =
    new PartialFunction.Alternatives[A1, B1](this, that)
  override def andThen[C](k: B => C): PartialFunction[A, C] = new PartialFunction.Composition[A, B, C](this, k)
  def lift: A => Option[B] = (x: A) => PartialFunction.condOpt[A, B](x)(this)
}

object PartialFunction {
  /** Whether `pf` accepts `x` and answers true. */
  def cond[T](x: T)(pf: PartialFunction[T, Boolean]): Boolean = pf.isDefinedAt(x) && pf(x)
  def condOpt[T, U](x: T)(pf: PartialFunction[T, U]): Option[U] = if (pf.isDefinedAt(x)) Some(pf(x)) else None

  private final class Alternatives[A, B](first: PartialFunction[A, B], second: PartialFunction[A, B])
      extends PartialFunction[A, B] {
    def isDefinedAt(x: A): Boolean = first.isDefinedAt(x) || second.isDefinedAt(x)
    def apply(x: A): B = (if (first.isDefinedAt(x)) first else second).apply(x)
  }

  private final class Composition[A, B, C](first: PartialFunction[A, B], after: B => C) extends PartialFunction[A, C] {
    def isDefinedAt(x: A): Boolean = first.isDefinedAt(x)
    def apply(x: A): C = after(first(x))
  }

  @later def empty[A, B]: PartialFunction[A, B] = Function.unlift[A, B](_ => None)
  @later def fromFunction[A, B](f: A => B): PartialFunction[A, B] = { case x => f(x) }
}
