package java.util.concurrent

import java.lang.Math
import java.util.{Collection, Collections, PriorityQueue}
import java.util.concurrent.atomic.AtomicLong

trait Delayed extends Comparable[Delayed] {
  def getDelay(unit: TimeUnit): Long
}

trait ScheduledFuture[V] extends Delayed with Future[V]

trait ScheduledExecutorService extends ExecutorService {
  def schedule(task: Runnable, delay: Long, unit: TimeUnit): ScheduledFuture[AnyRef]
  def schedule[V](task: Callable[V], delay: Long, unit: TimeUnit): ScheduledFuture[V]
  def scheduleAtFixedRate(task: Runnable, delay: Long, period: Long, unit: TimeUnit): ScheduledFuture[AnyRef]
  def scheduleWithFixedDelay(task: Runnable, delay: Long, pause: Long, unit: TimeUnit): ScheduledFuture[AnyRef]
}

/** Gives out an element only when its delay has passed. */
class DelayQueue[E <: Delayed] extends WaitingQueue[E](new PriorityQueue[E](), Integer.MAX_VALUE) {
  def this(source: Collection[E]) = { this(); addAll(source) }

  // The bound of `E` gives these their own erased signatures.
  override def add(element: E): Boolean = super.add(element)
  override def offer(element: E): Boolean = super.offer(element)
  override def offer(element: E, timeout: Long, unit: TimeUnit): Boolean = offer(element)
  override def put(element: E): Unit = offer(element)
  override def peek(): E = super.peek()
  override def take(): E = super.take()

  override def poll(): E = monitor.synchronized(if (untilNext <= 0) super.poll() else null.asInstanceOf[E])
  override def clear(): Unit = monitor.synchronized(while (super.poll() ne null) {})

  override def poll(timeout: Long, unit: TimeUnit): E = monitor.synchronized {
    val start = System.nanoTime()
    def left = unit.toNanos(timeout) - (System.nanoTime() - start)
    while (untilNext > 0 && left > 0) monitor.pause(Math.min(untilNext, left))
    poll()
  }

  private def untilNext: Long = if (isEmpty()) Monitor.Forever else peek().getDelay(TimeUnit.NANOSECONDS)
}

class ScheduledThreadPoolExecutor(threads: Int, factory: ThreadFactory)
    extends ThreadPoolExecutor(threads, Integer.MAX_VALUE, 10L, TimeUnit.MILLISECONDS,
      new DelayQueue[Delayed]().asInstanceOf[BlockingQueue[Runnable]], factory)
    with ScheduledExecutorService {
  private[this] val arrivals = new AtomicLong()
  @volatile private[this] var removesOnCancel = false

  def this(threads: Int) = this(threads, Executors.defaultThreadFactory())

  /** A cancelled task leaves the queue at once under either policy. */
  def setRemoveOnCancelPolicy(on: Boolean): Unit = removesOnCancel = on
  def getRemoveOnCancelPolicy(): Boolean = removesOnCancel

  override def execute(task: Runnable): Unit = schedule(task, 0L, TimeUnit.NANOSECONDS)

  def schedule(task: Runnable, delay: Long, unit: TimeUnit): ScheduledFuture[AnyRef] =
    schedule(Executors.callable(task), delay, unit)

  def schedule[V](task: Callable[V], delay: Long, unit: TimeUnit): ScheduledFuture[V] =
    plan(new Job[V](task, unit.toNanos(delay), 0L, false))

  def scheduleAtFixedRate(task: Runnable, delay: Long, period: Long, unit: TimeUnit): ScheduledFuture[AnyRef] =
    repeat(task, delay, period, unit, true)

  def scheduleWithFixedDelay(task: Runnable, delay: Long, pause: Long, unit: TimeUnit): ScheduledFuture[AnyRef] =
    repeat(task, delay, pause, unit, false)

  /** Single tasks still run when their time comes; repeating ones end. */
  override def shutdown(): Unit = monitor.synchronized {
    Collections.each(getQueue())(job => job.asInstanceOf[Job[_]].cancelIfRepeating())
    super.shutdown()
  }

  private def repeat(
    task: Runnable, delay: Long, period: Long, unit: TimeUnit, fixedRate: Boolean): ScheduledFuture[AnyRef] =
    if (period <= 0) throw new IllegalArgumentException()
    else plan(new Job[AnyRef](Executors.callable(task), unit.toNanos(delay), unit.toNanos(period), fixedRate))

  private def plan[V](job: Job[V]): ScheduledFuture[V] = {
    rejectUnless(job) { prestartCoreThread(); enqueue(job) }
    job
  }

  private final class Job[V](task: Callable[V], delay: Long, period: Long, fixedRate: Boolean)
      extends FutureTask[V](task) with ScheduledFuture[V] {
    private val arrival = arrivals.incrementAndGet()
    @volatile private var due = System.nanoTime() + Math.min(Math.max(delay, 0L), Monitor.Forever / 2)

    def getDelay(unit: TimeUnit): Long = unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS)
    def cancelIfRepeating(): Unit = if (period > 0) cancel(false)
    protected override def done(): Unit = if (isCancelled()) remove(this)

    def compareTo(other: Delayed): Int = other match {
      case that: Job[_] => java.lang.Long.signum(if (due != that.due) due - that.due else arrival - that.arrival)
      case _ => java.lang.Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS))
    }

    override def run(): Unit =
      if (period == 0) super.run()
      else if (runAndReset()) {
        due = (if (fixedRate) due else System.nanoTime()) + period
        monitor.synchronized(if (isShutdown()) cancel(false) else enqueue(this))
      }
  }
}
