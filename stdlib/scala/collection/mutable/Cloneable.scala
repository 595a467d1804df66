package scala.collection
package mutable

/** A mutable collection that can be copied. */
@cloneable
trait Cloneable[+A <: AnyRef] {
  override def clone(): A = super.clone().asInstanceOf[A]
}

@deprecated("use Cloneable")
trait CloneableCollection {
  override def clone(): AnyRef = super.clone()
}
