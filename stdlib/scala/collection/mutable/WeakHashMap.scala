package scala.collection
package mutable

import generic.{CanBuildFrom, MutableMapFactory}
import JavaConversions.{JMapWrapper, JMapWrapperLike}

/** A hash map that lets go of a binding once nothing else refers to its key. */
class WeakHashMap[A, B] extends JMapWrapper[A, B](new java.util.WeakHashMap[A, B])
    with JMapWrapperLike[A, B, WeakHashMap[A, B]] {
  override def empty: WeakHashMap[A, B] = new WeakHashMap[A, B]
}

object WeakHashMap extends MutableMapFactory[WeakHashMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), WeakHashMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: WeakHashMap[A, B] = new WeakHashMap[A, B]
}
