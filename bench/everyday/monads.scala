// A state monad, a trampoline, type classes and parser combinators: closures all the way down.
object Monads {
  final case class State[S, A](run: S => (S, A)) {
    def map[B](f: A => B): State[S, B] = State { s => val (t, a) = run(s); (t, f(a)) }
    def flatMap[B](f: A => State[S, B]): State[S, B] = State { s => val (t, a) = run(s); f(a).run(t) }
  }
  val next: State[Long, Int] = State(seed => (seed * 6364136223846793005L + 1, (seed >>> 60).toInt))
  def dice(n: Int): State[Long, Int] = if (n == 0) State(s => (s, 0)) else for (a <- next; b <- dice(n - 1)) yield a + b

  sealed trait IO[A] { def flatMap[B](f: A => IO[B]): IO[B] = Bind(this, f); def map[B](f: A => B): IO[B] = flatMap(a => Pure(f(a))) }
  final case class Pure[A](value: A) extends IO[A]
  final case class Delay[A](thunk: () => IO[A]) extends IO[A]
  final case class Bind[A, B](first: IO[A], rest: A => IO[B]) extends IO[B]
  @annotation.tailrec def run(io: IO[Any], stack: List[Any => IO[Any]]): Any = io match {
    case Pure(value) => if (stack.isEmpty) value else run(stack.head(value), stack.tail)
    case Delay(thunk) => run(thunk(), stack)
    case Bind(first, rest) => run(first.asInstanceOf[IO[Any]], rest.asInstanceOf[Any => IO[Any]] :: stack)
  }
  def fib(n: Int): IO[Int] = if (n < 2) Pure(n) else for (a <- Delay(() => fib(n - 1)); b <- Delay(() => fib(n - 2))) yield a + b

  trait Monoid[A] { def zero: A; def plus(a: A, b: A): A }
  implicit val longs: Monoid[Long] = new Monoid[Long] { def zero: Long = 0L; def plus(a: Long, b: Long): Long = a + b }
  implicit def pairs[A, B](implicit a: Monoid[A], b: Monoid[B]): Monoid[(A, B)] = new Monoid[(A, B)] {
    def zero: (A, B) = (a.zero, b.zero)
    def plus(x: (A, B), y: (A, B)): (A, B) = (a.plus(x._1, y._1), b.plus(x._2, y._2))
  }
  def foldMap[A, B](all: List[A])(f: A => B)(implicit m: Monoid[B]): B = all.foldLeft(m.zero)((sum, a) => m.plus(sum, f(a)))

  final case class Parser[A](parse: (String, Int) => Option[(A, Int)]) {
    def flatMap[B](f: A => Parser[B]): Parser[B] = Parser((s, i) => parse(s, i).flatMap { case (a, j) => f(a).parse(s, j) })
    def map[B](f: A => B): Parser[B] = Parser((s, i) => parse(s, i).map { case (a, j) => (f(a), j) })
    def |(other: => Parser[A]): Parser[A] = Parser((s, i) => parse(s, i).orElse(other.parse(s, i)))
    def many: Parser[List[A]] = (for (a <- this; rest <- many) yield a :: rest) | Parser((_, i) => Some((Nil, i)))
  }
  def char(p: Char => Boolean): Parser[Char] = Parser((s, i) => if (i < s.length && p(s(i))) Some((s(i), i + 1)) else None)
  def atom: Parser[Int] = char(_.isDigit).map(_.asDigit) | (for (_ <- char(_ == '('); n <- sum; _ <- char(_ == ')')) yield n)
  def product: Parser[Int] = for (a <- atom; rest <- char(_ == '*').flatMap(_ => atom).many) yield a * rest.product
  def sum: Parser[Int] = for (a <- product; rest <- char(_ == '+').flatMap(_ => product).many) yield a + rest.sum

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    println((0 until scale * 1000).map(n => dice(100).run(n)._2.toLong).sum)
    println((0 until scale / 10).map(_ => run(fib(28).asInstanceOf[IO[Any]], Nil).asInstanceOf[Int]).sum)
    val numbers = List.range(0, 10000)
    println((0 until scale * 20).map(k => foldMap(numbers)(n => (n.toLong + k, (1L, n.toLong * n)))._1).sum)
    val source = List.fill(20)("(1+2*3)*(4+5)+6").mkString("+")
    println((0 until scale * 100).map(_ => sum.parse(source, 0).get._1).sum)
  }
}
