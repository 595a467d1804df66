package scala.collection
package mutable

/** Mixed into a map of sets, it lets a key have several values. */
trait MultiMap[A, B] extends Map[A, Set[B]] {
  protected def makeSet: Set[B] = new HashSet[B]

  def addBinding(key: A, value: B): this.type = { getOrElseUpdate(key, makeSet) += value; this }

  /** The key goes with its last value. */
  def removeBinding(key: A, value: B): this.type = {
    if (get(key).exists(values => (values -= value).isEmpty)) this -= key
    this
  }

  def entryExists(key: A, p: B => Boolean): Boolean = get(key).exists(_.exists(p))

  @deprecated("use addBinding") def add(key: A, value: B): this.type = addBinding(key, value)
}
