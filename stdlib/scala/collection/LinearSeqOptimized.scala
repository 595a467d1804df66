package scala.collection

/** Replaces iterators with loops over `head` and `tail`. None of them recurses. */
trait LinearSeqOptimized[+A, +Repr <: LinearSeqOptimized[A, Repr]] extends LinearSeqLike[A, Repr] { self: Repr =>
  def isEmpty: Boolean
  def head: A
  def tail: Repr

  private def after(n: Int): Repr = {
    var rest = repr
    var skip = n
    while (skip > 0 && !rest.isEmpty) { rest = rest.tail; skip -= 1 }
    rest
  }

  /** The first suffix for whose head `p` gives `answer`, or else the empty end. */
  private def seek(p: A => Boolean, answer: Boolean): Repr = {
    var rest = repr
    while (!rest.isEmpty && p(rest.head) != answer) rest = rest.tail
    rest
  }

  def length: Int = count(_ => true)

  def apply(n: Int): A = {
    val rest = after(n)
    if (n < 0 || rest.isEmpty) Fail.index(n) else rest.head
  }

  override def drop(n: Int): Repr = after(n)
  override def isDefinedAt(x: Int): Boolean = x >= 0 && !after(x).isEmpty

  override def foreach[U](f: A => U): Unit = {
    var rest = repr
    while (!rest.isEmpty) { f(rest.head); rest = rest.tail }
  }

  override def forall(p: A => Boolean): Boolean = seek(p, false).isEmpty
  override def exists(p: A => Boolean): Boolean = !seek(p, true).isEmpty
  override def find(p: A => Boolean): Option[A] = seek(p, true).headOption

  override def reduceLeft[B >: A](op: (B, A) => B): B =
    if (isEmpty) Fail.unsupported("empty.reduceLeft") else tail.foldLeft[B](head)(op)

  override def last: A = if (isEmpty) Fail.noElement() else reduceLeft[A]((_, elem) => elem)
}
