package scala.later

import scala.annotation.later

/** The methods that later versions add to the classes of Scala 2.8, and the views that `LaterPredef` inherits. */
@later object `package`
