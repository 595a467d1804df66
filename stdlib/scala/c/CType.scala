package scalade.c

import java.lang.Double.{doubleToRawLongBits, longBitsToDouble}
import java.lang.Float.{floatToRawIntBits, intBitsToFloat}
import scalade.runtime.Memory._

/** How a `T` lies in C's memory. Its size is also its alignment. */
sealed abstract class CType[T](val size: Long) {
  def load(address: Long): T
  def store(address: Long, value: T): Unit
}

object CType {
  implicit object CBoolean extends CType[Boolean](1) {
    def load(address: Long): Boolean = peekByte(address) != 0
    def store(address: Long, value: Boolean): Unit = pokeByte(address, (if (value) 1 else 0).toByte)
  }

  implicit object CByte extends CType[Byte](1) {
    def load(address: Long): Byte = peekByte(address)
    def store(address: Long, value: Byte): Unit = pokeByte(address, value)
  }

  implicit object CShort extends CType[Short](2) {
    def load(address: Long): Short = peekShort(address)
    def store(address: Long, value: Short): Unit = pokeShort(address, value)
  }

  implicit object CChar extends CType[Char](2) {
    def load(address: Long): Char = peekShort(address).toChar
    def store(address: Long, value: Char): Unit = pokeShort(address, value.toShort)
  }

  implicit object CInt extends CType[Int](4) {
    def load(address: Long): Int = peekInt(address)
    def store(address: Long, value: Int): Unit = pokeInt(address, value)
  }

  implicit object CLong extends CType[Long](8) {
    def load(address: Long): Long = peekLong(address)
    def store(address: Long, value: Long): Unit = pokeLong(address, value)
  }

  implicit object CFloat extends CType[Float](4) {
    def load(address: Long): Float = intBitsToFloat(peekInt(address))
    def store(address: Long, value: Float): Unit = pokeInt(address, floatToRawIntBits(value))
  }

  implicit object CDouble extends CType[Double](8) {
    def load(address: Long): Double = longBitsToDouble(peekLong(address))
    def store(address: Long, value: Double): Unit = pokeLong(address, doubleToRawLongBits(value))
  }

  private object CPointer extends CType[Ptr[Unit]](8) {
    def load(address: Long): Ptr[Unit] = Ptr.at[Unit](peekLong(address))
    def store(address: Long, value: Ptr[Unit]): Unit = pokeLong(address, Ptr.addressOf(value))
  }

  implicit def pointer[T]: CType[Ptr[T]] = CPointer.asInstanceOf[CType[Ptr[T]]]
}
