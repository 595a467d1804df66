package java.util.concurrent.locks

import java.util.{ArrayDeque, Date, HashMap}
import java.util.concurrent.{Monitor, TimeUnit, Turns}

trait Lock {
  def lock(): Unit
  def lockInterruptibly(): Unit
  def tryLock(): Boolean
  def tryLock(timeout: Long, unit: TimeUnit): Boolean
  def unlock(): Unit
  def newCondition(): Condition
}

trait ReadWriteLock {
  def readLock(): Lock
  def writeLock(): Lock
}

trait Condition {
  def await(): Unit
  def await(timeout: Long, unit: TimeUnit): Boolean
  def awaitNanos(nanos: Long): Long
  def awaitUninterruptibly(): Unit
  def awaitUntil(deadline: Date): Boolean
  def signal(): Unit
  def signalAll(): Unit
}

/** The blocking ways to lock, on top of `tryLock`. */
private[locks] abstract class BlockingLock(monitor: Monitor, fair: Boolean) extends Lock with java.io.Serializable {
  private[this] val turns = new Turns(monitor, fair)

  private[locks] def isHeld: Boolean

  def lock(): Unit = if (fair || !tryLock()) Monitor.uninterruptibly(lockInterruptibly())
  def lockInterruptibly(): Unit = tryLock(Monitor.Forever, TimeUnit.NANOSECONDS)

  def tryLock(timeout: Long, unit: TimeUnit): Boolean =
    if (fair && isHeld) tryLock() else turns.acquire(unit.toNanos(timeout))(tryLock())
}

/** A lock that one thread holds, any number of times. */
private[locks] class ExclusiveLock(private[locks] final val monitor: Monitor, fair: Boolean)
    extends BlockingLock(monitor, fair) {
  private[this] var holder: Thread = null
  private[this] var holds = 0

  /** Whether nothing but another holder keeps the lock from being taken. */
  private[locks] def isAvailable: Boolean = true
  private[locks] final def isHeld: Boolean = owner eq Thread.currentThread()
  private[locks] final def owner: Thread = monitor.synchronized(holder)

  def isHeldByCurrentThread(): Boolean = isHeld
  def getHoldCount(): Int = if (isHeld) holds else 0
  def newCondition(): Condition = new LockCondition
  def unlock(): Unit = release(1)

  override def toString(): String = {
    val thread = owner
    super.toString() + (if (thread eq null) "[Unlocked]" else "[Locked by thread " + thread.getName() + "]")
  }

  def tryLock(): Boolean = monitor.synchronized {
    val self = Thread.currentThread()
    ((holder eq self) || (holder eq null) && isAvailable) && { holder = self; holds += 1; true }
  }

  private def checkHeld(): Unit = if (!isHeld) throw new IllegalMonitorStateException()
  private def restore(count: Int): Unit = { lock(); holds = count }

  private def release(count: Int): Unit = monitor.update {
    checkHeld()
    holds -= count
    if (holds == 0) holder = null
  }

  private final class LockCondition extends Condition {
    /** The threads that have not been signalled; guarded by `signals`. */
    private[this] val sleepers = new ArrayDeque[Thread]()
    private[this] val signals = new Monitor

    def await(): Unit = sleep(signals.await(Monitor.Forever)(isSignalled))
    def awaitUninterruptibly(): Unit = sleep {
      Monitor.uninterruptibly(signals.await(Monitor.Forever)(isSignalled))
      true
    }
    def await(timeout: Long, unit: TimeUnit): Boolean = sleep(signals.await(unit.toNanos(timeout))(isSignalled))
    def awaitUntil(deadline: Date): Boolean =
      await(deadline.getTime() - System.currentTimeMillis(), TimeUnit.MILLISECONDS)
    def signal(): Unit = { checkHeld(); signals.update(sleepers.poll()) }
    def signalAll(): Unit = { checkHeld(); signals.update(sleepers.clear()) }

    def awaitNanos(nanos: Long): Long = {
      val start = System.nanoTime()
      await(nanos, TimeUnit.NANOSECONDS)
      nanos - (System.nanoTime() - start)
    }

    private def isSignalled: Boolean = !sleepers.contains(Thread.currentThread())

    private def sleep(waiting: => Boolean): Boolean = {
      checkHeld()
      val count = getHoldCount()
      signals.synchronized(sleepers.add(Thread.currentThread()))
      release(count)
      try {
        signals.synchronized(try { waiting } finally { sleepers.remove(Thread.currentThread()) })
      } finally { restore(count) }
    }
  }
}

class ReentrantLock(fair: Boolean) extends ExclusiveLock(new Monitor, fair) {
  def this() = this(false)

  final def isFair(): Boolean = fair
  def isLocked(): Boolean = owner ne null
  final def getQueueLength(): Int = monitor.waiting
  final def hasQueuedThreads(): Boolean = getQueueLength() > 0
}

class ReentrantReadWriteLock(fair: Boolean) extends ReadWriteLock with java.io.Serializable {
  private val monitor = new Monitor

  /** How often each reading thread holds the lock. */
  private val readers = new HashMap[Thread, Int]()
  private[this] val reading = new ReentrantReadWriteLock.ReadLock(this)
  private[this] val writing = new ReentrantReadWriteLock.WriteLock(this)

  def this() = this(false)

  def readLock(): ReentrantReadWriteLock.ReadLock = reading
  def writeLock(): ReentrantReadWriteLock.WriteLock = writing
  final def isFair(): Boolean = fair
  def isWriteLocked(): Boolean = writing.owner ne null
  def isWriteLockedByCurrentThread(): Boolean = writing.isHeld
  def getWriteHoldCount(): Int = writing.getHoldCount()
  def getReadHoldCount(): Int = monitor.synchronized(readers.getOrDefault(Thread.currentThread(), 0))

  def getReadLockCount(): Int = monitor.synchronized {
    var total = 0
    java.util.Collections.each(readers.values())(total += _)
    total
  }
}

object ReentrantReadWriteLock {
  class WriteLock protected[locks] (pair: ReentrantReadWriteLock) extends ExclusiveLock(pair.monitor, pair.isFair()) {
    private[locks] override def isAvailable: Boolean = pair.readers.isEmpty()
  }

  class ReadLock protected[locks] (pair: ReentrantReadWriteLock) extends BlockingLock(pair.monitor, false) {
    private[locks] def isHeld: Boolean = pair.getReadHoldCount() > 0
    def newCondition(): Condition = throw new UnsupportedOperationException()
    def tryLock(): Boolean =
      pair.monitor.synchronized((!pair.isWriteLocked() || pair.isWriteLockedByCurrentThread()) && { count(1); true })

    def unlock(): Unit = pair.monitor.update {
      if (!isHeld) throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread")
      count(-1)
    }

    private def count(step: Int): Unit = {
      val holds = pair.getReadHoldCount() + step
      if (holds == 0) pair.readers.remove(Thread.currentThread()) else pair.readers.put(Thread.currentThread(), holds)
    }
  }
}
