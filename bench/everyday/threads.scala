// Threads that allocate, share a lock, a queue and a concurrent map, and futures.
import java.util.concurrent.{ArrayBlockingQueue, ConcurrentHashMap}
import java.util.concurrent.atomic.AtomicLong
import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.Duration

object Threads {
  final class Account { private var sum = 0L; def add(n: Int): Unit = synchronized { sum += n }; def total: Long = synchronized(sum) }

  def inParallel(count: Int)(work: Int => Unit): Unit = {
    val threads = (0 until count).map(n => new Thread(() => work(n)))
    threads.foreach(_.start())
    threads.foreach(_.join())
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val (account, counter) = (new Account, new AtomicLong)
    inParallel(4)(n => for (i <- 0 until scale * 20000) account.add(i & n))
    inParallel(4)(n => for (i <- 0 until scale * 50) counter.addAndGet(List.range(0, 1000).map(_ + n).filter(_ % 3 == 0).sum))
    val map = new ConcurrentHashMap[Int, Int]
    inParallel(4)(n => for (i <- 0 until scale * 10000) map.merge(i % 5000, n, (a: Int, b: Int) => a + b))
    val queue = new ArrayBlockingQueue[Int](1000)
    inParallel(2)(n => for (i <- 0 until scale * 5000) if (n == 0) queue.put(i) else counter.addAndGet(queue.take()))
    val sums = Future.sequence((0 until scale * 1000).toList.map(n => Future(n.toLong).map(_ * 2)))
    println(List(account.total, counter.get, map.get(7).toLong, Await.result(sums, Duration.Inf).sum))
  }
}
