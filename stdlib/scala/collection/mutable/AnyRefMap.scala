package scala.collection
package mutable

import scala.annotation.later

/** A hash map whose keys are references. */
@later final class AnyRefMap[K <: AnyRef, V] extends HashMap[K, V] {
  override def stringPrefix: String = "AnyRefMap"
}

@later object AnyRefMap {
  def empty[K <: AnyRef, V]: AnyRefMap[K, V] = new AnyRefMap[K, V]
  def apply[K <: AnyRef, V](elems: (K, V)*): AnyRefMap[K, V] = from(elems)
  def from[K <: AnyRef, V](source: TraversableOnce[(K, V)]): AnyRefMap[K, V] = empty[K, V] ++= source
}
