package scala.collection

import scala.annotation.later

/** Later versions moved these here from `generic`. */
package object mutable {
  @later type Growable[-A] = generic.Growable[A]
  @later type Shrinkable[-A] = generic.Shrinkable[A]
}
