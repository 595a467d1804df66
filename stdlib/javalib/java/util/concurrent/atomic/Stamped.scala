package java.util.concurrent.atomic

private final class Stamped(val reference: AnyRef, val stamp: Int)

class AtomicStampedReference[V](initial: V, initialStamp: Int) {
  private[this] val pair = new AtomicReference[Stamped](new Stamped(initial.asInstanceOf[AnyRef], initialStamp))

  def getReference(): V = pair.get().reference.asInstanceOf[V]
  def getStamp(): Int = pair.get().stamp
  def get(stamp: Array[Int]): V = { val seen = pair.get(); stamp(0) = seen.stamp; seen.reference.asInstanceOf[V] }
  def set(value: V, stamp: Int): Unit = pair.set(new Stamped(value.asInstanceOf[AnyRef], stamp))
  def attemptStamp(expected: V, stamp: Int): Boolean = compareAndSet(expected, expected, getStamp(), stamp)
  def weakCompareAndSet(expected: V, value: V, expectedStamp: Int, stamp: Int): Boolean = compareAndSet(expected, value, expectedStamp, stamp)

  def compareAndSet(expected: V, value: V, expectedStamp: Int, stamp: Int): Boolean = {
    val seen = pair.get()
    (seen.reference eq expected.asInstanceOf[AnyRef]) && seen.stamp == expectedStamp &&
      (pair.compareAndSet(seen, new Stamped(value.asInstanceOf[AnyRef], stamp)) || compareAndSet(expected, value, expectedStamp, stamp))
  }
}

class AtomicMarkableReference[V](initial: V, initialMark: Boolean) {
  private[this] val pair = new AtomicStampedReference[V](initial, stamp(initialMark))

  private def stamp(mark: Boolean): Int = if (mark) 1 else 0

  def getReference(): V = pair.getReference()
  def isMarked(): Boolean = pair.getStamp() != 0
  def get(mark: Array[Boolean]): V = { val seen = new Array[Int](1); try { pair.get(seen) } finally { mark(0) = seen(0) != 0 } }
  def set(value: V, mark: Boolean): Unit = pair.set(value, stamp(mark))
  def attemptMark(expected: V, mark: Boolean): Boolean = pair.attemptStamp(expected, stamp(mark))
  def weakCompareAndSet(expected: V, value: V, expectedMark: Boolean, mark: Boolean): Boolean = compareAndSet(expected, value, expectedMark, mark)

  def compareAndSet(expected: V, value: V, expectedMark: Boolean, mark: Boolean): Boolean =
    pair.compareAndSet(expected, value, stamp(expectedMark), stamp(mark))
}
