// The syntax and typing of Scala 2.13.
import scala.language.dynamics
import scala.reflect.ClassTag

trait Named extends Any { def name: String; def greeting = s"hello $name" }
final class Id(val name: String) extends AnyVal with Named
case class Metres(value: Double) extends AnyVal { def +(other: Metres) = Metres(value + other.value) }

class Traced extends DelayedInit {
  def delayedInit(body: => Unit): Unit = { print("<"); body; print(">") }
  print("base")
}

object Main extends App {
  val (count, word) = (1_000, "tab\t")
  println(s"$count ${word.trim}$$ \"${s"${count + 0x1_0}"}\" ${}")
  println(raw"\d$count" + s"""|$word"\n""".trim + f"$count%6d|${2.0 / 3}%.2f%%|$count|${'x'}%c|${count}%.1f")
  implicit class Marked(context: StringContext) { def m(args: Any*) = context.parts.mkString("_") + args.length }
  println(m"a\n${1}b$count")
  for (line <- List("a=1,b", "=,", "none")) println(line match { case s"$key=$value,$_" => s"[$key|$value]"; case _ => "no" })
  object infix { def s(text: String) = text.length }
  println(infix s ("four"))

  implicit class Twice[A](val value: A) extends Named { def name = "twice"; def pair = (value, value) }
  println((7.pair, "x".greeting, new Id("a") == new Id("a"), new Id("a").hashCode, new Id("b").greeting))
  println(List(
    Metres(1.5),
    Metres(2),
  ).reduceLeft(_ + _))

  new Traced { print("sub") }
  println()

  trait Key { type Value; def default: Value }
  def read(key: Key)(change: key.Value => key.Value): key.Value = change(key.default)
  object Size extends Key { type Value = Int; def default = 3 }
  println(read(Size)(_ * 2) + 1)

  class Bag extends Dynamic {
    def selectDynamic(name: String) = name.length
    def updateDynamic(name: String)(value: Int) = println(s"$name := $value")
    def applyDynamic(name: String)(values: Int*) = name + values.sum
    def applyDynamicNamed(name: String)(values: (String, Int)*) = name + values.mkString
  }
  val bag = new Bag
  bag.depth = bag.width
  println(bag.add(1, 2) + bag.move(1, by = 2) + bag(5))

  val handler: PartialFunction[Throwable, String] = { case e: ArithmeticException => "caught" }
  println(try (count / 0).toString catch handler)
  println(try { try "x".toInt.toString catch handler } catch { case _: NumberFormatException => "passed on" })

  class Halves(n: Int) { def isEmpty = n % 2 != 0; def get = this; def _1 = n / 2; def _2 = "half" }
  object Halves { def unapply(n: Int) = new Halves(n) }
  println(List(8, 9).map { case Halves(half, label) => s"$half $label"; case _ => "odd" })

  trait Rule { def run(n: Int): Long; def twice(n: Int) = run(run(n).toInt) }
  def square(n: Int) = n * n
  println(List[Rule](_ + 1, square, { case 3 => 0; case n => -n }).map(_.twice(3)))
  val thread = new Thread(() => println("on a thread"))
  thread.start(); thread.join()
  def over(f: Int => Int) = f(1)
  def over(f: Int => String, unused: Int = 0)(implicit order: Ordering[Int]) = f(2)
  println(over(n => n + 1))

  trait Functor[F[_]] { def map[A, B](fa: F[A])(f: A => B): F[B] }
  implicit def pairs[X]: Functor[({ type L[A] = (X, A) })#L] = new Functor[({ type L[A] = (X, A) })#L] {
    def map[A, B](fa: (X, A))(f: A => B) = (fa._1, f(fa._2))
  }
  def show[F[_], A](fa: F[A])(implicit functor: Functor[F]) = functor.map(fa)(a => s"<$a>")
  println(show((1, 2)))

  def only[A: ClassTag](all: List[Any])(implicit order: Ordering[A]) = all.collect { case a: A => a }.toArray.max
  println((only[Int](List(1, "b", 3, "a")), only[String](List(1, "b", 3, "a")), valueOf[3]: 3))
}
