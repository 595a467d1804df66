package scala.util.logging

/** A mixin point for logging. Messages are dropped unless a logger such as `ConsoleLogger` is mixed in. */
trait Logged {
  def log(msg: String): Unit = ()
}

trait ConsoleLogger extends Logged {
  override def log(msg: String): Unit = Console.println(msg)
}
