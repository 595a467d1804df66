package scala.util

import scala.annotation.later
import scala.util.control.{ControlThrowable, NonFatal}

/** Runs code with resources, and releases them however that code ends. */
@later object Using {
  trait Releasable[-R] {
    def release(resource: R): Unit
  }

  object Releasable {
    implicit object AutoCloseableIsReleasable extends Releasable[AutoCloseable] {
      def release(resource: AutoCloseable): Unit = resource.close()
    }
  }

  def apply[R, A](opened: => R)(f: R => A)(implicit releasable: Releasable[R]): Try[A] = Try(resource(opened)(f))

  def resource[R, A](opened: R)(body: R => A)(implicit releasable: Releasable[R]): A =
    managing(use => body(use(opened)))

  def resources[R1: Releasable, R2: Releasable, A](r1: R1, r2: => R2)(body: (R1, R2) => A): A =
    managing(use => body(use(r1), use(r2)))

  def resources[R1: Releasable, R2: Releasable, R3: Releasable, A](r1: R1, r2: => R2, r3: => R3)(
      body: (R1, R2, R3) => A): A = managing(use => body(use(r1), use(r2), use(r3)))

  def resources[R1: Releasable, R2: Releasable, R3: Releasable, R4: Releasable, A](
      r1: R1, r2: => R2, r3: => R3, r4: => R4)(body: (R1, R2, R3, R4) => A): A =
    managing(use => body(use(r1), use(r2), use(r3), use(r4)))

  /** Takes in any number of resources, and releases them in the reverse order. */
  final class Manager private[Using] () {
    private[this] var releases: List[() => Unit] = Nil
    private[this] var closed = false

    def apply[R](opened: R)(implicit releasable: Releasable[R]): R = { acquire(opened); opened }

    def acquire[R](opened: R)(implicit releasable: Releasable[R]): Unit = {
      if (opened.asInstanceOf[AnyRef] eq null) throw new NullPointerException("null resource")
      if (closed) throw new IllegalStateException("Manager has already been closed")
      releases ::= (() => releasable.release(opened))
    }

    /** Throws the gravest of the exceptions, with the others attached. `earlier` is that of the body, or null. */
    private[Using] def close(earlier: Throwable): Unit = {
      closed = true
      var gravest = earlier
      for (release <- releases)
        try release()
        catch { case thrown: Throwable => gravest = if (gravest eq null) thrown else graver(gravest, thrown) }
      if (gravest ne null) throw gravest
    }
  }

  object Manager {
    def apply[A](body: Manager => A): Try[A] = Try(managing(body))
  }

  private def managing[A](body: Manager => A): A = {
    val manager = new Manager
    var failure: Throwable = null
    val result = try body(manager) catch { case thrown: Throwable => failure = thrown; null.asInstanceOf[A] }
    manager.close(failure)
    result
  }

  private def gravity(thrown: Throwable): Int =
    if (thrown.isInstanceOf[ControlThrowable]) 0
    else if (NonFatal(thrown)) 1
    else if (thrown.isInstanceOf[VirtualMachineError]) 4
    else if (thrown.isInstanceOf[LinkageError]) 3
    else 2

  private def graver(first: Throwable, second: Throwable): Throwable = {
    val (kept, hidden) = if (gravity(second) > gravity(first)) (second, first) else (first, second)
    if (kept ne hidden) kept.addSuppressed(hidden)
    kept
  }
}
