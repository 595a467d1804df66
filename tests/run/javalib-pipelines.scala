// Java's streams, optional values, enum collections, futures and fork/join. The expected output is the JDK's.
import java.time.DayOfWeek
import java.util.{Arrays, EnumMap, EnumSet, HashMap, Optional}
import java.util.concurrent._
import java.util.stream.{Collectors, IntStream, Stream => Flow}

object Pipelines {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.toString })) }
  def words = Arrays.asList("pear", "fig", "plum", "fig", "apple").stream

  class Sum(from: Int, to: Int) extends RecursiveTask[Long] {
    def compute(): Long = if (to - from < 50) (from until to).sum else {
      val left = new Sum(from, (from + to) / 2).fork()
      new Sum((from + to) / 2, to).compute() + left.join()
    }
  }

  def main(args: Array[String]) {
    show("list", words.distinct.sorted.skip(1).map[String]((w: String) => w.toUpperCase).toList)
    show("joined", words.filter((w: String) => w.length > 3).collect(Collectors.joining(", ", "<", ">")))
    show("grouped", words.collect(Collectors.groupingBy[String, Int]((w: String) => w.length)))
    show("lazy", Flow.iterate[Int](1, (n: Int) => n * 2).peek((n: Int) => print(n + " ")).anyMatch((n: Int) => n > 5))
    show("numbers", IntStream.rangeClosed(1, 10).map((n: Int) => n * n).summaryStatistics + " " + IntStream.empty.max + " " + "abc".chars.sum)
    show("used twice", { val once = words; once.count; once.count })
    show("optional", Optional.of("a").map[Int]((s: String) => s.length) + " " + words.findFirst)
    show("absent", Optional.empty[String].get)
    val counts = new HashMap[Int, Int]
    for (n <- List(1, 17, 33, 17)) counts.merge(n, 1, (a: Int, b: Int) => a + b)
    show("merged", counts)

    val days = new EnumMap[DayOfWeek, Int](classOf[DayOfWeek])
    days.put(DayOfWeek.FRIDAY, 5)
    days.put(DayOfWeek.MONDAY, 1)
    show("enums", days + " " + EnumSet.complementOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))

    val six = CompletableFuture.supplyAsync[Int](() => 6)
    show("combined", six.thenCombine[Int, Int](CompletableFuture.completedFuture(7), (a: Int, b: Int) => a * b).get)
    val failed = six.thenApply[Int]((n: Int) => n / (n - 6))
    show("join", failed.join)
    show("get", failed.get)
    show("recovered", failed.exceptionally((cause: Throwable) => -1).join)
    show("late", new CompletableFuture[Int]().orTimeout(1, TimeUnit.MILLISECONDS).get)
    val start = new CompletableFuture[Int]
    val end = (1 to 50000).foldLeft(start)((stage, _) => stage.thenApply[Int]((n: Int) => n + 1))
    start.complete(0)
    show("long chain", end.join)
    show("fork and join", new ForkJoinPool(3).invoke(new Sum(0, 10000)))
  }
}
