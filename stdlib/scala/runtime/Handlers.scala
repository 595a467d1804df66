package scala.runtime

/** Gives the expression after `catch` the type that it must have. */
object Handlers {
  def of[T](handler: PartialFunction[Throwable, T]): PartialFunction[Throwable, T] = handler
}
