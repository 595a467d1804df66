package scala.collection

import scala.annotation.later

/** The names that later versions give these types. */
package object mutable {
  @later type Growable[-A] = generic.Growable[A]
  @later type Shrinkable[-A] = generic.Shrinkable[A]
  @later type ReusableBuilder[-A, +To] = Builder[A, To]
  @later type IndexedBuffer[A] = Buffer[A] with IndexedSeq[A]
}
