package scala.util.hashing

import scala.annotation.later

@later object `package` {
  /** Spreads the bits of a number by two multiplications, with its bytes reversed between them. */
  def byteswap32(v: Int): Int = java.lang.Integer.reverseBytes(v * 0x9e3775cd) * 0x9e3775cd
  def byteswap64(v: Long): Long = java.lang.Long.reverseBytes(v * 0x9e3775cd9e3775cdL) * 0x9e3775cd9e3775cdL
}
