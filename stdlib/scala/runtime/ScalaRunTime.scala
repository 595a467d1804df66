package scala.runtime

import java.{lang => jl}

/** Operations that compiled code needs where a static type says too little, chiefly on `Array[T]` (SLS 12.3.4).
  *
  * It must have no state: compiled code calls it without initialising it.
  */
object ScalaRunTime {
  def isArray(x: AnyRef): Boolean = x match {
    case _: Array[AnyRef] | _: Array[Int] | _: Array[Double] | _: Array[Long] | _: Array[Char] => true
    case _: Array[Byte] | _: Array[Boolean] | _: Array[Float] | _: Array[Short]                => true
    case _                                                                                     => false
  }

  /** Whether `x` is an array of at least this many dimensions. */
  def isArray(x: Any, atLevel: Int): Boolean = {
    def deepEnough(c: Class[_], level: Int): Boolean =
      level <= 0 || c.isArray && deepEnough(c.getComponentType, level - 1)
    val reference = x.asInstanceOf[AnyRef]
    isArray(reference) && deepEnough(reference.getClass, atLevel)
  }

  def isValueClass(c: Class[_]): Boolean = c.isPrimitive

  def array_apply(xs: AnyRef, index: Int): Any = xs match {
    case array: Array[AnyRef]  => array(index)
    case array: Array[Int]     => array(index)
    case array: Array[Double]  => array(index)
    case array: Array[Long]    => array(index)
    case array: Array[Char]    => array(index)
    case array: Array[Byte]    => array(index)
    case array: Array[Boolean] => array(index)
    case array: Array[Float]   => array(index)
    case array: Array[Short]   => array(index)
    case _                     => throw notAnArray(xs)
  }

  def array_update(xs: AnyRef, index: Int, value: Any): Unit = xs match {
    case array: Array[AnyRef]  => array(index) = value.asInstanceOf[AnyRef]
    case array: Array[Int]     => array(index) = value.asInstanceOf[Int]
    case array: Array[Double]  => array(index) = value.asInstanceOf[Double]
    case array: Array[Long]    => array(index) = value.asInstanceOf[Long]
    case array: Array[Char]    => array(index) = value.asInstanceOf[Char]
    case array: Array[Byte]    => array(index) = value.asInstanceOf[Byte]
    case array: Array[Boolean] => array(index) = value.asInstanceOf[Boolean]
    case array: Array[Float]   => array(index) = value.asInstanceOf[Float]
    case array: Array[Short]   => array(index) = value.asInstanceOf[Short]
    case _                     => throw notAnArray(xs)
  }

  def array_length(xs: AnyRef): Int = xs match {
    case array: Array[AnyRef]  => array.length
    case array: Array[Int]     => array.length
    case array: Array[Double]  => array.length
    case array: Array[Long]    => array.length
    case array: Array[Char]    => array.length
    case array: Array[Byte]    => array.length
    case array: Array[Boolean] => array.length
    case array: Array[Float]   => array.length
    case array: Array[Short]   => array.length
    case _                     => throw notAnArray(xs)
  }

  def array_clone(xs: AnyRef): AnyRef = xs match {
    case array: Array[AnyRef]  => array.clone()
    case array: Array[Int]     => array.clone()
    case array: Array[Double]  => array.clone()
    case array: Array[Long]    => array.clone()
    case array: Array[Char]    => array.clone()
    case array: Array[Byte]    => array.clone()
    case array: Array[Boolean] => array.clone()
    case array: Array[Float]   => array.clone()
    case array: Array[Short]   => array.clone()
    case _                     => throw notAnArray(xs)
  }

  private def notAnArray(x: AnyRef): RuntimeException =
    if (x eq null) new NullPointerException else new ClassCastException(x.getClass.getName + " is not an array")

  /** The array itself if it holds references, and otherwise a copy that holds boxes. */
  def toObjectArray(xs: AnyRef): Array[AnyRef] = xs match {
    case references: Array[AnyRef] => references
    case _ =>
      val boxes = new Array[AnyRef](array_length(xs))
      var i = 0
      while (i < boxes.length) {
        boxes(i) = array_apply(xs, i).asInstanceOf[AnyRef]
        i += 1
      }
      boxes
  }

  def toArray[T](xs: scala.collection.Seq[T]): Array[AnyRef] = {
    val boxes = new Array[AnyRef](xs.length)
    fillArray(boxes, xs)
    boxes
  }

  /** Stores the elements of `xs` in an array of any type. */
  def fillArray(array: AnyRef, xs: scala.collection.Seq[Any]): Unit = {
    val elements = xs.iterator
    var i = 0
    while (elements.hasNext) {
      array_update(array, i, elements.next())
      i += 1
    }
  }

  def checkInitialized[T <: AnyRef](x: T): T = if (x eq null) throw new UninitializedError else x

  /** A computation that has been run, and whose exception, if it threw one, can still be handled. */
  abstract class Try[+A] {
    def Catch[B >: A](handler: PartialFunction[Throwable, B]): B
    def Finally(finalizer: => Unit): A
  }

  def Try[A](block: => A): Try[A] = new Try[A] {
    private[this] val outcome: Either[Throwable, A] = try Right(block) catch { case thrown => Left(thrown) }

    def Catch[B >: A](handler: PartialFunction[Throwable, B]): B = outcome match {
      case Right(result) => result
      case Left(thrown)  => if (handler.isDefinedAt(thrown)) handler(thrown) else throw thrown
    }

    def Finally(finalizer: => Unit): A = {
      finalizer
      outcome.fold(thrown => throw thrown, result => result)
    }
  }

  // What the methods that the compiler gives to a case class compute, for any product.
  def _toString(x: Product): String = x.productPrefix + x.productIterator.mkString("(", ",", ")")

  def _hashCode(x: Product): Int =
    x.productIterator.foldLeft(x.productArity)((code, field) => code * 41 + (if (field == null) 0 else field.##))

  def _equals(x: Product, y: Any): Boolean = y match {
    case other: Product => x.productIterator.sameElements(other.productIterator)
    case _              => false
  }

  def inlinedEquals(x: AnyRef, y: AnyRef): Boolean = BoxesRunTime.equals(x, y)

  def hash(x: Any): Int = x.##
  def hash(x: Double): Int = x.##
  def hash(x: Float): Int = x.##
  def hash(x: Long): Int = x.##
  def hash(x: Int): Int = x
  def hash(x: Short): Int = x
  def hash(x: Byte): Int = x
  def hash(x: Char): Int = x
  def hash(x: jl.Number): Int = BoxesRunTime.hashFromNumber(x)
  def hash(x: jl.Long): Int = BoxesRunTime.hashFromLong(x)

  def sameElements(xs: scala.collection.Seq[Any], ys: scala.collection.Seq[Any]): Boolean = xs.sameElements(ys)

  /** A value as a line of text, with the contents of arrays shown. Text of several lines starts on a new one. */
  def stringOf(value: Any): String = {
    val text = show(value)
    if (text.indexOf('\n') >= 0) "\n" + text + "\n" else text + "\n"
  }

  private def show(value: Any): String = value match {
    case array: AnyRef if isArray(array) => toObjectArray(array).map(show(_)).mkString("Array(", ", ", ")")
    case xs: scala.collection.Traversable[_] if showsElements(xs) =>
      xs.toList.map(show(_)).mkString(xs.stringPrefix + "(", ", ", ")")
    case _ => "" + value
  }

  /** Streams and views are not to be forced, and XML nodes and string builders are not shown as collections. */
  private def showsElements(xs: scala.collection.Traversable[_]): Boolean =
    xs.hasDefiniteSize && !xs.isInstanceOf[scala.collection.TraversableView[_, _]] &&
      xs.toString.startsWith(xs.stringPrefix + "(")
}
