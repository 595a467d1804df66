package scala.util.control

/** Early exit from a block. `break` leaves the innermost `breakable` of the same instance. */
class Breaks {
  private[this] val signal = new BreakControl

  def breakable(op: => Unit): Unit =
    try { op } catch { case thrown: BreakControl => if (thrown ne signal) throw thrown }

  def break(): Unit = throw signal
}

object Breaks extends Breaks

private final class BreakControl extends ControlThrowable
