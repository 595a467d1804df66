package scala.jdk.javaapi

import scala.annotation.later

/** The conversions of `scala.jdk` as plain methods. */
@later object `package`
