package scala.util

import scala.collection.generic.CanBuildFrom
import scala.collection.mutable.ArrayBuffer

/** Pseudo-random values. A seed gives the same sequence on every target. */
class Random(val self: java.util.Random) {
  def this(seed: Long) = this(new java.util.Random(seed))
  def this(seed: Int) = this(seed.toLong)
  def this() = this(new java.util.Random)

  def setSeed(seed: Long): Unit = self.setSeed(seed)
  def nextBoolean(): Boolean = self.nextBoolean()
  def nextBytes(bytes: Array[Byte]): Unit = self.nextBytes(bytes)
  def nextDouble(): Double = self.nextDouble()
  def nextFloat(): Float = self.nextFloat()
  def nextGaussian(): Double = self.nextGaussian()
  def nextInt(): Int = self.nextInt()
  def nextInt(n: Int): Int = self.nextInt(n)
  def nextLong(): Long = self.nextLong()

  /** Characters from anywhere between NUL and the surrogates, both excluded. */
  def nextString(length: Int): String = new String(Array.fill[Char](length)((1 + nextInt(0xD7FF)).toChar))

  def nextPrintableChar(): Char = ('!' + nextInt('~' - '!')).toChar

  def shuffle[T, CC[X] <: TraversableOnce[X]](xs: CC[T])(implicit bf: CanBuildFrom[CC[T], T, CC[T]]): CC[T] = {
    val pool = new ArrayBuffer[T]
    pool ++= xs
    var last = pool.length - 1
    while (last > 0) {
      val drawn = nextInt(last + 1)
      val element = pool(drawn)
      pool(drawn) = pool(last)
      pool(last) = element
      last -= 1
    }
    (bf(xs) ++= pool).result()
  }
}

object Random extends Random {
  /** An endless stream of ASCII letters and digits. */
  def alphanumeric: Stream[Char] = Stream.continually(nextPrintableChar()).filter(_.isLetterOrDigit)
}
