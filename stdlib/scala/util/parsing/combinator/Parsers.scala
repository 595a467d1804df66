package scala.util.parsing.combinator

import scala.collection.mutable.ListBuffer
import scala.util.parsing.input.{Positional, Reader}

/** Backtracking recursive-descent parsers over a stream of `Elem`, and the operators that combine them. */
trait Parsers {
  type Elem
  type Input = Reader[Elem]

  /** The failure that got furthest since `phrase` began, which is the one that `phrase` reports. */
  var lastNoSuccess: NoSuccess = null

  sealed abstract class ParseResult[+T] {
    val next: Input
    val successful: Boolean
    def get: T
    def map[U](f: T => U): ParseResult[U]
    def mapPartial[U](f: PartialFunction[T, U], error: T => String): ParseResult[U]
    def flatMapWithNext[U](f: T => Input => ParseResult[U]): ParseResult[U]

    /** Falls back on `a` after a `Failure`. */
    def append[U >: T](a: => ParseResult[U]): ParseResult[U]

    def isEmpty: Boolean = !successful
    def getOrElse[B >: T](default: => B): B = if (successful) get else default
  }

  case class Success[+T](result: T, override val next: Input) extends ParseResult[T] {
    val successful: Boolean = true
    def get: T = result
    def map[U](f: T => U): Success[U] = Success(f(result), next)
    def mapPartial[U](f: PartialFunction[T, U], error: T => String): ParseResult[U] =
      if (f.isDefinedAt(result)) map(f) else Failure(error(result), next)
    def flatMapWithNext[U](f: T => Input => ParseResult[U]): ParseResult[U] = f(result).apply(next)
    def append[U >: T](a: => ParseResult[U]): ParseResult[U] = this
    override def toString(): String = "[" + next.pos + "] parsed: " + result
  }

  sealed abstract class NoSuccess(val msg: String, override val next: Input) extends ParseResult[Nothing] {
    val successful: Boolean = false

    if ((lastNoSuccess eq null) || !isBehind(next, lastNoSuccess.next)) lastNoSuccess = this

    def get: Nothing = throw new RuntimeException("No result when parsing failed")
    def map[U](f: Nothing => U): NoSuccess = this
    def mapPartial[U](f: PartialFunction[Nothing, U], error: Nothing => String): ParseResult[U] = this
    def flatMapWithNext[U](f: Nothing => Input => ParseResult[U]): ParseResult[U] = this

    protected final def describe(kind: String): String =
      "[" + next.pos + "] " + kind + ": " + msg + "\n\n" + next.pos.longString
  }

  object NoSuccess {
    def unapply[T](x: ParseResult[T]): Option[(String, Input)] =
      if (x.successful) None else Some((x.asInstanceOf[NoSuccess].msg, x.next))
  }

  /** A mismatch after which other alternatives are tried. */
  case class Failure(override val msg: String, override val next: Input) extends NoSuccess(msg, next) {
    def append[U](a: => ParseResult[U]): ParseResult[U] = {
      val other = a
      if (!other.successful && isBehind(other.next, next)) this else other
    }
    override def toString(): String = describe("failure")
  }

  /** A mismatch that ends backtracking. */
  case class Error(override val msg: String, override val next: Input) extends NoSuccess(msg, next) {
    def append[U](a: => ParseResult[U]): ParseResult[U] = this
    override def toString(): String = describe("error")
  }

  private def isBehind(a: Input, b: Input): Boolean = a.pos < b.pos

  /** The results of two parsers in sequence. */
  case class ~[+a, +b](_1: a, _2: b) {
    override def toString(): String = "(" + _1 + "~" + _2 + ")"
  }

  def Parser[T](f: Input => ParseResult[T]): Parser[T] = new Parser[T] {
    def apply(in: Input): ParseResult[T] = f(in)
  }

  abstract class Parser[+T] extends (Input => ParseResult[T]) {
    private[this] var name = ""

    def apply(in: Input): ParseResult[T]

    def named(n: String): this.type = { name = n; this }
    override def toString(): String = "Parser (" + name + ")"

    def map[U](f: T => U): Parser[U] = Parser[U](in => apply(in).map(f))
    def flatMap[U](f: T => Parser[U]): Parser[U] = Parser[U](in => apply(in).flatMapWithNext[U](f))
    def append[U >: T](p: => Parser[U]): Parser[U] = Parser[U](in => apply(in).append[U](p(in)))
    def into[U](fq: T => Parser[U]): Parser[U] = flatMap(fq)
    def >>[U](fq: T => Parser[U]): Parser[U] = into(fq)

    private def followedBy[U, R](p: => Parser[U])(combine: (T, U) => R): Parser[R] = Parser[R] { in =>
      val first = apply(in)
      if (first.successful) p(first.next).map(combine(first.get, _)) else first.asInstanceOf[ParseResult[R]]
    }

    def ~[U](p: => Parser[U]): Parser[T ~ U] = followedBy[U, T ~ U](p)(new ~(_, _)).named("~")
    def ~>[U](p: => Parser[U]): Parser[U] = followedBy[U, U](p)((_, second) => second).named("~>")
    def <~[U](p: => Parser[U]): Parser[T] = followedBy[U, T](p)((first, _) => first).named("<~")

    /** Like `~`, but once this has matched, a mismatch of what follows is an `Error`. */
    def ~![U](p: => Parser[U]): Parser[T ~ U] = OnceParser[T ~ U](followedBy[U, T ~ U](commit(p))(new ~(_, _)))

    def |[U >: T](q: => Parser[U]): Parser[U] = append[U](q).named("|")

    /** Tries both, and takes the one that gets further; on a tie, `q`. */
    def |||[U >: T](q: => Parser[U]): Parser[U] = Parser[U] { in =>
      val first = apply(in)
      val second = q(in)
      if (first.successful != second.successful && !first.isInstanceOf[Error]) (if (first.successful) first else second)
      else if (first.isInstanceOf[Error] || isBehind(second.next, first.next)) first
      else second
    }.named("|||")

    def ^^[U](f: T => U): Parser[U] = map(f).named(toString + "^^")
    def ^^^[U](r: U): Parser[U] = this ^^ (_ => r)
    def ^?[U](f: PartialFunction[T, U], error: T => String): Parser[U] =
      Parser[U](in => apply(in).mapPartial(f, error)).named(toString + "^?")
    def ^?[U](f: PartialFunction[T, U]): Parser[U] = this.^?(f, (r: T) => "Constructor function not defined at " + r)

    def * : Parser[List[T]] = rep(this)
    def *[U >: T](sep: => Parser[(U, U) => U]): Parser[U] = chainl1[U](this, sep)
    def + : Parser[List[T]] = rep1(this)
    def ? : Parser[Option[T]] = opt(this)
  }

  /** A parser that commits to whatever follows it in a sequence. */
  trait OnceParser[+T] extends Parser[T] {
    override def ~[U](p: => Parser[U]): Parser[T ~ U] = this ~! p
  }

  def OnceParser[T](f: Input => ParseResult[T]): Parser[T] with OnceParser[T] = new Parser[T] with OnceParser[T] {
    def apply(in: Input): ParseResult[T] = f(in)
  }

  // Single elements

  def acceptIf(p: Elem => Boolean)(err: Elem => String): Parser[Elem] = Parser[Elem] { in =>
    val found = in.first
    if (p(found)) Success(found, in.rest) else Failure(err(found), in)
  }

  def acceptMatch[U](expected: String, f: PartialFunction[Elem, U]): Parser[U] =
    elem(expected, f.isDefinedAt(_)).map(f)

  def acceptSeq[ES <% Iterable[Elem]](es: ES): Parser[List[Elem]] = {
    val expected = (es: Iterable[Elem]).toList
    expected.foldRight(success[List[Elem]](Nil))((e, rest) => accept(e) ~ rest ^^ mkList[Elem])
  }

  implicit def accept(e: Elem): Parser[Elem] = acceptIf(_ == e)(found => "`" + e + "' expected but " + found + " found")
  def accept[ES <% List[Elem]](es: ES): Parser[List[Elem]] = acceptSeq[List[Elem]](es)
  def accept[U](expected: String, f: PartialFunction[Elem, U]): Parser[U] = acceptMatch(expected, f)
  def elem(kind: String, p: Elem => Boolean): Parser[Elem] = acceptIf(p)(_ => kind + " expected")
  def elem(e: Elem): Parser[Elem] = accept(e)

  // Parsers that consume nothing

  def success[T](v: T): Parser[T] = Parser[T](Success(v, _))
  def failure(msg: String): Parser[Nothing] = Parser[Nothing](Failure(msg, _))
  def err(msg: String): Parser[Nothing] = Parser[Nothing](Error(msg, _))

  def not[T](p: => Parser[T]): Parser[Unit] =
    Parser[Unit](in => if (p(in).successful) Failure("Expected failure", in) else Success((), in))

  def guard[T](p: => Parser[T]): Parser[T] = Parser[T] { in =>
    val outcome = p(in)
    if (outcome.successful) Success(outcome.get, in) else outcome
  }

  // Repetition

  def opt[T](p: => Parser[T]): Parser[Option[T]] = p.map[Option[T]](Some(_)) | success(None)
  def rep[T](p: => Parser[T]): Parser[List[T]] = rep1(p) | success(Nil)
  def rep1[T](p: => Parser[T]): Parser[List[T]] = rep1(p, p)
  def rep1[T](first: => Parser[T], p: => Parser[T]): Parser[List[T]] = repeat(first, p, 1, Int.MaxValue)
  def repN[T](num: Int, p: => Parser[T]): Parser[List[T]] = repeat(p, p, num, num)
  def rep1sep[T](p: => Parser[T], q: => Parser[Any]): Parser[List[T]] = rep1(p, q ~> p)
  def repsep[T](p: => Parser[T], q: => Parser[Any]): Parser[List[T]] = rep1sep(p, q) | success(Nil)

  /** A loop, so that long repetitions need no stack. */
  private def repeat[T](first: => Parser[T], later: => Parser[T], least: Int, most: Int): Parser[List[T]] =
    Parser[List[T]] { in =>
      val results = new ListBuffer[T]
      var rest = in
      var mismatch: NoSuccess = null
      while (results.length < most && (mismatch eq null)) {
        val outcome = (if (results.isEmpty) first else later).apply(rest)
        if (outcome.successful) {
          results += outcome.get
          rest = outcome.next
        } else mismatch = outcome.asInstanceOf[NoSuccess]
      }
      if (results.length >= least) Success(results.toList, rest) else mismatch
    }

  def chainl1[T](p: => Parser[T], q: => Parser[(T, T) => T]): Parser[T] = chainl1[T, T](p, p, q)

  /** Operands joined by operators that associate to the left. */
  def chainl1[T, U](first: => Parser[T], p: => Parser[U], q: => Parser[(T, U) => T]): Parser[T] =
    for (start <- first; steps <- rep(q ~ p)) yield steps.foldLeft(start)((left, step) => step._1(left, step._2))

  /** Folds from the right, starting at `first`. Each operator joins the operand after it; `combine` joins the first. */
  def chainr1[T, U](p: => Parser[T], q: => Parser[(T, U) => U], combine: (T, U) => U, first: U): Parser[U] =
    for (start <- p; steps <- rep(q ~ p))
      yield combine(start, steps.foldRight(first)((step, right) => step._1(step._2, right)))

  def mkList[T]: (T ~ List[T]) => List[T] = pair => pair._1 :: pair._2

  // Wrappers

  /** Turns the failures of `p` into errors. */
  def commit[T](p: => Parser[T]): Parser[T] = Parser[T] { in =>
    p(in) match {
      case Failure(message, rest) => Error(message, rest)
      case other => other
    }
  }

  def log[T](p: => Parser[T])(name: String): Parser[T] = Parser[T] { in =>
    println("trying " + name + " at " + in)
    val outcome = p(in)
    println(name + " --> " + outcome)
    outcome
  }

  /** Records in the result where its text began. */
  def positioned[T <: Positional](p: => Parser[T]): Parser[T] = Parser[T](in => p(in).map[T](_.setPos(in.pos)))

  /** Succeeds only if `p` consumes all the input. */
  def phrase[T](p: Parser[T]): Parser[T] = Parser[T] { in =>
    lastNoSuccess = null
    val outcome = p(in)
    val furthest = lastNoSuccess
    if (outcome.successful && outcome.next.atEnd) outcome
    else if ((furthest ne null) && !isBehind(furthest.next, outcome.next)) furthest
    else if (outcome.successful) Failure("end of input expected", outcome.next)
    else outcome
  }
}

/** Lets a function of several arguments take the results of a sequence. */
trait ImplicitConversions { self: Parsers =>
  implicit def flatten2[A, B, C](f: (A, B) => C): (A ~ B) => C = r => f(r._1, r._2)
  implicit def flatten3[A, B, C, D](f: (A, B, C) => D): (A ~ B ~ C) => D = r => f(r._1._1, r._1._2, r._2)
  implicit def flatten4[A, B, C, D, E](f: (A, B, C, D) => E): (A ~ B ~ C ~ D) => E =
    r => flatten3[A, B, C, E](f(_, _, _, r._2))(r._1)
  implicit def flatten5[A, B, C, D, E, F](f: (A, B, C, D, E) => F): (A ~ B ~ C ~ D ~ E) => F =
    r => flatten4[A, B, C, D, F](f(_, _, _, _, r._2))(r._1)
  implicit def headOptionTailToFunList[A, T](f: List[A] => T): (A ~ Option[List[A]]) => T =
    r => f(r._1 :: r._2.getOrElse(Nil))
}
