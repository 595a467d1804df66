package scala.util.control

import scala.annotation.later

/** Early exit from a block. `break` leaves the innermost `breakable` of the same instance. */
class Breaks {
  private[control] final val signal: ControlThrowable = new BreakControl

  def breakable(op: => Unit): Unit =
    try { op } catch { case thrown: BreakControl => if (thrown ne signal) throw thrown }

  @later def tryBreakable[T](op: => T): TryBlock[T] = new TryBlock(op)

  @later final class TryBlock[T] private[Breaks] (op: => T) {
    def catchBreak(onBreak: => T): T =
      try { op } catch { case thrown: BreakControl if thrown eq signal => onBreak }
  }

  def break(): Unit = throw signal
}

object Breaks extends Breaks {
  /** Has the type of later versions, so that it can stand where a value is expected. */
  override def break(): Nothing = throw signal
}

private final class BreakControl extends ControlThrowable
