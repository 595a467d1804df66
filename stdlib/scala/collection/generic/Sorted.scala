package scala.collection
package generic

/** A collection whose keys are in order, so that it can be cut to a range of them. */
trait Sorted[K, +This <: Sorted[K, This]] {
  def ordering: Ordering[K]
  protected def repr: This
  def keySet: SortedSet[K]
  def firstKey: K
  def lastKey: K

  /** The part from `from` (inclusive) until `until` (exclusive); `None` leaves that side open. */
  def rangeImpl(from: Option[K], until: Option[K]): This

  def compare(k0: K, k1: K): Int = ordering.compare(k0, k1)
  def from(from: K): This = rangeImpl(Some(from), None)
  def until(until: K): This = rangeImpl(None, Some(until))
  def range(from: K, until: K): This = rangeImpl(Some(from), Some(until))
  def to(to: K): This = rangeImpl(None, from(to).keySet.find(key => compare(key, to) > 0))

  protected def hasAll(j: Iterator[K]): Boolean = j.forall(keySet)
}
