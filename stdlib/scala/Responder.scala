package scala

/** A computation in continuation-passing style, usable in `for` comprehensions. */
@serializable
abstract class Responder[+A] {
  def respond(k: A => Unit): Unit

  def foreach(k: A => Unit): Unit = respond(k)
  def map[B](f: A => B): Responder[B] = Responder.by[B](k => respond(a => k(f(a))))
  def flatMap[B](f: A => Responder[B]): Responder[B] = Responder.by[B](k => respond(a => f(a).respond(k)))
  def filter(p: A => Boolean): Responder[A] = Responder.by[A](k => respond(a => if (p(a)) k(a)))
  override def toString(): String = "Responder"
}

object Responder {
  private def by[A](body: (A => Unit) => Unit): Responder[A] = new Responder[A] {
    def respond(k: A => Unit): Unit = body(k)
  }

  def constant[A](x: A): Responder[A] = by[A](k => k(x))

  /** Runs `x` for its effect and answers true, so that it can stand in a guard. */
  def exec[A](x: => Unit): Boolean = { x; true }

  /** The last response of `r`, if it gives any. */
  def run[A](r: Responder[A]): Option[A] = {
    var last: Option[A] = None
    r.respond(a => last = Some(a))
    last
  }

  def loop[A](r: Responder[Unit]): Responder[Nothing] = r.flatMap[Nothing](_ => loop[A](r))

  def loopWhile[A](cond: => Boolean)(r: Responder[Unit]): Responder[Unit] =
    if (cond) r.flatMap[Unit](_ => loopWhile[A](cond)(r)) else constant(())
}
