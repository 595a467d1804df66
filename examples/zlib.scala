// Compresses text with zlib, and restores it. It needs zlib's development package (zlib1g-dev on Debian).
import scalade.c._

@extern @link("z") object zlib {
  @native def compressBound(size: Long): Long
  @native def compress(target: Array[Byte], targetSize: Array[Long], source: Array[Byte], size: Long): Int
  @native def uncompress(target: Array[Byte], targetSize: Array[Long], source: Array[Byte], size: Long): Int
  @native def crc32(start: Long, bytes: Array[Byte], size: Int): Long
  @name("zError") @native def describe(status: Int): String
}

object Squeeze {
  def check(status: Int): Unit = if (status != 0) error("zlib: " + zlib.describe(status))

  def main(args: Array[String]): Unit = {
    val text = ("to and fro, " * 100).getBytes("UTF-8")
    val packed = new Array[Byte](zlib.compressBound(text.length).toInt)
    val packedSize = Array(packed.length.toLong)
    check(zlib.compress(packed, packedSize, text, text.length))
    println("smaller: " + (packedSize(0) < text.length / 10))

    val restored = new Array[Byte](text.length)
    check(zlib.uncompress(restored, Array(restored.length.toLong), packed, packedSize(0)))
    println("restored: " + (restored sameElements text))
    println("checksum: %08x".format(zlib.crc32(0, restored, restored.length)))
  }
}
