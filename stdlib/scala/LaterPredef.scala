package scala

import scala.annotation.later
import scala.later.{CollectionViews, NumberViews, UtilityViews}

/** What later versions add to `Predef`. The typer looks here only where the rules of Scala 2.8 find nothing. */
@later object LaterPredef extends CollectionViews with NumberViews with UtilityViews {
  def valueOf[T](implicit only: ValueOf[T]): T = only.value

  /** Stands for code that is still to be written. */
  def ??? : Nothing = throw new NotImplementedError

  /** The pattern `key -> value`. */
  object -> {
    def unapply[A, B](pair: (A, B)): Option[(A, B)] = Option(pair)
  }
}
