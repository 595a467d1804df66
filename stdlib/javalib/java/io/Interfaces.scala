package java.io

trait Serializable

trait Closeable extends AutoCloseable {
  def close(): Unit
}

trait Flushable {
  def flush(): Unit
}

trait FileFilter {
  def accept(file: File): Boolean
}

trait FilenameFilter {
  def accept(directory: File, name: String): Boolean
}

trait DataInput {
  def readFully(bytes: Array[Byte]): Unit
  def readFully(bytes: Array[Byte], offset: Int, length: Int): Unit
  def skipBytes(count: Int): Int
  def readBoolean(): Boolean
  def readByte(): Byte
  def readUnsignedByte(): Int
  def readShort(): Short
  def readUnsignedShort(): Int
  def readChar(): Char
  def readInt(): Int
  def readLong(): Long
  def readFloat(): Float
  def readDouble(): Double
  def readLine(): String
  def readUTF(): String
}

trait DataOutput {
  def write(byte: Int): Unit
  def write(bytes: Array[Byte]): Unit
  def write(bytes: Array[Byte], offset: Int, length: Int): Unit
  def writeBoolean(value: Boolean): Unit
  def writeByte(value: Int): Unit
  def writeShort(value: Int): Unit
  def writeChar(value: Int): Unit
  def writeInt(value: Int): Unit
  def writeLong(value: Long): Unit
  def writeFloat(value: Float): Unit
  def writeDouble(value: Double): Unit
  def writeBytes(text: String): Unit
  def writeChars(text: String): Unit
  def writeUTF(text: String): Unit
}
