package scala.collection
package mutable

import scala.annotation.later

/** A hash map whose keys are `Long`s. */
@later final class LongMap[V] extends HashMap[Long, V] {
  override def stringPrefix: String = "LongMap"
}

@later object LongMap {
  def empty[V]: LongMap[V] = new LongMap[V]
  def apply[V](elems: (Long, V)*): LongMap[V] = from(elems)
  def from[V](source: TraversableOnce[(Long, V)]): LongMap[V] = empty[V] ++= source
}
