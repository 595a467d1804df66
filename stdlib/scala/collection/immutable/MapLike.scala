package scala.collection
package immutable

import generic.CanBuildFrom

/** Narrows the results of the operations of a map to immutable maps. */
trait MapLike[A, +B, +This <: MapLike[A, B, This] with Map[A, B]] extends scala.collection.MapLike[A, B, This] {
  def +[B1 >: B](kv: (A, B1)): Map[A, B1]

  override def updated[B1 >: B](key: A, value: B1): Map[A, B1] = this + ((key, value))

  override def +[B1 >: B](elem1: (A, B1), elem2: (A, B1), elems: (A, B1)*): Map[A, B1] =
    (this + elem1 + elem2).++[B1](elems)

  override def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): Map[A, B1] = xs.foldLeft[Map[A, B1]](repr)(_ + _)

  override def filterKeys(p: A => Boolean): Map[A, B] = new FilteredKeys[A, B](this, p) with DefaultMap[A, B]
  override def mapValues[C](f: B => C): Map[A, C] = new MappedValues[A, B, C](this, f) with DefaultMap[A, C]

  def transform[C, That](f: (A, B) => C)(implicit bf: CanBuildFrom[This, (A, C), That]): That =
    map(entry => (entry._1, f(entry._1, entry._2)))(bf)

  @deprecated("use updated") def update[B1 >: B](key: A, value: B1): Map[A, B1] = updated(key, value)
}

/** An immutable map that needs only `get` and `iterator`. */
trait DefaultMap[A, +B] extends Map[A, B] {
  override def +[B1 >: B](kv: (A, B1)): Map[A, B1] = toMap[A, B] + kv
  override def -(key: A): Map[A, B] = toMap[A, B] - key
}
