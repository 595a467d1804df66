package scala.collection
package immutable

/** Passes the operations of an immutable map on to `self`. */
trait MapProxy[A, +B] extends Map[A, B] with MapProxyLike[A, B, Map[A, B]] {
  override def empty: Map[A, B] = self.empty
  override def +[B1 >: B](kv: (A, B1)): Map[A, B1] = self + kv
}

/** Passes the operations of an immutable set on to `self`. */
trait SetProxy[A] extends Set[A] with SetProxyLike[A, Set[A]] {
  override def empty: Set[A] = self.empty
}
