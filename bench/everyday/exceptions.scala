// Errors as exceptions, Try and Either, and early exits from loops.
import scala.util.{Failure, Success, Try}
import scala.util.control.Breaks._

object Exceptions {
  final class Invalid(val code: Int) extends Exception("invalid " + code)

  def descend(depth: Int, n: Int): Int =
    if (depth > 0) descend(depth - 1, n) + 1 else if (n % 3 == 0) throw new Invalid(n) else n

  def validate(n: Int): Either[String, Int] = for {
    a <- if (n % 7 == 0) Left("seven") else Right(n)
    b <- Option(a).filter(_ % 5 != 0).toRight("five")
  } yield a + b

  def firstAbove(numbers: List[Int], limit: Int): Int = {
    for (n <- numbers) if (n > limit) return n
    -1
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    var total = 0L
    for (i <- 0 until scale * 6000) try total += descend(10, i) catch { case e: Invalid => total -= e.code } finally total += 1
    val inputs = Array("12", "x", "345", "-6", "7.5", "89")
    for (i <- 0 until scale * 6000) Try(inputs(i % 6).toInt).map(100 / _) match {
      case Success(n) => total += n
      case Failure(_) => total += 1
    }
    for (i <- 0 until scale * 200000) total += validate(i).fold(_.length, identity)
    val numbers = List.range(0, 20)
    for (i <- 0 until scale * 30000) {
      total += firstAbove(numbers, i % 25)
      breakable { for (j <- 0 until 10) { if (j == i % 12) break(); total += j } }
    }
    println(total)
  }
}
