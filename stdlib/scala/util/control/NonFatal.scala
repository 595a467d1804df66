package scala.util.control

import scala.annotation.later

/** Matches the exceptions from which a program may hope to recover. */
@later object NonFatal {
  def apply(thrown: Throwable): Boolean =
    !(thrown.isInstanceOf[ControlThrowable] || thrown.isInstanceOf[InterruptedException] ||
      thrown.isInstanceOf[LinkageError] || thrown.isInstanceOf[ThreadDeath] || thrown.isInstanceOf[VirtualMachineError])

  def unapply(thrown: Throwable): Option[Throwable] = Some(thrown).filter(apply)
}
