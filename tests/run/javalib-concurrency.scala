// Locks, queues and executors, in ways whose outcome does not depend on the schedule.
import java.util.{ArrayList, Timer, TimerTask}
import java.util.concurrent._
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.locks.{ReentrantLock, ReentrantReadWriteLock}

object Concurrency {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.getClass.getName })) }
  def runnable(body: => Unit) = new Runnable { def run() { body } }
  def callable[A](body: => A) = new Callable[A] { def call = body }
  def start(body: => Unit) = { val thread = new Thread(runnable(body)); thread.start(); thread }
  def together(count: Int)(body: Int => Unit) = List.range(0, count).map(id => start(body(id))).foreach(_.join())

  def locks() {
    for (fair <- List(false, true)) {
      val lock = new ReentrantLock(fair)
      val changed = lock.newCondition
      var turn = 0
      together(3) { id =>
        for (round <- 1 to 100) {
          lock.lock(); lock.lock()
          while (turn % 3 != id) changed.await()
          turn += 1
          changed.signalAll()
          lock.unlock(); lock.unlock()
        }
      }
      show("turns", turn + " " + lock.isLocked)
      show("signal without the lock", changed.signal())
    }
    val pair = new ReentrantReadWriteLock
    pair.readLock.lock()
    together(1)(_ => show("beside a reader", pair.readLock.tryLock + " " + pair.writeLock.tryLock(5, TimeUnit.MILLISECONDS)))
    show("readers", pair.getReadLockCount)
    val (permits, inside, excess) = (new Semaphore(2, true), new AtomicInteger, new AtomicInteger)
    val rounds = new AtomicInteger
    val barrier = new CyclicBarrier(4, runnable(rounds.incrementAndGet))
    together(4) { _ =>
      for (round <- 1 to 50) {
        permits.acquire()
        if (inside.incrementAndGet > 2) excess.incrementAndGet
        inside.decrementAndGet
        permits.release()
        barrier.await()
      }
    }
    show("semaphore and barrier", excess + " " + rounds + " " + permits.availablePermits)
    show("lonely barrier", barrier.await(2, TimeUnit.MILLISECONDS))
    show("broken barrier", barrier.await())
  }

  def queues() {
    for (queue <- List[BlockingQueue[String]](new ArrayBlockingQueue(2), new LinkedBlockingQueue, new SynchronousQueue, new PriorityBlockingQueue)) {
      val total = new AtomicInteger
      together(4)(id => for (n <- 1 to 300) if (id < 2) queue.put("" + n) else total.addAndGet(queue.take.toInt))
      show("handed over", total + " " + queue.poll(1, TimeUnit.MILLISECONDS) + " " + queue.offer("x") + " " + queue)
      show("interrupted", { queue.clear(); Thread.currentThread.interrupt(); queue.take })
    }
  }

  def executors() {
    val cached = Executors.newCachedThreadPool
    val tasks = new ArrayList[Callable[Int]]
    for (n <- 0 to 4) tasks.add(callable(60 / n))
    val results = cached.invokeAll(tasks)
    for (n <- 0 to 4) show("invoked", results.get(n).get)
    show("first success", cached.invokeAny(tasks.subList(0, 2)))
    val (begun, never) = (new CountDownLatch(1), new CountDownLatch(1))
    val stuck = cached.submit(callable { begun.countDown(); never.await() })
    begun.await()
    show("cancelled", stuck.cancel(true) + " " + stuck.isDone)
    show("result of cancelled", stuck.get)
    cached.shutdown()
    show("cached pool ends", cached.awaitTermination(30, TimeUnit.SECONDS))

    val bounded = new ThreadPoolExecutor(1, 2, 1, TimeUnit.SECONDS, new ArrayBlockingQueue[Runnable](1))
    for (n <- 1 to 4) show("accepted", { bounded.submit(callable(never.await())); bounded.getPoolSize })
    show("abandoned", bounded.shutdownNow.size + " " + bounded.awaitTermination(30, TimeUnit.SECONDS))

    val scheduler = Executors.newScheduledThreadPool(1)
    val ticks = new CountDownLatch(3)
    val repeating = scheduler.scheduleAtFixedRate(runnable(ticks.countDown()), 0, 2, TimeUnit.MILLISECONDS)
    ticks.await()
    val late = scheduler.schedule(callable("late"), 20, TimeUnit.MILLISECONDS)
    scheduler.shutdown()
    show("scheduled", late.get + " " + scheduler.awaitTermination(30, TimeUnit.SECONDS) + " " + repeating.isCancelled)

    val (timer, rung) = (new Timer("bell"), new LinkedBlockingQueue[String])
    timer.schedule(new TimerTask { def run() { rung.put(Thread.currentThread.getName) } }, 1)
    show("timer", rung.take)
    timer.cancel()
    show("units", TimeUnit.HOURS.toSeconds(2) + " " + TimeUnit.DAYS.toNanos(Long.MaxValue / 9) + " " + TimeUnit.valueOf("MINUTES").convert(199, TimeUnit.SECONDS))
  }

  def main(args: Array[String]) {
    locks()
    queues()
    executors()
  }
}
