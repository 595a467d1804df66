package scala.collection
package mutable

import scala.reflect.ClassManifest
import generic.{CanBuildFrom, FixedKind}

/** An array where a sequence is required, as for a repeated parameter. */
@serializable
abstract class WrappedArray[T] extends IndexedSeq[T] with ArrayLike[T, WrappedArray[T]] {
  def elemManifest: ClassManifest[T]
  def length: Int
  def apply(index: Int): T
  def update(index: Int, elem: T): Unit
  def array: Array[T]

  /** Wraps another array of the same type. Each subclass makes itself, so a program holds only those that it uses. */
  private[mutable] def rewrap(other: Array[T]): WrappedArray[T] = WrappedArray.make[T](other)

  override protected[this] def thisCollection: WrappedArray[T] = this
  override protected[this] def toCollection(repr: WrappedArray[T]): WrappedArray[T] = repr

  override protected[this] def newBuilder: Builder[T, WrappedArray[T]] =
    elemManifest.newArrayBuilder().mapResult(built => rewrap(built))

  override def slice(from: Int, until: Int): WrappedArray[T] = rewrap(AnyArray.slice[T](array, length, from, until))
  override def clone(): WrappedArray[T] = slice(0, length)

  /** The wrapped array itself, if it has the element type asked for. */
  override def toArray[U >: T](implicit manifest: ClassManifest[U]): Array[U] =
    if (manifest.erasure eq AnyArray.elementClass(array)) array.asInstanceOf[Array[U]] else super.toArray[U](manifest)

  override def stringPrefix: String = "WrappedArray"
}

object WrappedArray {
  def make[T](x: AnyRef): WrappedArray[T] = wrap(x).asInstanceOf[WrappedArray[T]]

  private def wrap(x: AnyRef): AnyRef = x match {
    case null => null
    case array: Array[AnyRef] => new ofRef[AnyRef](array)
    case array: Array[Byte] => new ofByte(array)
    case array: Array[Short] => new ofShort(array)
    case array: Array[Char] => new ofChar(array)
    case array: Array[Int] => new ofInt(array)
    case array: Array[Long] => new ofLong(array)
    case array: Array[Float] => new ofFloat(array)
    case array: Array[Double] => new ofDouble(array)
    case array: Array[Boolean] => new ofBoolean(array)
  }

  implicit def canBuildFrom[T](implicit m: ClassManifest[T]): CanBuildFrom[WrappedArray[_], T, WrappedArray[T]] =
    new FixedKind[T, WrappedArray[T]] {
      def apply(): Builder[T, WrappedArray[T]] = new WrappedArrayBuilder[T](m)
    }

  def newBuilder[A]: Builder[A, IndexedSeq[A]] = new ArrayBuffer[A]

  final class ofRef[T <: AnyRef](val array: Array[T]) extends WrappedArray[T] {
    def elemManifest: ClassManifest[T] = ClassManifest.classType[T](AnyArray.elementClass(array))
    def length: Int = array.length
    def apply(index: Int): T = array(index)
    def update(index: Int, elem: T): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[T]): WrappedArray[T] = new ofRef[T](other)
  }

  final class ofByte(val array: Array[Byte]) extends WrappedArray[Byte] {
    def elemManifest: ClassManifest[Byte] = ClassManifest.Byte
    def length: Int = array.length
    def apply(index: Int): Byte = array(index)
    def update(index: Int, elem: Byte): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Byte]): WrappedArray[Byte] = new ofByte(other)
  }

  final class ofShort(val array: Array[Short]) extends WrappedArray[Short] {
    def elemManifest: ClassManifest[Short] = ClassManifest.Short
    def length: Int = array.length
    def apply(index: Int): Short = array(index)
    def update(index: Int, elem: Short): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Short]): WrappedArray[Short] = new ofShort(other)
  }

  final class ofChar(val array: Array[Char]) extends WrappedArray[Char] {
    def elemManifest: ClassManifest[Char] = ClassManifest.Char
    def length: Int = array.length
    def apply(index: Int): Char = array(index)
    def update(index: Int, elem: Char): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Char]): WrappedArray[Char] = new ofChar(other)
  }

  final class ofInt(val array: Array[Int]) extends WrappedArray[Int] {
    def elemManifest: ClassManifest[Int] = ClassManifest.Int
    def length: Int = array.length
    def apply(index: Int): Int = array(index)
    def update(index: Int, elem: Int): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Int]): WrappedArray[Int] = new ofInt(other)
  }

  final class ofLong(val array: Array[Long]) extends WrappedArray[Long] {
    def elemManifest: ClassManifest[Long] = ClassManifest.Long
    def length: Int = array.length
    def apply(index: Int): Long = array(index)
    def update(index: Int, elem: Long): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Long]): WrappedArray[Long] = new ofLong(other)
  }

  final class ofFloat(val array: Array[Float]) extends WrappedArray[Float] {
    def elemManifest: ClassManifest[Float] = ClassManifest.Float
    def length: Int = array.length
    def apply(index: Int): Float = array(index)
    def update(index: Int, elem: Float): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Float]): WrappedArray[Float] = new ofFloat(other)
  }

  final class ofDouble(val array: Array[Double]) extends WrappedArray[Double] {
    def elemManifest: ClassManifest[Double] = ClassManifest.Double
    def length: Int = array.length
    def apply(index: Int): Double = array(index)
    def update(index: Int, elem: Double): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Double]): WrappedArray[Double] = new ofDouble(other)
  }

  final class ofBoolean(val array: Array[Boolean]) extends WrappedArray[Boolean] {
    def elemManifest: ClassManifest[Boolean] = ClassManifest.Boolean
    def length: Int = array.length
    def apply(index: Int): Boolean = array(index)
    def update(index: Int, elem: Boolean): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Boolean]): WrappedArray[Boolean] = new ofBoolean(other)
  }

  final class ofUnit(val array: Array[Unit]) extends WrappedArray[Unit] {
    def elemManifest: ClassManifest[Unit] = ClassManifest.Unit
    def length: Int = array.length
    def apply(index: Int): Unit = array(index)
    def update(index: Int, elem: Unit): Unit = array(index) = elem
    override private[mutable] def rewrap(other: Array[Unit]): WrappedArray[Unit] = new ofUnit(other)
  }
}
