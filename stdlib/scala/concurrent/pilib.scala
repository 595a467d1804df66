package scala.concurrent

/** Processes in the style of the pi-calculus, which meet on synchronous channels. */
object pilib {
  /** The syntax `spawn < p | q >`, which starts each process. */
  abstract class Spawn {
    def <(p: => Unit): Spawn
    def |(p: => Unit): Spawn
    def > : Unit
  }

  val spawn: Spawn = new Spawn {
    def <(p: => Unit): Spawn = this | p
    def |(p: => Unit): Spawn = { ops.spawn(p)(ops.defaultRunner); this }
    def > : Unit = ()
  }

  class UChan {
    /** Sees each value that passes. */
    var log: Any => Unit = value => ()
  }

  /** An offer to read from `n` if `polarity` is set, or else to write `v` to it. `c` continues with the value. */
  case class UGP(n: UChan, polarity: Boolean, v: Any, c: Any => Any)

  /** A guarded process with a result of type `a`. */
  class GP[a](n: UChan, polarity: Boolean, v: Any, c: Any => a) {
    val untyped: UGP = UGP(n, polarity, v, c)
  }

  class Chan[A] extends UChan with (A => Product[A]) {
    var defaultValue: A = _

    def input[B](c: A => B): GP[B] = new GP[B](this, true, (), value => c(value.asInstanceOf[A]))
    def output[B](v: A, c: () => B): GP[B] = new GP[B](this, false, v, _ => c())
    def *[B](f: A => B): GP[B] = input(f)
    def apply(v: A): Product[A] = new Product[A](this, v)

    def read: A = choice(input[A](value => value))
    def write(x: A): Unit = choice(output[Unit](x, () => ()))
    def attach(f: A => Unit): Unit = log = value => f(value.asInstanceOf[A])
  }

  /** The syntax `channel(value) * continuation`. */
  class Product[A](c: Chan[A], v: A) {
    def *[B](f: => B): GP[B] = c.output(v, () => f)
  }

  /** The offers of one process, of which exactly one is taken up. */
  case class Sum(gs: List[UGP]) {
    private[this] val continuation = new SyncVar[() => Any]

    def set(f: () => Any): Unit = continuation.set(f)
    def continue: Any = continuation.get.apply()
  }

  private[this] var waiting: List[Sum] = Nil

  /** Waits until one of the guards finds a partner, and continues with its process. */
  def choice[A](s: GP[A]*): A = {
    val sum = Sum(s.toList.map(_.untyped))
    synchronized {
      val meetings = for {
        other <- waiting
        ours <- sum.gs
        theirs <- other.gs if (ours.n eq theirs.n) && ours.polarity != theirs.polarity
      } yield (other, ours, theirs)
      meetings.headOption match {
        case None => waiting = waiting ::: List(sum)
        case Some((other, ours, theirs)) =>
          waiting = waiting.filter(_ ne other)
          ours.n.log(if (ours.polarity) theirs.v else ours.v)
          sum.set(() => ours.c(theirs.v))
          other.set(() => theirs.c(ours.v))
      }
    }
    sum.continue.asInstanceOf[A]
  }
}
