package scala.io

import scala.annotation.later

/** Reads lines from `Console.in`. At the end of the input `readLine` gives null, and the others throw. */
@later object StdIn {
  def readLine(): String = Console.readLine()

  def readLine(text: String, args: Any*): String = {
    Console.printf(text, args: _*)
    Console.flush()
    readLine()
  }

  def readBoolean(): Boolean = Console.readBoolean()
  def readByte(): Byte = Console.readByte()
  def readShort(): Short = Console.readShort()
  def readChar(): Char = Console.readChar()
  def readInt(): Int = Console.readInt()
  def readLong(): Long = Console.readLong()
  def readFloat(): Float = Console.readFloat()
  def readDouble(): Double = Console.readDouble()
  def readf(format: String): List[Any] = Console.readf(format)
  def readf1(format: String): Any = Console.readf1(format)
  def readf2(format: String): (Any, Any) = Console.readf2(format)
  def readf3(format: String): (Any, Any, Any) = Console.readf3(format)
}
