package scala.collection
package mutable

/** A map that threads can share, with atomic conditional updates. */
trait ConcurrentMap[A, B] extends Map[A, B] {
  def putIfAbsent(k: A, v: B): Option[B]
  def remove(k: A, v: B): Boolean
  def replace(k: A, oldvalue: B, newvalue: B): Boolean
  def replace(k: A, v: B): Option[B]
}
