package scala

import scala.annotation.later
import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.{ArrayBuilder, ArraySeq, Builder}
import scala.reflect.ClassManifest

/** The host's arrays (SLS 12.3.4). The compiler supplies the members. */
final class Array[T](_length: Int) {
  @native def length: Int
  @native def apply(i: Int): T
  @native def update(i: Int, x: T): Unit
  @native override def clone(): Array[T]
}

/** Lets operations on an array yield an `ArraySeq` where the new element type has no manifest. */
class FallbackArrayBuilding {
  implicit def fallbackCanBuildFrom[T](implicit m: DummyImplicit): CanBuildFrom[Array[_], T, ArraySeq[T]] =
    new CanBuildFrom[Array[_], T, ArraySeq[T]] {
      def apply(from: Array[_]): Builder[T, ArraySeq[T]] = apply()
      def apply(): Builder[T, ArraySeq[T]] = ArraySeq.newBuilder[T]
    }
}

object Array extends FallbackArrayBuilding {
  implicit def canBuildFrom[T](implicit m: ClassManifest[T]): CanBuildFrom[Array[_], T, Array[T]] =
    new CanBuildFrom[Array[_], T, Array[T]] {
      def apply(from: Array[_]): Builder[T, Array[T]] = apply()
      def apply(): Builder[T, Array[T]] = m.newArrayBuilder()
    }

  def newBuilder[T](implicit m: ClassManifest[T]): ArrayBuilder[T] = m.newArrayBuilder()

  /** Like `System.arraycopy`, but it also boxes and unboxes between arrays of different kinds. */
  def copy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit =
    if ((src.getClass eq dest.getClass) || src.isInstanceOf[Array[AnyRef]] && dest.isInstanceOf[Array[AnyRef]])
      java.lang.System.arraycopy(src, srcPos, dest, destPos, length)
    else
      copyEach(src, srcPos, dest, destPos, length)

  private def copyEach(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit = {
    import scala.runtime.ScalaRunTime.{array_apply, array_update}
    var offset = 0
    while (offset < length) {
      array_update(dest, destPos + offset, array_apply(src, srcPos + offset))
      offset += 1
    }
  }

  def empty[T](implicit m: ClassManifest[T]): Array[T] = m.newArray(0)

  def apply[T](xs: T*)(implicit m: ClassManifest[T]): Array[T] = {
    val result = m.newArray(xs.length)
    xs.copyToArray(result, 0, result.length)
    result
  }

  def apply(x: Boolean, xs: Boolean*): Array[Boolean] = prepended(x, xs, new Array[Boolean](xs.length + 1))
  def apply(x: Byte, xs: Byte*): Array[Byte] = prepended(x, xs, new Array[Byte](xs.length + 1))
  def apply(x: Short, xs: Short*): Array[Short] = prepended(x, xs, new Array[Short](xs.length + 1))
  def apply(x: Char, xs: Char*): Array[Char] = prepended(x, xs, new Array[Char](xs.length + 1))
  def apply(x: Int, xs: Int*): Array[Int] = prepended(x, xs, new Array[Int](xs.length + 1))
  def apply(x: Long, xs: Long*): Array[Long] = prepended(x, xs, new Array[Long](xs.length + 1))
  def apply(x: Float, xs: Float*): Array[Float] = prepended(x, xs, new Array[Float](xs.length + 1))
  def apply(x: Double, xs: Double*): Array[Double] = prepended(x, xs, new Array[Double](xs.length + 1))
  def apply(x: Unit, xs: Unit*): Array[Unit] = prepended(x, xs, new Array[Unit](xs.length + 1))

  private def prepended[T](first: T, rest: Seq[T], result: Array[T]): Array[T] = {
    result(0) = first
    rest.copyToArray(result, 1, result.length - 1)
    result
  }

  def unapplySeq[T](x: Array[T]): Option[IndexedSeq[T]] =
    if (x eq null) None else Some(genericWrapArray[T](x).toIndexedSeq)

  def concat[T](xss: Array[T]*)(implicit m: ClassManifest[T]): Array[T] = {
    val result = m.newArray(xss.foldLeft(0)(_ + _.length))
    var used = 0
    for (part <- xss) {
      copy(part, 0, result, used, part.length)
      used += part.length
    }
    result
  }

  def ofDim[T](n1: Int)(implicit m: ClassManifest[T]): Array[T] = m.newArray(n1)
  def ofDim[T](n1: Int, n2: Int)(implicit m: ClassManifest[T]): Array[Array[T]] =
    filled(m.newArray2(n1))(_ => m.newArray(n2))
  def ofDim[T](n1: Int, n2: Int, n3: Int)(implicit m: ClassManifest[T]): Array[Array[Array[T]]] =
    filled(m.newArray3(n1))(_ => ofDim[T](n2, n3))
  def ofDim[T](n1: Int, n2: Int, n3: Int, n4: Int)(implicit m: ClassManifest[T]): Array[Array[Array[Array[T]]]] =
    filled(m.newArray4(n1))(_ => ofDim[T](n2, n3, n4))
  def ofDim[T](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[Array[T]]]]] =
    filled(m.newArray5(n1))(_ => ofDim[T](n2, n3, n4, n5))

  def fill[T](n: Int)(elem: => T)(implicit m: ClassManifest[T]): Array[T] = tabulate[T](n)(_ => elem)
  def fill[T](n1: Int, n2: Int)(elem: => T)(implicit m: ClassManifest[T]): Array[Array[T]] =
    tabulate[T](n1, n2)((_, _) => elem)
  def fill[T](n1: Int, n2: Int, n3: Int)(elem: => T)(implicit m: ClassManifest[T]): Array[Array[Array[T]]] =
    tabulate[T](n1, n2, n3)((_, _, _) => elem)
  def fill[T](n1: Int, n2: Int, n3: Int, n4: Int)(elem: => T)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[T]]]] =
    tabulate[T](n1, n2, n3, n4)((_, _, _, _) => elem)
  def fill[T](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(elem: => T)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[Array[T]]]]] =
    tabulate[T](n1, n2, n3, n4, n5)((_, _, _, _, _) => elem)

  def tabulate[T](n: Int)(f: Int => T)(implicit m: ClassManifest[T]): Array[T] = filled(m.newArray(atLeastZero(n)))(f)
  def tabulate[T](n1: Int, n2: Int)(f: (Int, Int) => T)(implicit m: ClassManifest[T]): Array[Array[T]] =
    filled(m.newArray2(atLeastZero(n1)))(i => tabulate[T](n2)(f(i, _)))
  def tabulate[T](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => T)(
      implicit m: ClassManifest[T]): Array[Array[Array[T]]] =
    filled(m.newArray3(atLeastZero(n1)))(i => tabulate[T](n2, n3)(f(i, _, _)))
  def tabulate[T](n1: Int, n2: Int, n3: Int, n4: Int)(f: (Int, Int, Int, Int) => T)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[T]]]] =
    filled(m.newArray4(atLeastZero(n1)))(i => tabulate[T](n2, n3, n4)(f(i, _, _, _)))
  def tabulate[T](n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(f: (Int, Int, Int, Int, Int) => T)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[Array[T]]]]] =
    filled(m.newArray5(atLeastZero(n1)))(i => tabulate[T](n2, n3, n4, n5)(f(i, _, _, _, _)))

  def iterate[T](start: T, len: Int)(f: T => T)(implicit m: ClassManifest[T]): Array[T] = {
    val result = m.newArray(atLeastZero(len))
    filled(result)(i => if (i == 0) start else f(result(i - 1)))
  }

  def range(start: Int, end: Int): Array[Int] = range(start, end, 1)
  def range(start: Int, end: Int, step: Int): Array[Int] = {
    if (step == 0) throw new IllegalArgumentException("zero step")
    filled(new Array[Int](Range(start, end, step).length))(start + _ * step)
  }

  private def atLeastZero(n: Int): Int = if (n < 0) 0 else n

  private def filled[T](array: Array[T])(f: Int => T): Array[T] = {
    val length = array.length
    var i = 0
    while (i < length) {
      array(i) = f(i)
      i += 1
    }
    array
  }

  @deprecated("use fill")
  def make[T](n: Int, elem: T)(implicit m: ClassManifest[T]): Array[T] = fill[T](n)(elem)
  @deprecated("use tabulate")
  def fromFunction[T](f: Int => T)(n: Int)(implicit m: ClassManifest[T]): Array[T] = tabulate[T](n)(f)
  @deprecated("use tabulate")
  def fromFunction[T](f: (Int, Int) => T)(n1: Int, n2: Int)(implicit m: ClassManifest[T]): Array[Array[T]] =
    tabulate[T](n1, n2)(f)
  @deprecated("use tabulate")
  def fromFunction[T](f: (Int, Int, Int) => T)(n1: Int, n2: Int, n3: Int)(
      implicit m: ClassManifest[T]): Array[Array[Array[T]]] = tabulate[T](n1, n2, n3)(f)
  @deprecated("use tabulate")
  def fromFunction[T](f: (Int, Int, Int, Int) => T)(n1: Int, n2: Int, n3: Int, n4: Int)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[T]]]] = tabulate[T](n1, n2, n3, n4)(f)
  @deprecated("use tabulate")
  def fromFunction[T](f: (Int, Int, Int, Int, Int) => T)(n1: Int, n2: Int, n3: Int, n4: Int, n5: Int)(
      implicit m: ClassManifest[T]): Array[Array[Array[Array[Array[T]]]]] = tabulate[T](n1, n2, n3, n4, n5)(f)

  @later def from[T](source: TraversableOnce[T])(implicit m: ClassManifest[T]): Array[T] =
    (m.newArrayBuilder() ++= source).result()

  @later def unfold[T, S](init: S)(f: S => Option[(T, S)])(implicit m: ClassManifest[T]): Array[T] =
    from(Iterator.unfold(init)(f))

  @later def copyOf[T](original: Array[T], newLength: Int): Array[T] =
    copyAs[T](original, newLength)(ClassManifest.fromClass(original.getClass.getComponentType.asInstanceOf[Class[T]]))

  @later def copyAs[T](original: Array[_], newLength: Int)(implicit m: ClassManifest[T]): Array[T] = {
    val result = m.newArray(newLength)
    copy(original, 0, result, 0, original.length min newLength)
    result
  }

  @later def emptyBooleanArray: Array[Boolean] = new Array[Boolean](0)
  @later def emptyByteArray: Array[Byte] = new Array[Byte](0)
  @later def emptyCharArray: Array[Char] = new Array[Char](0)
  @later def emptyShortArray: Array[Short] = new Array[Short](0)
  @later def emptyIntArray: Array[Int] = new Array[Int](0)
  @later def emptyLongArray: Array[Long] = new Array[Long](0)
  @later def emptyFloatArray: Array[Float] = new Array[Float](0)
  @later def emptyDoubleArray: Array[Double] = new Array[Double](0)
  @later def emptyObjectArray: Array[Object] = new Array[Object](0)
}
