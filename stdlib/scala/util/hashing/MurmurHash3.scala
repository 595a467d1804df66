package scala.util.hashing

import java.lang.Integer.rotateLeft
import scala.annotation.later

/** Austin Appleby's 32-bit MurmurHash3, over bytes, characters and the hash codes of elements. */
@later object MurmurHash3 {
  // The values that Scala 2.13 prints for these members: with others, no hash would be the same.
  final val arraySeed: Int = 1007110753
  final val mapSeed: Int = 77116
  final val productSeed: Int = -889275714
  final val seqSeed: Int = 83007
  final val setSeed: Int = 83010
  final val stringSeed: Int = -137723950
  final val symmetricSeed: Int = -1248659538
  final val traversableSeed: Int = -415593707

  /** Takes in a block of four bytes. */
  def mix(hash: Int, data: Int): Int = rotateLeft(mixLast(hash, data), 13) * 5 + 0xe6546b64

  /** Takes in the tail, which may be shorter than a block. */
  def mixLast(hash: Int, data: Int): Int = hash ^ rotateLeft(data * 0xcc9e2d51, 15) * 0x1b873593

  def finalizeHash(hash: Int, length: Int): Int = {
    def folded(bits: Int, shift: Int): Int = bits ^ bits >>> shift
    folded(folded(folded(hash ^ length, 16) * 0x85ebca6b, 13) * 0xc2b2ae35, 16)
  }

  private[hashing] def codeOf(x: Any): Int = if (x == null) 0 else x.##

  def bytesHash(data: Array[Byte], seed: Int = arraySeed): Int = {
    def littleEndian(from: Int, until: Int): Int =
      if (from == until) 0 else data(from) & 0xff | littleEndian(from + 1, until) << 8
    val tail = data.length & ~3
    val blocks = Range(0, tail, 4).foldLeft(seed)((hash, at) => mix(hash, littleEndian(at, at + 4)))
    finalizeHash(mixLast(blocks, littleEndian(tail, data.length)), data.length)
  }

  def stringHash(str: String, seed: Int = stringSeed): Int = {
    val tail = str.length & ~1
    val blocks = Range(0, tail, 2).foldLeft(seed)((hash, at) => mix(hash, str.charAt(at) << 16 | str.charAt(at + 1)))
    finalizeHash(mixLast(blocks, if (tail < str.length) str.charAt(tail) else 0), str.length)
  }

  def productHash(x: Product, seed: Int = productSeed, ignorePrefix: Boolean = false): Int =
    if (x.productArity == 0) x.productPrefix.hashCode
    else {
      val start = if (ignorePrefix) seed else mix(seed, x.productPrefix.hashCode)
      finalizeHash(x.productIterator.map(codeOf).foldLeft(start)(mix), x.productArity)
    }

  def rangeHash(start: Int, step: Int, last: Int, seed: Int = seqSeed): Int =
    finalizeHash(mix(mix(mix(seed, start), step), last), 0)

  /** Any two codes, and more that rise or fall in equal steps, have the hash of that range. */
  def orderedHash(xs: TraversableOnce[Any], seed: Int = symmetricSeed): Int = {
    val codes = xs.toIterator.map(codeOf).toArray
    val step = if (codes.length > 1) codes(1) - codes(0) else 0
    if (codes.length == 2 || step != 0 && Range(2, codes.length).forall(at => codes(at) - codes(at - 1) == step))
      rangeHash(codes(0), step, codes(codes.length - 1), seed)
    else finalizeHash(codes.foldLeft(seed)(mix), codes.length)
  }

  def unorderedHash(xs: TraversableOnce[Any], seed: Int = traversableSeed): Int = {
    val codes = xs.toIterator.map(codeOf).toArray
    val product = codes.foldLeft(1)((total, code) => total * (code | 1))
    finalizeHash(mixLast(mix(mix(seed, codes.sum), codes.foldLeft(0)(_ ^ _)), product), codes.length)
  }

  def arrayHash[T](a: Array[T], seed: Int = arraySeed): Int = orderedHash(genericWrapArray(a), seed)
  def seqHash(xs: Seq[_]): Int = orderedHash(xs, seqSeed)
  def setHash(xs: scala.collection.Set[_]): Int = unorderedHash(xs, setSeed)

  def mapHash(xs: scala.collection.Map[_, _]): Int =
    unorderedHash(xs.iterator.map(binding => productHash(binding)), mapSeed)
}
