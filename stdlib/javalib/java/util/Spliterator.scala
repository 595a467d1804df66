package java.util

import java.util.function.{Consumer, DoubleConsumer, IntConsumer, LongConsumer}
import java.util.stream.Cursor

trait PrimitiveIterator[T, Action] extends Iterator[T] {
  def forEachRemaining(action: Action): Unit
}

object PrimitiveIterator {
  trait OfInt extends PrimitiveIterator[Integer, IntConsumer] {
    def nextInt(): Int
    def next(): Integer = Integer.valueOf(nextInt())
    def forEachRemaining(action: IntConsumer): Unit = while (hasNext()) action.accept(nextInt())
  }

  trait OfLong extends PrimitiveIterator[java.lang.Long, LongConsumer] {
    def nextLong(): Long
    def next(): java.lang.Long = java.lang.Long.valueOf(nextLong())
    def forEachRemaining(action: LongConsumer): Unit = while (hasNext()) action.accept(nextLong())
  }

  trait OfDouble extends PrimitiveIterator[java.lang.Double, DoubleConsumer] {
    def nextDouble(): Double
    def next(): java.lang.Double = java.lang.Double.valueOf(nextDouble())
    def forEachRemaining(action: DoubleConsumer): Unit = while (hasNext()) action.accept(nextDouble())
  }
}

trait Spliterator[T] {
  def tryAdvance(action: Consumer[T]): Boolean
  def trySplit(): Spliterator[T]
  def estimateSize(): Long
  def characteristics(): Int

  def forEachRemaining(action: Consumer[T]): Unit = while (tryAdvance(action)) {}
  def hasCharacteristics(wanted: Int): Boolean = (characteristics() & wanted) == wanted
  def getExactSizeIfKnown(): Long = if (hasCharacteristics(Spliterator.SIZED)) estimateSize() else -1L
  def getComparator(): Comparator[T] = throw new IllegalStateException()
}

object Spliterator {
  final val ORDERED = 0x10
  final val SIZED = 0x40
  final val SUBSIZED = 0x4000
}

final class Spliterators private ()

object Spliterators {
  /** Never splits, since streams run on one thread. */
  abstract class AbstractSpliterator[T] protected (size: Long, traits: Int) extends Spliterator[T] {
    def trySplit(): Spliterator[T] = null
    def estimateSize(): Long = size
    def characteristics(): Int = traits
  }

  def emptySpliterator[T](): Spliterator[T] = spliterator(Collections.emptyList[T](), 0)
  def iterator[T](source: Spliterator[T]): Iterator[T] = Cursor.of(source).iterator
  def spliterator[T](source: Collection[T], traits: Int): Spliterator[T] =
    spliterator(source.iterator(), source.size(), traits)

  def spliterator[T](source: Iterator[T], size: Long, traits: Int): Spliterator[T] =
    walking(source, size, traits | Spliterator.SIZED | Spliterator.SUBSIZED)

  def spliteratorUnknownSize[T](source: Iterator[T], traits: Int): Spliterator[T] =
    walking(source, java.lang.Long.MAX_VALUE, traits & ~(Spliterator.SIZED | Spliterator.SUBSIZED))

  private def walking[T](source: Iterator[T], size: Long, traits: Int): Spliterator[T] =
    new AbstractSpliterator[T](size, traits) {
      def tryAdvance(action: Consumer[T]): Boolean = source.hasNext() && { action.accept(source.next()); true }
    }
}
