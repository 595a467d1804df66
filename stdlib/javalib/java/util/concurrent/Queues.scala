package java.util.concurrent

import java.util.{AbstractQueue, ArrayDeque, Collection, Comparator, Deque}
import java.util.{Iterator, Objects, PriorityQueue, Queue, SnapshotIterator}

trait BlockingQueue[E] extends Queue[E] {
  def put(element: E): Unit
  def offer(element: E, timeout: Long, unit: TimeUnit): Boolean
  def take(): E
  def poll(timeout: Long, unit: TimeUnit): E
  def remainingCapacity(): Int
  def drainTo(target: Collection[E]): Int
  def drainTo(target: Collection[E], most: Int): Int
}

trait BlockingDeque[E] extends BlockingQueue[E] with Deque[E] {
  def offerFirst(element: E, timeout: Long, unit: TimeUnit): Boolean
  def offerLast(element: E, timeout: Long, unit: TimeUnit): Boolean
  def putFirst(element: E): Unit
  def putLast(element: E): Unit
  def takeFirst(): E
  def takeLast(): E
  def pollFirst(timeout: Long, unit: TimeUnit): E
  def pollLast(timeout: Long, unit: TimeUnit): E
}

/** A plain queue under a monitor. Its iterators walk a snapshot. */
private[concurrent] class LockedQueue[E](items: Queue[E], capacity: Int)
    extends AbstractQueue[E] with java.io.Serializable {
  if (capacity <= 0) throw new IllegalArgumentException()
  private[concurrent] final val monitor: Monitor = new Monitor

  def size(): Int = monitor.synchronized(items.size())
  def peek(): E = monitor.synchronized(items.peek())
  def poll(): E = monitor.update(items.poll())
  def offer(element: E): Boolean = { Objects.requireNonNull(element); monitor.update(hasRoom && items.offer(element)) }
  def iterator(): Iterator[E] = new SnapshotIterator[E](toArray(), remove(_))
  override def toArray(): Array[AnyRef] = monitor.synchronized(items.toArray())
  override def remove(x: Any): Boolean = monitor.update(items.remove(x))

  private[concurrent] final def hasRoom: Boolean = items.size() < capacity
}

private[concurrent] class WaitingQueue[E](items: Queue[E], capacity: Int)
    extends LockedQueue[E](items, capacity) with BlockingQueue[E] {
  def put(element: E): Unit = offer(element, Monitor.Forever, TimeUnit.NANOSECONDS)
  def take(): E = poll(Monitor.Forever, TimeUnit.NANOSECONDS)

  def offer(element: E, timeout: Long, unit: TimeUnit): Boolean =
    whenRoom(element, unit.toNanos(timeout))(items.offer(element))

  def poll(timeout: Long, unit: TimeUnit): E = whenFilled(unit.toNanos(timeout))(items.poll())
  def remainingCapacity(): Int = capacity - size()
  def drainTo(target: Collection[E]): Int = drainTo(target, Integer.MAX_VALUE)

  def drainTo(target: Collection[E], most: Int): Int = monitor.update {
    if (Objects.requireNonNull(target) eq this) throw new IllegalArgumentException()
    val count = java.lang.Math.max(java.lang.Math.min(most, items.size()), 0)
    java.util.Arrays.forRange(0, count) { _ => target.add(items.peek()); items.poll() }
    count
  }

  private[concurrent] final def whenRoom(element: E, nanos: Long)(insert: => Boolean): Boolean = {
    Objects.requireNonNull(element)
    monitor.synchronized(monitor.await(nanos)(hasRoom) && monitor.update(insert))
  }

  private[concurrent] final def whenFilled(nanos: Long)(extract: => E): E =
    monitor.synchronized(if (monitor.await(nanos)(!items.isEmpty())) monitor.update(extract) else null.asInstanceOf[E])
}

class ConcurrentLinkedQueue[E] extends LockedQueue[E](new ArrayDeque[E](), Integer.MAX_VALUE) {
  def this(source: Collection[E]) = { this(); addAll(source) }
}

class LinkedBlockingQueue[E](capacity: Int) extends WaitingQueue[E](new ArrayDeque[E](), capacity) {
  def this() = this(Integer.MAX_VALUE)
  def this(source: Collection[E]) = { this(); addAll(source) }
}

class ArrayBlockingQueue[E](capacity: Int) extends WaitingQueue[E](new ArrayDeque[E](), capacity) {
  def this(capacity: Int, fair: Boolean) = this(capacity)
  def this(capacity: Int, fair: Boolean, source: Collection[E]) = { this(capacity); addAll(source) }
}

class PriorityBlockingQueue[E](capacity: Int, order: Comparator[E])
    extends WaitingQueue[E](new PriorityQueue[E](capacity, order), Integer.MAX_VALUE) {
  def this(capacity: Int) = this(capacity, null)
  def this() = this(11)
  def this(source: Collection[E]) = { this(11, PriorityQueue.orderOf(source)); addAll(source) }

  def comparator(): Comparator[E] = order
  override def remainingCapacity(): Int = Integer.MAX_VALUE
}

/** The other end of a `LockedQueue`. */
private[concurrent] trait LockedDeque[E] extends LockedQueue[E] with Deque[E] {
  private[concurrent] def ends: ArrayDeque[E]

  def offerFirst(element: E): Boolean = monitor.update(hasRoom && ends.offerFirst(element))
  def offerLast(element: E): Boolean = offer(element)
  def addFirst(element: E): Unit = if (!offerFirst(element)) throw new IllegalStateException("Deque full")
  def addLast(element: E): Unit = if (!offerLast(element)) throw new IllegalStateException("Deque full")
  def push(element: E): Unit = addFirst(element)
  def peekFirst(): E = peek()
  def peekLast(): E = monitor.synchronized(ends.peekLast())
  def getFirst(): E = element()
  def getLast(): E = monitor.synchronized(ends.getLast())
  def pollFirst(): E = poll()
  def pollLast(): E = monitor.update(ends.pollLast())
  def pop(): E = remove()
  def removeFirst(): E = remove()
  def removeLast(): E = monitor.update(ends.removeLast())
  def removeFirstOccurrence(x: Any): Boolean = remove(x)
  def removeLastOccurrence(x: Any): Boolean = monitor.update(ends.removeLastOccurrence(x))
  def descendingIterator(): Iterator[E] = monitor.synchronized(ends.clone().descendingIterator())
}

class ConcurrentLinkedDeque[E] private (private[concurrent] val ends: ArrayDeque[E], capacity: Int)
    extends LockedQueue[E](ends, capacity) with LockedDeque[E] {
  def this() = this(new ArrayDeque[E](), Integer.MAX_VALUE)
  def this(source: Collection[E]) = { this(); addAll(source) }
}

class LinkedBlockingDeque[E] private (private[concurrent] val ends: ArrayDeque[E], capacity: Int)
    extends WaitingQueue[E](ends, capacity) with LockedDeque[E] with BlockingDeque[E] {
  def this(capacity: Int) = this(new ArrayDeque[E](), capacity)
  def this() = this(Integer.MAX_VALUE)
  def this(source: Collection[E]) = { this(); addAll(source) }

  def offerFirst(element: E, timeout: Long, unit: TimeUnit): Boolean = whenRoom(element, unit.toNanos(timeout))(ends.offerFirst(element))
  def offerLast(element: E, timeout: Long, unit: TimeUnit): Boolean = offer(element, timeout, unit)
  def putFirst(element: E): Unit = offerFirst(element, Monitor.Forever, TimeUnit.NANOSECONDS)
  def putLast(element: E): Unit = put(element)
  def takeFirst(): E = take()
  def takeLast(): E = pollLast(Monitor.Forever, TimeUnit.NANOSECONDS)
  def pollFirst(timeout: Long, unit: TimeUnit): E = poll(timeout, unit)
  def pollLast(timeout: Long, unit: TimeUnit): E = whenFilled(unit.toNanos(timeout))(ends.pollLast())
}

/** Holds nothing: an element is accepted only when a thread is waiting to take it. */
class SynchronousQueue[E] extends AbstractQueue[E] with BlockingQueue[E] with java.io.Serializable {
  private[this] val monitor = new Monitor

  /** Accepted for the waiting takers, who have yet to wake. */
  private[this] val promised = new ArrayDeque[E]()
  private[this] var takers, givers = 0

  def this(fair: Boolean) = this()

  def size(): Int = 0
  def remainingCapacity(): Int = 0
  def peek(): E = null.asInstanceOf[E]
  def iterator(): Iterator[E] = java.util.Collections.emptyIterator[E]()
  def put(element: E): Unit = offer(element, Monitor.Forever, TimeUnit.NANOSECONDS)
  def take(): E = poll(Monitor.Forever, TimeUnit.NANOSECONDS)
  def poll(): E = receive(Monitor.uninterruptibly(monitor.await(Monitor.Forever)(!promised.isEmpty() || givers == 0)))

  def poll(timeout: Long, unit: TimeUnit): E =
    if (timeout <= 0) poll() else receive(monitor.await(unit.toNanos(timeout))(!promised.isEmpty()))

  def drainTo(target: Collection[E]): Int = drainTo(target, Integer.MAX_VALUE)

  def offer(element: E): Boolean = {
    Objects.requireNonNull(element)
    monitor.synchronized(takers > promised.size() && monitor.update(promised.offer(element)))
  }

  def offer(element: E, timeout: Long, unit: TimeUnit): Boolean = monitor.synchronized {
    givers += 1
    try { monitor.await(unit.toNanos(timeout))(offer(element)) } finally { monitor.update(givers -= 1) }
  }

  def drainTo(target: Collection[E], most: Int): Int = {
    var count = 0
    while (count < most && { val element = poll(); Objects.nonNull(element) && { target.add(element); true } })
      count += 1
    count
  }

  /** A taker that is interrupted after an element was promised to it still takes that element. */
  private def receive(waiting: => Unit): E = monitor.update {
    takers += 1
    try { waiting } catch {
      case interruption: InterruptedException =>
        if (promised.size() < takers) throw interruption else Thread.currentThread().interrupt()
    } finally { takers -= 1 }
    promised.poll()
  }
}
