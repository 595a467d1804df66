package scala.collection
package immutable

import mutable.Builder

/** A `String` where a sequence is required. */
class WrappedString(override val self: String) extends IndexedSeq[Char] with StringLike[WrappedString] with Proxy {
  override protected[this] def thisCollection: WrappedString = this
  override protected[this] def toCollection(repr: WrappedString): WrappedString = repr
  override protected[this] def newBuilder: Builder[Char, WrappedString] = WrappedString.newBuilder

  override def slice(from: Int, until: Int): WrappedString = new WrappedString(StringLike.slice(self, from, until))
  override def toString(): String = self
}

object WrappedString {
  def newBuilder: Builder[Char, WrappedString] = new mutable.StringBuilder().mapResult(text => new WrappedString(text))
}
