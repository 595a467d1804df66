package scala.collection
package mutable

/** What the two wrappers of arrays share. */
trait ArrayLike[A, +Repr] extends IndexedSeqOptimized[A, Repr] { self =>
  /** A sequence that prints and compares this array, and the arrays within it, by their elements. */
  def deep: scala.collection.IndexedSeq[Any] = new scala.collection.IndexedSeq[Any] {
    def length: Int = self.length
    override def stringPrefix: String = "Array"

    def apply(idx: Int): Any = self.apply(idx) match {
      case nested: AnyRef if nested.getClass.isArray => WrappedArray.make[Any](nested).deep
      case elem => elem
    }
  }

  @deprecated("use deep.toString") final def deepToString(): String = deep.toString
  @deprecated("use deep.mkString") final def deepMkString(sep: String): String = deepMkString("", sep, "")

  @deprecated("use deep.mkString")
  final def deepMkString(start: String, sep: String, end: String): String = deep.mkString(start, sep, end)

  @deprecated("use a.deep == b.deep")
  final def deepEquals(that: Any): Boolean = that match {
    case other: AnyRef if other.getClass.isArray => deep == WrappedArray.make[Any](other).deep
    case _ => false
  }
}

/** Operations on an array of any element type. */
private[mutable] object AnyArray {
  def elementClass(array: AnyRef): Class[_] = array.getClass.getComponentType

  def create[T](element: Class[_], length: Int): Array[T] =
    java.lang.reflect.Array.newInstance(element, length).asInstanceOf[Array[T]]

  def slice[T](array: AnyRef, length: Int, from: Int, until: Int): Array[T] = {
    val end = Bounds.clamp(until, length)
    val start = Bounds.clamp(from, end)
    val result = create[T](elementClass(array), end - start)
    System.arraycopy(array, start, result, 0, end - start)
    result
  }
}
