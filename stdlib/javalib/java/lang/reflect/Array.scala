package java.lang.reflect

import java.lang.Math
import scala.{Array => ArrayOf}
import scalade.runtime.Native

object Array {
  def newInstance(element: Class[_], length: Int): AnyRef = {
    if (element eq null) throw new NullPointerException
    if (element eq java.lang.Void.TYPE) throw new IllegalArgumentException
    if (length < 0) throw new NegativeArraySizeException("" + length)
    Native.allocate(Native.arrayClass(element), length)
  }

  def newInstance(element: Class[_], lengths: ArrayOf[Int]): AnyRef =
    if (lengths.length == 0) throw new IllegalArgumentException("Empty dimensions array.") else nested(element, lengths, 0)

  private def nested(innermost: Class[_], lengths: ArrayOf[Int], level: Int): AnyRef = {
    var element: Class[_] = innermost
    var i = level + 1
    while (i < lengths.length) {
      element = newInstance(element, Math.min(lengths(i), 0)).getClass()
      i += 1
    }
    val array = newInstance(element, lengths(level))
    i = 0
    while (level + 1 < lengths.length && i < lengths(level)) {
      array.asInstanceOf[ArrayOf[AnyRef]](i) = nested(innermost, lengths, level + 1)
      i += 1
    }
    array
  }

  private def elementType(array: AnyRef): Class[_] =
    if (array.getClass().isArray()) array.getClass().getComponentType() else throw new IllegalArgumentException("Argument is not an array")

  def getLength(array: AnyRef): Int = {
    elementType(array)
    Native.arrayLength(array)
  }

  def get(array: AnyRef, index: Int): AnyRef = array match {
    case array: ArrayOf[Int] => Integer.valueOf(array(index))
    case array: ArrayOf[Long] => java.lang.Long.valueOf(array(index))
    case array: ArrayOf[Double] => java.lang.Double.valueOf(array(index))
    case array: ArrayOf[Float] => java.lang.Float.valueOf(array(index))
    case array: ArrayOf[Char] => Character.valueOf(array(index))
    case array: ArrayOf[Byte] => java.lang.Byte.valueOf(array(index))
    case array: ArrayOf[Short] => java.lang.Short.valueOf(array(index))
    case array: ArrayOf[Boolean] => java.lang.Boolean.valueOf(array(index))
    case _ =>
      elementType(array)
      array.asInstanceOf[ArrayOf[AnyRef]](index)
  }

  def set(array: AnyRef, index: Int, value: AnyRef): Unit = {
    val element: Any = Arguments.convert(value, elementType(array))
    array match {
      case array: ArrayOf[Int] => array(index) = element.asInstanceOf[Int]
      case array: ArrayOf[Long] => array(index) = element.asInstanceOf[Long]
      case array: ArrayOf[Double] => array(index) = element.asInstanceOf[Double]
      case array: ArrayOf[Float] => array(index) = element.asInstanceOf[Float]
      case array: ArrayOf[Char] => array(index) = element.asInstanceOf[Char]
      case array: ArrayOf[Byte] => array(index) = element.asInstanceOf[Byte]
      case array: ArrayOf[Short] => array(index) = element.asInstanceOf[Short]
      case array: ArrayOf[Boolean] => array(index) = element.asInstanceOf[Boolean]
      case _ => array.asInstanceOf[ArrayOf[AnyRef]](index) = value
    }
  }

  private def primitives(array: AnyRef): AnyRef =
    if (elementType(array).isPrimitive()) array else throw new IllegalArgumentException("Argument is not an array of primitive type")

  private def read(array: AnyRef, index: Int, as: Class[_]): Any = Arguments.convert(get(primitives(array), index), as)
  private def write(array: AnyRef, index: Int, value: Any): Unit = set(primitives(array), index, value.asInstanceOf[AnyRef])

  def getBoolean(array: AnyRef, index: Int): Boolean = read(array, index, classOf[Boolean]).asInstanceOf[Boolean]
  def getByte(array: AnyRef, index: Int): Byte = read(array, index, classOf[Byte]).asInstanceOf[Byte]
  def getChar(array: AnyRef, index: Int): Char = read(array, index, classOf[Char]).asInstanceOf[Char]
  def getShort(array: AnyRef, index: Int): Short = read(array, index, classOf[Short]).asInstanceOf[Short]
  def getInt(array: AnyRef, index: Int): Int = read(array, index, classOf[Int]).asInstanceOf[Int]
  def getLong(array: AnyRef, index: Int): Long = read(array, index, classOf[Long]).asInstanceOf[Long]
  def getFloat(array: AnyRef, index: Int): Float = read(array, index, classOf[Float]).asInstanceOf[Float]
  def getDouble(array: AnyRef, index: Int): Double = read(array, index, classOf[Double]).asInstanceOf[Double]

  def setBoolean(array: AnyRef, index: Int, value: Boolean): Unit = write(array, index, value)
  def setByte(array: AnyRef, index: Int, value: Byte): Unit = write(array, index, value)
  def setChar(array: AnyRef, index: Int, value: Char): Unit = write(array, index, value)
  def setShort(array: AnyRef, index: Int, value: Short): Unit = write(array, index, value)
  def setInt(array: AnyRef, index: Int, value: Int): Unit = write(array, index, value)
  def setLong(array: AnyRef, index: Int, value: Long): Unit = write(array, index, value)
  def setFloat(array: AnyRef, index: Int, value: Float): Unit = write(array, index, value)
  def setDouble(array: AnyRef, index: Int, value: Double): Unit = write(array, index, value)
}
