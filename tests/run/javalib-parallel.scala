// Threads that contend for the concurrent collections, atomics and synchronizers while the collector runs.
import java.util.concurrent._
import java.util.concurrent.atomic._
import java.util.concurrent.locks.{ReentrantLock, ReentrantReadWriteLock}

object Parallel {
  final val Threads = 4
  final val Rounds = 5000
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " ", "")) }

  def together(work: Int => Unit) {
    val gate = new CyclicBarrier(Threads)
    val threads = List.tabulate(Threads)(id => new Thread { override def run() { gate.await(); work(id) } })
    threads.foreach(_.start())
    threads.foreach(_.join())
  }

  def repeatedly(step: (Int, Int) => Unit) { together(id => for (round <- 0 until Rounds) step(id, round)) }

  class Once(made: AtomicInteger) { lazy val value = made.incrementAndGet() }

  def main(args: Array[String]) {
    val (adder, halves, largest) = (new LongAdder, new DoubleAdder, new AtomicLong)
    val (stack, stamped) = (new AtomicReference[List[Int]](Nil), new AtomicStampedReference[String]("", 0))
    repeatedly { (id, round) =>
      adder.increment()
      halves.add(0.5)
      largest.accumulateAndGet(id * round, (a: Long, b: Long) => a max b)
      stack.updateAndGet((rest: List[Int]) => round :: rest)
      while ({ val stamp = stamped.getStamp; !stamped.compareAndSet("", "", stamp, stamp + 1) }) {}
    }
    show("atomics", adder, halves, largest, stack.get.sum, stamped.getStamp)

    val (monitor, lock, shared) = (new AnyRef, new ReentrantLock, new ReentrantReadWriteLock)
    val counts = new Array[Int](4)
    repeatedly { (_, round) =>
      monitor.synchronized(counts(0) += 1)
      lock.lock(); counts(1) += 1; lock.unlock()
      val side = if (round % 2 == 0) shared.writeLock else shared.readLock
      side.lock(); if (round % 2 == 0) { counts(2) += 1; counts(3) += 1 } else assert(counts(2) == counts(3)); side.unlock()
    }
    show("locks", counts: _*)

    val made = new AtomicInteger
    val cells = Array.fill(Rounds)(new Once(made))
    repeatedly((_, round) => cells(round).value)
    show("lazy values", made, cells.map(_.value).distinct.length)

    val (table, sorted) = (new ConcurrentHashMap[String, List[Int]], new ConcurrentSkipListMap[Int, String])
    val (deque, set) = (new ConcurrentLinkedDeque[Int], new ConcurrentSkipListSet[Int])
    repeatedly { (id, round) =>
      table.merge("k" + round % 100, List(round), (a: List[Int], b: List[Int]) => b ::: a)
      sorted.put(round * Threads + id, "v" + round)
      if (round % 2 == 0) sorted.pollFirstEntry()
      if (id % 2 == 0) deque.addFirst(round) else deque.addLast(round)
      if (set.add(round)) adder.decrement()
    }
    show("collections", table.size, table.get("k7").sum, sorted.size, sorted.descendingMap.headMap(19997).keySet, deque.size, set.headSet(3), adder)

    val (queue, total) = (new ArrayBlockingQueue[Array[Int]](16), new AtomicLong)
    repeatedly((id, round) => if (id % 2 == 0) queue.put(Array.fill(50)(round)) else total.addAndGet(queue.take().sum))
    show("queue", total, queue.isEmpty)

    val latecomer = new Thread { override def run() { monitor.synchronized(counts(0) = 0) } }
    monitor.synchronized {
      latecomer.start()
      while (latecomer.getState != Thread.State.BLOCKED) Thread.sleep(1)
      show("blocked", counts(0), Thread.currentThread.getState)
    }

    val (exchanger, received) = (new Exchanger[Int], new AtomicInteger)
    together(id => if (id < 2) for (round <- 0 until 100) received.addAndGet(exchanger.exchange(id * round)))
    val phaser = new Phaser(Threads)
    together { _ =>
      for (round <- 0 until 50) assert(phaser.arriveAndAwaitAdvance() == round + 1)
      phaser.arriveAndDeregister()
    }
    show("synchronizers", received, phaser.isTerminated, phaser.getPhase & 0xff)
  }
}
