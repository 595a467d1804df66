import scala.annotation.{switch, tailrec}

class Loops {
  @tailrec final def fine(n: Int): Int = if (n == 0) 0 else fine(n - 1)
  @tailrec def open(n: Int): Int = if (n == 0) 0 else open(n - 1) // error
  @tailrec private def adds(n: Int): Int = if (n == 0) 0 else 1 + adds(n - 1) // error
  @tailrec final def guarded(n: Int): Int = try guarded(n) finally println() // error
  @tailrec final def straight(n: Int): Int = n // error
}

object Switches {
  final val Constant = 1
  val Stable = 2
  def fine(n: Int) = (n: @switch) match { case Constant | 3 => 0; case other => other }
  def stable(n: Int) = (n: @switch) match { case Stable => 0; case _ => 1 } // error
  def guard(n: Int) = (n: @switch) match { case 1 => 0; case k if k > 4 => 1; case _ => 2 } // error
}
