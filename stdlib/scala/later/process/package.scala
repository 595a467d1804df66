package scala.later.process

import scala.annotation.later

/** The classes behind `sys.process`. */
@later object `package`
