package scala.util.control

/** Tail calls between methods in constant stack, by trampolining. */
object TailCalls {
  abstract class TailRec[+A] {
    def result: A = {
      var step: TailRec[Any] = this
      var continuations: List[Any => TailRec[Any]] = Nil
      while (!step.isInstanceOf[Done[_]] || !continuations.isEmpty) step = step match {
        case Call(rest) => rest()
        case sequel: Sequel[_] => continuations ::= sequel.after; sequel.first
        case _ =>
          val after = continuations.head
          continuations = continuations.tail
          after(step.asInstanceOf[Done[Any]].result)
      }
      step.asInstanceOf[Done[A]].result
    }
  }

  protected case class Call[A](rest: () => TailRec[A]) extends TailRec[A]
  protected case class Done[A](override val result: A) extends TailRec[A]

  def tailcall[A](rest: => TailRec[A]): TailRec[A] = new Call[A](() => rest)
  def done[A](result: A): TailRec[A] = new Done[A](result)

  private[scala] final class Sequel[A](val first: TailRec[Any], val after: Any => TailRec[A]) extends TailRec[A]
}
