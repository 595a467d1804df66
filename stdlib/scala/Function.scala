package scala

import scala.annotation.later

/** Conversions between the curried, tupled and plain forms of functions. */
object Function {
  /** Applies the functions from first to last. */
  def chain[a](fs: Seq[a => a]): a => a = start => fs.foldLeft(start)((value, f) => f(value))
  def const[T, U](x: T)(y: U): T = x

  def uncurried[a1, a2, b](f: a1 => a2 => b): (a1, a2) => b = f(_)(_)
  def uncurried[a1, a2, a3, b](f: a1 => a2 => a3 => b): (a1, a2, a3) => b = f(_)(_)(_)
  def uncurried[a1, a2, a3, a4, b](f: a1 => a2 => a3 => a4 => b): (a1, a2, a3, a4) => b = f(_)(_)(_)(_)
  def uncurried[a1, a2, a3, a4, a5, b](f: a1 => a2 => a3 => a4 => a5 => b): (a1, a2, a3, a4, a5) => b =
    f(_)(_)(_)(_)(_)

  def tupled[a1, a2, b](f: (a1, a2) => b): ((a1, a2)) => b = f.tupled
  def tupled[a1, a2, a3, b](f: (a1, a2, a3) => b): ((a1, a2, a3)) => b = f.tupled
  def tupled[a1, a2, a3, a4, b](f: (a1, a2, a3, a4) => b): ((a1, a2, a3, a4)) => b = f.tupled
  def tupled[a1, a2, a3, a4, a5, b](f: (a1, a2, a3, a4, a5) => b): ((a1, a2, a3, a4, a5)) => b = f.tupled

  def untupled[a1, a2, b](f: ((a1, a2)) => b): (a1, a2) => b = (p, q) => f((p, q))
  def untupled[a1, a2, a3, b](f: ((a1, a2, a3)) => b): (a1, a2, a3) => b = (p, q, r) => f((p, q, r))
  def untupled[a1, a2, a3, a4, b](f: ((a1, a2, a3, a4)) => b): (a1, a2, a3, a4) => b = (p, q, r, s) => f((p, q, r, s))
  def untupled[a1, a2, a3, a4, a5, b](f: ((a1, a2, a3, a4, a5)) => b): (a1, a2, a3, a4, a5) => b =
    (p, q, r, s, t) => f((p, q, r, s, t))

  @deprecated("use f.curried")
  def curried[a1, a2, b](f: (a1, a2) => b): a1 => a2 => b = f.curried
  @deprecated("use f.curried")
  def curried[a1, a2, a3, b](f: (a1, a2, a3) => b): a1 => a2 => a3 => b = f.curried
  @deprecated("use f.curried")
  def curried[a1, a2, a3, a4, b](f: (a1, a2, a3, a4) => b): a1 => a2 => a3 => a4 => b = f.curried
  @deprecated("use f.curried")
  def curried[a1, a2, a3, a4, a5, b](f: (a1, a2, a3, a4, a5) => b): a1 => a2 => a3 => a4 => a5 => b = f.curried

  /** The partial function that is defined where `f` gives a value. */
  @later def unlift[A, B](f: A => Option[B]): PartialFunction[A, B] = new PartialFunction[A, B] {
    def isDefinedAt(x: A): Boolean = f(x).isDefined
    def apply(x: A): B = f(x).getOrElse(throw new MatchError(x))
    override def lift: A => Option[B] = f
  }
}
