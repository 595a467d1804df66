package java.io

import java.lang.StringBuilder

/** `DataInput` on top of two ways to read bytes. Numbers are big-endian. */
private[io] trait DataDecoding extends DataInput {
  def read(): Int
  def read(bytes: Array[Byte], offset: Int, length: Int): Int

  /** Takes back the byte that was just read. */
  private[io] def stepBack(byte: Int): Unit

  def readFully(bytes: Array[Byte]): Unit = readFully(bytes, 0, bytes.length)

  def readFully(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    java.lang.Bounds.checkSlice(offset, length, bytes.length)
    var done = 0
    while (done < length) {
      val count = read(bytes, offset + done, length - done)
      if (count < 0) throw new EOFException()
      done += count
    }
  }

  def skipBytes(count: Int): Int = {
    var skipped = 0
    while (skipped < count && read() >= 0) skipped += 1
    skipped
  }

  def readUnsignedByte(): Int = {
    val byte = read()
    if (byte < 0) throw new EOFException()
    byte
  }

  def readBoolean(): Boolean = readUnsignedByte() != 0
  def readByte(): Byte = readUnsignedByte().toByte
  def readUnsignedShort(): Int = readUnsignedByte() << 8 | readUnsignedByte()
  def readShort(): Short = readUnsignedShort().toShort
  def readChar(): Char = readUnsignedShort().toChar
  def readInt(): Int = readUnsignedShort() << 16 | readUnsignedShort()
  def readLong(): Long = readInt().toLong << 32 | readInt() & 0xffffffffL
  def readFloat(): Float = java.lang.Float.intBitsToFloat(readInt())
  def readDouble(): Double = java.lang.Double.longBitsToDouble(readLong())
  def readUTF(): String = DataInputStream.readUTF(this)

  def readLine(): String = {
    var byte = read()
    if (byte < 0) return null
    val line = new StringBuilder()
    while (byte >= 0 && byte != '\n' && byte != '\r') {
      line.append(byte.toChar)
      byte = read()
    }
    if (byte == '\r') {
      byte = read()
      if (byte >= 0 && byte != '\n') stepBack(byte)
    }
    line.toString
  }
}

/** `DataOutput` on top of its `write` methods. */
private[io] trait DataEncoding extends DataOutput {
  def writeBoolean(value: Boolean): Unit = write(if (value) 1 else 0)
  def writeByte(value: Int): Unit = write(value)
  def writeShort(value: Int): Unit = writeBigEndian(value.toLong, 2)
  def writeChar(value: Int): Unit = writeBigEndian(value.toLong, 2)
  def writeInt(value: Int): Unit = writeBigEndian(value.toLong, 4)
  def writeLong(value: Long): Unit = writeBigEndian(value, 8)
  def writeFloat(value: Float): Unit = writeInt(java.lang.Float.floatToIntBits(value))
  def writeDouble(value: Double): Unit = writeLong(java.lang.Double.doubleToLongBits(value))
  def writeBytes(text: String): Unit = write(ModifiedUtf8.encoded(text)((out, c) => out.write(c.toInt)))
  def writeChars(text: String): Unit = write(ModifiedUtf8.encoded(text)((out, c) => { out.write(c >> 8); out.write(c.toInt) }))

  def writeUTF(text: String): Unit = {
    val bytes = ModifiedUtf8.encode(text)
    if (bytes.length > 0xffff) throw new UTFDataFormatException("encoded string too long: " + bytes.length + " bytes")
    writeShort(bytes.length)
    write(bytes)
  }

  private def writeBigEndian(value: Long, size: Int): Unit = {
    val bytes = new Array[Byte](size)
    var i = 0
    while (i < size) {
      bytes(i) = (value >> 8 * (size - 1 - i)).toByte
      i += 1
    }
    write(bytes, 0, size)
  }
}

class DataInputStream(source: InputStream) extends FilterInputStream(source) with DataDecoding {
  private[io] def stepBack(byte: Int): Unit = {
    val pushback = in match {
      case already: PushbackInputStream => already
      case plain => new PushbackInputStream(plain)
    }
    pushback.unread(byte)
    in = pushback
  }
}

object DataInputStream {
  def readUTF(in: DataInput): String = {
    val bytes = new Array[Byte](in.readUnsignedShort())
    in.readFully(bytes)
    ModifiedUtf8.decode(bytes)
  }
}

/** Each UTF-16 unit by itself, and zero in two bytes. */
private[io] object ModifiedUtf8 {
  def encoded(text: String)(encode: (OutputStream, Char) => Unit): Array[Byte] = {
    val out = new ByteArrayOutputStream(text.length())
    var i = 0
    while (i < text.length()) {
      encode(out, text.charAt(i))
      i += 1
    }
    out.toByteArray()
  }

  def encode(text: String): Array[Byte] =
    encoded(text) { (out, c) =>
      if (c > 0 && c < 0x80) out.write(c.toInt)
      else {
        if (c < 0x800) out.write(0xc0 | c >> 6) else { out.write(0xe0 | c >> 12); out.write(0x80 | c >> 6 & 0x3f) }
        out.write(0x80 | c & 0x3f)
      }
    }

  def decode(bytes: Array[Byte]): String = {
    val text = new StringBuilder(bytes.length)
    var at = 0
    while (at < bytes.length) {
      val lead = bytes(at) & 0xff
      if (lead >= 0xf0 || lead >> 6 == 2) throw new UTFDataFormatException("malformed input around byte " + at)
      val end = at + (if (lead < 0x80) 1 else if (lead < 0xe0) 2 else 3)
      if (end > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end")
      var unit = if (lead < 0x80) lead else lead & 0x1f
      at += 1
      while (at < end) {
        if ((bytes(at) & 0xc0) != 0x80) throw new UTFDataFormatException("malformed input around byte " + end)
        unit = unit << 6 | bytes(at) & 0x3f
        at += 1
      }
      text.append(unit.toChar)
    }
    text.toString
  }
}

class DataOutputStream(target: OutputStream) extends FilterOutputStream(target) with DataEncoding {
  protected var written: Int = 0

  override def write(byte: Int): Unit = synchronized { out.write(byte); count(1) }

  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    out.write(bytes, offset, length)
    count(length)
  }

  final def size(): Int = written

  private def count(length: Int): Unit = written = if (written + length < 0) Integer.MAX_VALUE else written + length
}
