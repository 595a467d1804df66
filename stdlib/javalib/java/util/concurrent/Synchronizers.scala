package java.util.concurrent

class CountDownLatch(private[this] var count: Int) {
  if (count < 0) throw new IllegalArgumentException("count < 0")
  private[this] val monitor = new Monitor

  def getCount(): Long = monitor.synchronized(count.toLong)
  def countDown(): Unit = monitor.update(if (count > 0) count -= 1)
  def await(): Unit = await(Monitor.Forever, TimeUnit.NANOSECONDS)

  def await(timeout: Long, unit: TimeUnit): Boolean =
    monitor.synchronized(monitor.await(unit.toNanos(timeout))(count == 0))

  override def toString(): String = super.toString() + "[Count = " + getCount() + "]"
}

/** A fair one serves its waiting threads in order. */
class Semaphore(private[this] var permits: Int, fair: Boolean) extends java.io.Serializable {
  private[this] val monitor = new Monitor
  private[this] val turns = new Turns(monitor, fair)

  def this(permits: Int) = this(permits, false)

  def isFair(): Boolean = fair
  def availablePermits(): Int = monitor.synchronized(permits)
  final def getQueueLength(): Int = monitor.waiting
  final def hasQueuedThreads(): Boolean = getQueueLength() > 0
  def acquire(): Unit = acquire(1)
  def acquire(count: Int): Unit = tryAcquire(count, Monitor.Forever, TimeUnit.NANOSECONDS)
  def acquireUninterruptibly(): Unit = acquireUninterruptibly(1)
  def acquireUninterruptibly(count: Int): Unit = Monitor.uninterruptibly(acquire(count))
  def tryAcquire(): Boolean = tryAcquire(1)
  def tryAcquire(count: Int): Boolean = monitor.synchronized(permits >= checked(count) && { permits -= count; true })
  def tryAcquire(timeout: Long, unit: TimeUnit): Boolean = tryAcquire(1, timeout, unit)

  def tryAcquire(count: Int, timeout: Long, unit: TimeUnit): Boolean =
    turns.acquire(unit.toNanos(timeout))(tryAcquire(count))

  def release(): Unit = release(1)
  def release(count: Int): Unit = monitor.update(permits += checked(count))
  def drainPermits(): Int = monitor.synchronized { val drained = permits; permits = 0; drained }
  override def toString(): String = super.toString() + "[Permits = " + availablePermits() + "]"

  private def checked(count: Int): Int = if (count < 0) throw new IllegalArgumentException() else count
}

/** Waits until an attempt succeeds; if `fair`, only the longest-waiting thread makes attempts. */
private[concurrent] final class Turns(monitor: Monitor, fair: Boolean) {
  private[this] val queue = new java.util.ArrayDeque[Thread]()

  def acquire(nanos: Long)(attempt: => Boolean): Boolean = monitor.synchronized {
    if (!fair) monitor.await(nanos)(attempt)
    else {
      val self = Thread.currentThread()
      queue.add(self)
      try { monitor.await(nanos)((queue.peek() eq self) && attempt) } finally { monitor.update(queue.remove(self)) }
    }
  }
}

class CyclicBarrier(parties: Int, action: Runnable) {
  if (parties <= 0) throw new IllegalArgumentException()

  private final class Round {
    var arrived: Int = 0
    var broken: Boolean = false
  }

  private[this] val monitor = new Monitor
  private[this] var round = new Round

  def this(parties: Int) = this(parties, null)

  def getParties(): Int = parties
  def getNumberWaiting(): Int = monitor.synchronized(if (round.broken) 0 else round.arrived)
  def isBroken(): Boolean = monitor.synchronized(round.broken)
  def reset(): Unit = monitor.update { round.broken = true; round = new Round }
  def await(): Int = await(Monitor.Forever, TimeUnit.NANOSECONDS)

  /** A thread that leaves by an exception breaks the round for all. */
  def await(timeout: Long, unit: TimeUnit): Int = monitor.update {
    val mine = round
    if (mine.broken) throw new BrokenBarrierException()
    mine.arrived += 1
    val index = parties - mine.arrived
    try {
      if (index == 0) {
        if (action ne null) action.run()
        round = new Round
      } else if (!monitor.await(unit.toNanos(timeout))(mine.broken || (round ne mine))) throw new TimeoutException()
    } catch {
      case failure: Throwable => monitor.update(mine.broken = true); throw failure
    }
    if (mine.broken) throw new BrokenBarrierException()
    index
  }
}

class Exchanger[V] {
  private final class Offer(var item: V) {
    var taken: Boolean = false
  }

  private[this] val monitor = new Monitor
  private[this] var waiting: Offer = null

  def exchange(item: V): V = exchange(item, Monitor.Forever, TimeUnit.NANOSECONDS)

  def exchange(item: V, timeout: Long, unit: TimeUnit): V = monitor.update {
    if (Thread.interrupted()) throw new InterruptedException()
    val offer = if (waiting eq null) new Offer(item) else waiting
    if (offer eq waiting) {
      val theirs = offer.item
      offer.item = item
      offer.taken = true
      waiting = null
      theirs
    } else {
      waiting = offer
      try { if (monitor.await(unit.toNanos(timeout))(offer.taken)) offer.item else throw new TimeoutException() }
      catch { case _: InterruptedException if offer.taken => Thread.currentThread().interrupt(); offer.item }
      finally { if (waiting eq offer) waiting = null }
    }
  }
}

/** The phase is negative once the phaser has terminated. */
class Phaser(private[this] var parties: Int) {
  if (parties >>> 16 != 0) throw new IllegalArgumentException("Illegal number of parties")
  private[this] val monitor = new Monitor
  private[this] var phase, arrived = 0

  def this() = this(0)

  final def getPhase(): Int = monitor.synchronized(phase)
  def getRegisteredParties(): Int = monitor.synchronized(parties)
  def getArrivedParties(): Int = monitor.synchronized(arrived)
  def getUnarrivedParties(): Int = monitor.synchronized(parties - arrived)
  def isTerminated(): Boolean = getPhase() < 0
  def forceTermination(): Unit = monitor.update(phase |= Integer.MIN_VALUE)
  protected def onAdvance(phase: Int, parties: Int): Boolean = parties == 0

  def register(): Int = bulkRegister(1)

  def bulkRegister(count: Int): Int =
    if (count < 0) throw new IllegalArgumentException() else monitor.synchronized { if (phase >= 0) parties += count; phase }

  def arrive(): Int = count(arrived += 1)
  def arriveAndDeregister(): Int = count(parties -= 1)
  def arriveAndAwaitAdvance(): Int = awaitAdvance(arrive())
  def awaitAdvance(from: Int): Int = { Monitor.uninterruptibly(awaitAdvanceInterruptibly(from)); if (from < 0) from else getPhase() }
  def awaitAdvanceInterruptibly(from: Int): Int = awaitAdvanceInterruptibly(from, Monitor.Forever, TimeUnit.NANOSECONDS)

  def awaitAdvanceInterruptibly(from: Int, timeout: Long, unit: TimeUnit): Int = monitor.synchronized {
    if (from < 0) from else if (monitor.await(unit.toNanos(timeout))(phase != from)) phase else throw new TimeoutException()
  }

  private def count(arrival: => Unit): Int = monitor.update {
    val current = phase
    if (current >= 0) {
      if (arrived == parties) throw new IllegalStateException("Attempted arrival of unregistered party for " + this)
      arrival
      if (arrived == parties) {
        phase = current + 1 & Integer.MAX_VALUE | (if (onAdvance(current, parties)) Integer.MIN_VALUE else 0)
        arrived = 0
      }
    }
    current
  }
}

class ThreadLocalRandom private () extends java.util.Random {
  private[this] var seeded = false
  seeded = true

  override def setSeed(seed: Long): Unit =
    if (seeded) throw new UnsupportedOperationException() else super.setSeed(seed)
}

object ThreadLocalRandom {
  private[this] val local =
    new ThreadLocal[ThreadLocalRandom] {
      protected override def initialValue(): ThreadLocalRandom = new ThreadLocalRandom()
    }

  def current(): ThreadLocalRandom = local.get()
}
