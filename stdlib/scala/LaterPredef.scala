package scala

import scala.annotation.later

/** The names, views and implicit values that the compiler looks for after the rules of Scala 2.8 have failed. */
@later object LaterPredef {
  def valueOf[T](implicit only: ValueOf[T]): T = only.value
}
