package scala.jdk

import scala.annotation.later

/** Conversions to and from the classes of the JDK. */
@later object `package`
