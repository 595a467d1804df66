package java.security

import java.io.{DataInputStream, FileInputStream}
import java.nio.ByteBuffer

abstract class MessageDigestSpi {
  protected def engineUpdate(byte: Byte): Unit
  protected def engineUpdate(bytes: Array[Byte], offset: Int, length: Int): Unit
  protected def engineDigest(): Array[Byte]
  protected def engineReset(): Unit
  protected def engineGetDigestLength(): Int = 0
}

abstract class MessageDigest protected (algorithm: String) extends MessageDigestSpi {
  final def getAlgorithm(): String = algorithm
  final def getDigestLength(): Int = engineGetDigestLength()
  def update(byte: Byte): Unit = engineUpdate(byte)
  def update(bytes: Array[Byte]): Unit = engineUpdate(bytes, 0, bytes.length)
  final def update(bytes: ByteBuffer): Unit = while (bytes.hasRemaining()) engineUpdate(bytes.get())
  def digest(): Array[Byte] = engineDigest()
  def digest(bytes: Array[Byte]): Array[Byte] = { update(bytes); digest() }
  def reset(): Unit = engineReset()
  override def clone(): AnyRef = super.clone()

  def update(bytes: Array[Byte], offset: Int, length: Int): Unit = {
    if (bytes eq null) throw new IllegalArgumentException("No input buffer given")
    if (bytes.length - offset < length) throw new IllegalArgumentException("Input buffer too short")
    engineUpdate(bytes, offset, length)
  }
}

object MessageDigest {
  def getInstance(algorithm: String): MessageDigest = algorithm.toUpperCase() match {
    case "MD5" => new Md5(algorithm)
    case "SHA" | "SHA1" | "SHA-1" => new Sha1(algorithm)
    case "SHA-224" | "SHA224" => new Sha2(algorithm, 28)
    case "SHA-256" | "SHA256" => new Sha2(algorithm, 32)
    case "SHA-384" | "SHA384" => new Sha2(algorithm, 48)
    case "SHA-512" | "SHA512" => new Sha2(algorithm, 64)
    case _ => throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available")
  }

  /** Takes the same time wherever the difference is. */
  def isEqual(a: Array[Byte], b: Array[Byte]): Boolean = (a eq b) ||
      (a ne null) && (b ne null) && a.length == b.length && {
    var difference = 0
    java.util.Arrays.forRange(0, a.length)(i => difference |= a(i) ^ b(i))
    difference == 0
  }
}

/** Draws from the system's generator, to which a seed adds nothing. */
class SecureRandom extends java.util.Random(0L) {
  def this(seed: Array[Byte]) = this()

  def generateSeed(count: Int): Array[Byte] = SecureRandom.getSeed(count)
  override def nextBytes(bytes: Array[Byte]): Unit = Entropy.fill(bytes)
  protected override def next(bits: Int): Int = ByteBuffer.wrap(generateSeed(4)).getInt() >>> 32 - bits
}

object SecureRandom {
  def getSeed(count: Int): Array[Byte] = {
    val bytes = new Array[Byte](count)
    Entropy.fill(bytes)
    bytes
  }
}

private object Entropy {
  private[this] val source = new DataInputStream(new FileInputStream("/dev/urandom"))

  def fill(bytes: Array[Byte]): Unit = source.readFully(bytes)
}
