package scala.collection

/** A map that needs only `get` and `iterator`: `+` and `-` copy it into an ordinary immutable map. */
trait DefaultMap[A, +B] extends Map[A, B] {
  override def +[B1 >: B](kv: (A, B1)): Map[A, B1] = toMap[A, B] + kv
  override def -(key: A): Map[A, B] = toMap[A, B] - key
}

private[collection] class FilteredKeys[A, +B](source: MapLike[A, B, Map[A, B]], p: A => Boolean)
    extends DefaultMap[A, B] {
  def get(key: A): Option[B] = if (p(key)) source.get(key) else None
  def iterator: Iterator[(A, B)] = source.iterator.filter(entry => p(entry._1))
}

private[collection] class MappedValues[A, B, +C](source: MapLike[A, B, Map[A, B]], f: B => C)
    extends DefaultMap[A, C] {
  def get(key: A): Option[C] = source.get(key).map(f)
  def iterator: Iterator[(A, C)] = source.iterator.map(entry => (entry._1, f(entry._2)))
  override def contains(key: A): Boolean = source.contains(key)
  override def size: Int = source.size
}
