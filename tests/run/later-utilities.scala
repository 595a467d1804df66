// What Scala 2.13 adds outside the collections: failures as values, numbers, orderings, regular expressions, futures.
import java.util.concurrent.CountDownLatch
import scala.annotation.{nowarn, unused}
import scala.concurrent._
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration._
import scala.util.{Either, Failure, Random, Success, Try, Using}
import scala.util.chaining._
import scala.util.control.TailCalls._
import scala.util.matching.Regex

object Test {
  def show(values: Any*): Unit = println(values.mkString(" | "))
  def outcome(body: => Any): Any = Try(body).fold(_.getClass.getSimpleName, identity)

  class Door(name: String, trouble: Throwable = null) extends AutoCloseable {
    def close(): Unit = { print("close " + name + "; "); if (trouble != null) throw trouble }
  }

  @nowarn def failures(@unused ignored: Int): Unit = {
    val bad = Try(1 / "0".toInt)
    show(bad.map(_ + 1).isFailure, bad.recover { case _: ArithmeticException => 7 }, Success(2).filter(_ > 2), Try(Try(1)).flatten, bad.toEither.isLeft, Success(1).collect { case 1 => "one" }, Success(1).failed, outcome(???))
    val sum: Either[String, Int] = for (a <- Right(1); b <- Either.cond(a > 0, 2, "negative")) yield a + b
    show(sum, sum.filterOrElse(_ > 5, "small").orElse(Right(0)), sum.exists(_ > 2), Left(new Error("e")).toTry, Right(Right(1)).flatten, Left(4).value)
    show(Using.Manager { use => use(new Door("a")); use(new Door("b", new Exception("stuck"))); 1 }, Using(null: Door)(_ => 1))
    show(try Using.resource(new Door("c", new LinkageError("grave")))(_ => sys.error("mild")) catch { case e: Throwable => e.getMessage + " over " + e.getSuppressed.head.getMessage })
    show(Using.resource(scala.io.Source.fromString("a\nb"))(_.getLines().toList), 3.tap(print).pipe(_ * 2), sys.props("no.such.property"), sys.env.contains("NO_SUCH_VARIABLE"))
    def depth(n: Int): TailRec[Int] = if (n == 0) done(0) else tailcall(depth(n - 1)).map(_ + 1)
    val half: PartialFunction[Int, Int] = { case n if n % 2 == 0 => n / 2 }
    show(depth(100000).result, half.applyOrElse(3, (n: Int) => -n), List(1, 2).collect(Function.unlift(half.lift)), PartialFunction.empty[Int, Int].isDefinedAt(1))
  }

  sealed abstract class Rank(val n: Int) extends Ordered[Rank] { def compare(that: Rank) = n - that.n }
  case class Card(v: Int) extends Rank(v)

  def numbers(): Unit = {
    def twice[T: Numeric](x: T): T = { import Numeric.Implicits._; x + x }
    def half[T: Integral](x: T): T = { import Integral.Implicits._; x / Integral[T].fromInt(2) }
    def larger[T: Ordering](a: T, b: T): T = { import Ordering.Implicits._; if (a > b) a else b }
    val boxed: java.lang.Integer = 4
    show(-3.sign, 5L.sign, -2.5.sign, 2.0.isWhole, (1.0 / 0).isFinite, 300.isValidByte, (1L << 31).isValidInt, BigInt(2).pow(63).isValidLong, math.floorMod(-1, 5), outcome(math.addExact(Int.MaxValue, 1)), boxed + 1)
    show(twice(1.5), half(9L), larger((1, "a"), (1, "b")), List("bb", "c", "aa").sorted(Ordering.by[String, Int](_.length).orElseBy(_.head)), List(Card(2), Card(1)).sorted, List[java.lang.Long](2L, 1L).min, List(2.0, 1.0).min(Ordering.Double.TotalOrdering))
    val random = new Random(42)
    show(random.between(10, 20), random.between(1.0, 2.0), random.nextLong(1000), random.between(-5L, 5L), random.alphanumeric.take(6).mkString, random.shuffle(1 to 5).mkString, random.nextBytes(2).toList, outcome(random.between(1, 1)))
    val longs = List(Long.MinValue, -1L << 62, -5000000001L, -1L, 0L, Int.MaxValue - 1L, Int.MaxValue.toLong, 40000000007L, Long.MaxValue)
    val ints = List(Int.MinValue, -1 << 30, -1, 0, 5, Int.MaxValue)
    show((for (low <- longs; high <- longs if low < high; _ <- 1 to 20) yield random.between(low, high)).sum, longs.filter(_ > 0).map(random.nextLong(_)))
    show((for (low <- ints; high <- ints if low < high; _ <- 1 to 20) yield random.between(low, high)).sum)
  }

  def patterns(): Unit = {
    val date = """(?<year>\d{4})-(\d\d)""".r
    val inside = date.unanchored
    show(date.matches("2020-01"), date.matches("x2020-01"), "in 1999-12." match { case inside(y, m) => m + y }, date.findAllMatchIn("2001-02 2003-04").map(_.group("year")).toList, date.findAllIn("2001-02").group(2), """(\w)=""".r("key").findFirstMatchIn("a=").map(_.group("key")), Regex.quote("."), date.regex)
  }

  def futures(): Unit = {
    def await(future: Future[Any]): Any = outcome(Await.result(future, 60.seconds))
    val broken = Future.failed[Int](new IllegalStateException)
    show(await(Promise[Int]().future.zip(broken)), await(broken.recoverWith { case _ => Future(1) }), await(Future(Future(2)).flatten), await(Future(3).andThen { case Success(n) => print(n) }), await(broken.failed), await(Future(throw new AssertionError)), await(Future[Any](1).mapTo[Int]), await(Future[Any](1).mapTo[String]))
    show(await(Future.sequence(List(Future(1), broken))), await(Future.find(List(broken, Future(1), Future(2)))(_ > 1)), await(Future.reduceLeft(List(Future(1), Future(2)))(_ + _)), Future.successful(1), Promise[Int]().future)
    val start = Promise[Int]()
    val end = (1 to 50000).foldLeft(start.future)((future, _) => future.map(_ + 1)(ExecutionContext.parasitic))
    start.success(0)
    val everyone = new CountDownLatch(Runtime.getRuntime.availableProcessors + 3)
    show(await(end), await(Future.traverse(List.fill(everyone.getCount.toInt)(0))(_ => Future(blocking { everyone.countDown(); everyone.await() })).map(_ => "met")))
    show(1.5.seconds, 2 * 1.hour - 1.minute, 90.seconds / 3, 1.second / 250.millis, Duration("3 ms"), Duration("1.5h"), 120.seconds.toCoarsest, Duration.Inf > 1.day, Duration.Inf - Duration.Inf, 60.seconds == 1.minute, List(1.hour, 5.nanos).min, outcome(400000.days), outcome(Duration("1 parsec")), 1.hour.fromNow.hasTimeLeft())
  }

  def main(args: Array[String]): Unit = { failures(0); numbers(); patterns(); futures() }
}
