package scala.collection
package mutable

import scala.annotation.later

/** Builds an array. There is one class for each primitive type, so that no element is boxed. */
@serializable
abstract class ArrayBuilder[T] extends Builder[T, Array[T]] {
  @later def length: Int = result().length
}

/** The bookkeeping of the array builders. Only the subclasses know the type of the array, and store into it. */
private[mutable] abstract class GrowingArray[T] extends ArrayBuilder[T] {
  private[this] var capacity = 0
  private[this] var used = 0

  /** Null until the first element or size hint. */
  protected[this] final var elems: AnyRef = null

  protected[this] def allocate(length: Int): AnyRef

  private def copied(length: Int): AnyRef = {
    val array = allocate(length)
    if (used > 0) System.arraycopy(elems, 0, array, 0, used)
    array
  }

  private def resize(length: Int) {
    elems = copied(length)
    capacity = length
  }

  /** Makes room for `count` more elements, and returns the index of the first. */
  protected[this] final def claim(count: Int): Int = {
    val index = used
    if (count > capacity - index) resize(Bounds.grown(capacity, index + count))
    used = index + count
    index
  }

  @later override final def length: Int = used
  override final def sizeHint(size: Int): Unit = if (size > capacity) resize(size)

  override final def ++=(xs: TraversableOnce[T]): this.type = xs match {
    case wrapped: WrappedArray[_] => addArray(wrapped.array, wrapped.length)
    case ops: ArrayOps[_] => addArray(ops.repr, ops.length)
    case _ => super.++=(xs)
  }

  private def addArray(array: AnyRef, count: Int): this.type = {
    val index = claim(count)
    if (count > 0) Array.copy(array, 0, elems, index, count)
    this
  }

  /** A full array is never written again, so it can be handed out as it is. */
  final def result(): Array[T] = (if (used > 0 && used == capacity) elems else copied(used)).asInstanceOf[Array[T]]

  final def clear(): Unit = {
    elems = null
    capacity = 0
    used = 0
  }

  private def contents: Seq[T] = WrappedArray.make[T](copied(used))

  override final def equals(that: Any): Boolean = that match {
    case other: GrowingArray[_] => (getClass eq other.getClass) && contents == other.contents
    case _ => false
  }

  override final def hashCode(): Int = used

  override final def toString(): String =
    getClass.getName.substring("scala.collection.mutable.".length).replace('$', '.')
}

object ArrayBuilder {
  def make[T]()(implicit manifest: ClassManifest[T]): ArrayBuilder[T] = manifest.newArrayBuilder()

  final class ofRef[T <: AnyRef](implicit manifest: ClassManifest[T]) extends GrowingArray[T] {
    protected[this] def allocate(length: Int): AnyRef = manifest.newArray(length)
    def +=(elem: T): this.type = { val at = claim(1); elems.asInstanceOf[Array[AnyRef]](at) = elem; this }
  }

  final class ofByte extends GrowingArray[Byte] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Byte](length)
    def +=(elem: Byte): this.type = { val at = claim(1); elems.asInstanceOf[Array[Byte]](at) = elem; this }
  }

  final class ofShort extends GrowingArray[Short] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Short](length)
    def +=(elem: Short): this.type = { val at = claim(1); elems.asInstanceOf[Array[Short]](at) = elem; this }
  }

  final class ofChar extends GrowingArray[Char] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Char](length)
    def +=(elem: Char): this.type = { val at = claim(1); elems.asInstanceOf[Array[Char]](at) = elem; this }
  }

  final class ofInt extends GrowingArray[Int] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Int](length)
    def +=(elem: Int): this.type = { val at = claim(1); elems.asInstanceOf[Array[Int]](at) = elem; this }
  }

  final class ofLong extends GrowingArray[Long] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Long](length)
    def +=(elem: Long): this.type = { val at = claim(1); elems.asInstanceOf[Array[Long]](at) = elem; this }
  }

  final class ofFloat extends GrowingArray[Float] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Float](length)
    def +=(elem: Float): this.type = { val at = claim(1); elems.asInstanceOf[Array[Float]](at) = elem; this }
  }

  final class ofDouble extends GrowingArray[Double] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Double](length)
    def +=(elem: Double): this.type = { val at = claim(1); elems.asInstanceOf[Array[Double]](at) = elem; this }
  }

  final class ofBoolean extends GrowingArray[Boolean] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Boolean](length)
    def +=(elem: Boolean): this.type = { val at = claim(1); elems.asInstanceOf[Array[Boolean]](at) = elem; this }
  }

  final class ofUnit extends GrowingArray[Unit] {
    protected[this] def allocate(length: Int): AnyRef = new Array[Unit](length)
    def +=(elem: Unit): this.type = { val at = claim(1); elems.asInstanceOf[Array[Unit]](at) = elem; this }
  }
}
