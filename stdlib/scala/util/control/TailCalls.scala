package scala.util.control

/** Tail calls between methods in constant stack, by trampolining. */
object TailCalls {
  abstract class TailRec[+A] {
    def result: A = {
      var step: TailRec[A] = this
      while (step.isInstanceOf[Call[_]]) step = step.asInstanceOf[Call[A]].rest()
      step.asInstanceOf[Done[A]].result
    }
  }

  protected case class Call[A](rest: () => TailRec[A]) extends TailRec[A]
  protected case class Done[A](override val result: A) extends TailRec[A]

  def tailcall[A](rest: => TailRec[A]): TailRec[A] = new Call[A](() => rest)
  def done[A](result: A): TailRec[A] = new Done[A](result)
}
