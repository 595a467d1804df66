package scala.collection
package mutable

import generic.CanBuildFrom

/** Gives an array the operations of a sequence, with arrays as their results. */
abstract class ArrayOps[T] extends ArrayLike[T, Array[T]] {
  override protected[this] def thisCollection: IndexedSeq[T] = toCollection(repr)

  override def slice(from: Int, until: Int): Array[T] = AnyArray.slice[T](repr, length, from, until)

  override def copyToArray[U >: T](xs: Array[U], start: Int, len: Int): Unit = {
    val count = Bounds.copied(length, xs.length, start, len)
    if (count > 0) Array.copy(repr, 0, xs, start, count)
  }

  override def sorted[B >: T](implicit ord: Ordering[B]): Array[T] = {
    val copy = slice(0, length)
    if (NumberSort.sortedPrimitives(copy, ord)) copy else super.sorted[B](ord)
  }

  override def updated[B >: T, That](index: Int, elem: B)(implicit bf: CanBuildFrom[Array[T], B, That]): That =
    (bf(repr): Any) match {
      case out: GrowingArray[_] if isDefinedAt(index) =>
        out.sizeHint(length)
        val copy = (out.asInstanceOf[ArrayBuilder[B]] ++= thisCollection).result()
        copy(index) = elem
        copy.asInstanceOf[That]
      case _ => super.updated[B, That](index, elem)(bf)
    }

  /** The array itself, if it has the element type asked for. */
  override def toArray[U >: T](implicit manifest: ClassManifest[U]): Array[U] =
    if (manifest.erasure eq AnyArray.elementClass(repr)) repr.asInstanceOf[Array[U]] else super.toArray[U](manifest)

  /** The class of the elements of the rows, which `asArray` may have to tell. */
  private def cellClass[U](asArray: T => Array[U]): Class[_] = {
    val declared = AnyArray.elementClass(repr).getComponentType
    if (declared ne null) declared else if (isEmpty) classOf[AnyRef] else AnyArray.elementClass(asArray(head))
  }

  def flatten[U](implicit asArray: T => Array[U]): Array[U] = {
    val cells = AnyArray.create[U](cellClass(asArray), foldLeft(0)(_ + asArray(_).length))
    foldLeft(0) { (filled, elem) =>
      val row = asArray(elem)
      Array.copy(row, 0, cells, filled, row.length)
      filled + row.length
    }
    cells
  }

  /** The first row decides how many columns there are. */
  def transpose[U](implicit asArray: T => Array[U]): Array[Array[U]] = {
    val noCells = AnyArray.create[U](cellClass(asArray), 0)
    val columns = AnyArray.create[AnyRef](noCells.getClass, if (isEmpty) 0 else asArray(head).length)
    val rows = iterator.map(elem => WrappedArray.make[U](asArray(elem))).toList.transpose[U](row => row)
    rows.foldLeft(0) { (index, cells) =>
      val column = AnyArray.create[U](AnyArray.elementClass(noCells), cells.length)
      cells.copyToArray(column)
      columns(index) = column
      index + 1
    }
    columns.asInstanceOf[Array[Array[U]]]
  }
}

object ArrayOps {
  final class ofRef[T <: AnyRef](override val repr: Array[T]) extends ArrayOps[T] {
    override protected[this] def toCollection(repr: Array[T]): WrappedArray[T] = new WrappedArray.ofRef[T](repr)

    override protected[this] def newBuilder: ArrayBuilder[T] =
      new ArrayBuilder.ofRef[T]()(toCollection(repr).elemManifest)

    def length: Int = repr.length
    def apply(index: Int): T = repr(index)
    def update(index: Int, elem: T): Unit = repr(index) = elem
  }

  final class ofByte(override val repr: Array[Byte]) extends ArrayOps[Byte] {
    override protected[this] def toCollection(repr: Array[Byte]): WrappedArray[Byte] = new WrappedArray.ofByte(repr)
    override protected[this] def newBuilder: ArrayBuilder[Byte] = new ArrayBuilder.ofByte
    def length: Int = repr.length
    def apply(index: Int): Byte = repr(index)
    def update(index: Int, elem: Byte): Unit = repr(index) = elem
  }

  final class ofShort(override val repr: Array[Short]) extends ArrayOps[Short] {
    override protected[this] def toCollection(repr: Array[Short]): WrappedArray[Short] = new WrappedArray.ofShort(repr)
    override protected[this] def newBuilder: ArrayBuilder[Short] = new ArrayBuilder.ofShort
    def length: Int = repr.length
    def apply(index: Int): Short = repr(index)
    def update(index: Int, elem: Short): Unit = repr(index) = elem
  }

  final class ofChar(override val repr: Array[Char]) extends ArrayOps[Char] {
    override protected[this] def toCollection(repr: Array[Char]): WrappedArray[Char] = new WrappedArray.ofChar(repr)
    override protected[this] def newBuilder: ArrayBuilder[Char] = new ArrayBuilder.ofChar
    def length: Int = repr.length
    def apply(index: Int): Char = repr(index)
    def update(index: Int, elem: Char): Unit = repr(index) = elem
  }

  final class ofInt(override val repr: Array[Int]) extends ArrayOps[Int] {
    override protected[this] def toCollection(repr: Array[Int]): WrappedArray[Int] = new WrappedArray.ofInt(repr)
    override protected[this] def newBuilder: ArrayBuilder[Int] = new ArrayBuilder.ofInt
    def length: Int = repr.length
    def apply(index: Int): Int = repr(index)
    def update(index: Int, elem: Int): Unit = repr(index) = elem
  }

  final class ofLong(override val repr: Array[Long]) extends ArrayOps[Long] {
    override protected[this] def toCollection(repr: Array[Long]): WrappedArray[Long] = new WrappedArray.ofLong(repr)
    override protected[this] def newBuilder: ArrayBuilder[Long] = new ArrayBuilder.ofLong
    def length: Int = repr.length
    def apply(index: Int): Long = repr(index)
    def update(index: Int, elem: Long): Unit = repr(index) = elem
  }

  final class ofFloat(override val repr: Array[Float]) extends ArrayOps[Float] {
    override protected[this] def toCollection(repr: Array[Float]): WrappedArray[Float] = new WrappedArray.ofFloat(repr)
    override protected[this] def newBuilder: ArrayBuilder[Float] = new ArrayBuilder.ofFloat
    def length: Int = repr.length
    def apply(index: Int): Float = repr(index)
    def update(index: Int, elem: Float): Unit = repr(index) = elem
  }

  final class ofDouble(override val repr: Array[Double]) extends ArrayOps[Double] {
    override protected[this] def toCollection(repr: Array[Double]): WrappedArray[Double] =
      new WrappedArray.ofDouble(repr)

    override protected[this] def newBuilder: ArrayBuilder[Double] = new ArrayBuilder.ofDouble
    def length: Int = repr.length
    def apply(index: Int): Double = repr(index)
    def update(index: Int, elem: Double): Unit = repr(index) = elem
  }

  final class ofBoolean(override val repr: Array[Boolean]) extends ArrayOps[Boolean] {
    override protected[this] def toCollection(repr: Array[Boolean]): WrappedArray[Boolean] =
      new WrappedArray.ofBoolean(repr)

    override protected[this] def newBuilder: ArrayBuilder[Boolean] = new ArrayBuilder.ofBoolean
    def length: Int = repr.length
    def apply(index: Int): Boolean = repr(index)
    def update(index: Int, elem: Boolean): Unit = repr(index) = elem
  }

  final class ofUnit(override val repr: Array[Unit]) extends ArrayOps[Unit] {
    override protected[this] def toCollection(repr: Array[Unit]): WrappedArray[Unit] = new WrappedArray.ofUnit(repr)
    override protected[this] def newBuilder: ArrayBuilder[Unit] = new ArrayBuilder.ofUnit
    def length: Int = repr.length
    def apply(index: Int): Unit = repr(index)
    def update(index: Int, elem: Unit): Unit = repr(index) = elem
  }
}
