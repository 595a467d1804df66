// Calls that Scala 2.8 refuses, or types less precisely, and that programs for later versions make every day.
import java.nio.file.Files
import scala.collection.IterableOnce.iterableOnceExtensionMethods
import scala.collection.concurrent.TrieMap
import scala.collection.immutable.{BitSet, HashMap}
import scala.collection.{immutable, mutable}
import scala.io.Source
import scala.util.Using
import scala.util.control.Breaks._

object Test extends App {
  def show(values: Any*): Unit = println(values.map {
    case xs: Iterable[_] => xs.mkString("[", " ", "]")
    case xs: Array[_] => xs.mkString("[", " ", "]")
    case other => String.valueOf(other)
  }.mkString(" "))

  def expectedTypes(): Unit = {
    val longs = Vector(1L, 2L)
    val updated: Vector[Long] = longs.updated(0, if (longs.isEmpty) 1 else 7)
    val longer: Seq[Long] = Seq(1L) :+ longs.size
    val array: Array[Long] = Array(1L) :+ longs.size
    val codes: Seq[BigInt] = "ab".map(_.toInt)
    show(updated, longer, array, codes)

    val sums: List[Long] = for (a <- List(1, 2, 3) if a > 1; b <- List(10)) yield a + b
    val halves: Seq[Double] = for (a <- 1 to 4 if a % 2 == 0) yield a / 2
    val joined: Vector[Long] = longs ++ Vector(3)
    val appended: Vector[Long] = longs.appended(4)
    val keys: Map[Int, Long] = Map(1 -> "a").transform((key, _) => key)
    show(sums, halves, joined, appended, keys, mutable.Queue(1).appended(2).prepended(0).dequeue())

    def fixed(xs: Int*): immutable.Seq[Int] = xs
    val indexed: immutable.IndexedSeq[Int] = IndexedSeq(4, 5)
    val rest: Range = (1 to 3).tail
    val front: StringBuilder = new StringBuilder("abc").take(2)
    val counts: mutable.Map[String, Long] = mutable.Map().withDefaultValue(0)
    counts("a") += 2
    show(fixed(1, 2), indexed, rest, front.toString, counts("a"), counts("b"))

    show(Seq("abc", "de").flatMap(_.sliding(2)), Map(1 -> 2).keySet.flatMap(key => Iterator(key, -key)).toList.sorted)
    show(Iterator.empty[Int].sum, "a\nb".lines().count(), BigDecimal.decimal(0.1f))
    show(1.compareTo(2), 2L.compareTo(2L), 2.5.compareTo(1.0), 'a'.compareTo('c'), true.compareTo(false))
  }

  def deques(): Unit = {
    val queue = mutable.Queue(5, 3, 8, 1, 9)
    queue.insert(1, 7)
    show(queue.removeFirst(_ > 7), queue.removeLast(), queue.removeHeadWhile(_ > 4), queue)
    queue.prependAll(List(6, 2)).sortInPlace().mapInPlace(_ * 2)
    queue --= List(4, 5)
    queue += 0
    show(queue, queue.size, queue.last)

    val stack = mutable.Stack.tabulate(4)(_ + 1)
    show(stack.size, stack.push(0).size, stack.pop(), stack.size)
    stack.filterInPlace(_ != 2)
    show(stack.size, stack.remove(1), stack.removeLastOption(), stack, stack.size)
    stack.clear()
    show(stack.size, stack.removeHeadOption())
  }

  def setsAndMaps(): Unit = {
    val bits = mutable.BitSet(1, 70)
    bits |= BitSet(2, 130)
    bits &~= BitSet(1)
    bits ^= BitSet(2, 3)
    show(bits, bits.toBitMask.take(3), bits.minAfter(4), bits.maxBefore(70), BitSet.fromBitMask(Array(5L)))
    show(HashMap(1 -> 2, 3 -> 4).merged(HashMap(1 -> 5, 6 -> 7))((a, b) => (a._1, a._2 + b._2)).toList.sorted)
    show(new mutable.HashMap[Int, Int](64, 0.5).addOne(1 -> 2), mutable.AnyRefMap("a" -> 1))

    val shared = TrieMap.empty[Int, Int]
    def count(): Unit = for (i <- 0 until 900) shared.updateWith(i % 3)(seen => Some(seen.getOrElse(0) + 1))
    val workers = List.fill(3)(new Thread(() => count()))
    workers.foreach(_.start())
    workers.foreach(_.join())
    show(shared.toList.sorted, shared.getOrElseUpdate(1, -1), shared.putIfAbsent(7, 7), shared.remove(7, 8))
  }

  def breaks(): Unit = {
    var sum = 0
    breakable { for (i <- 1 to 9) sum += (if (i < 4) i else break()) }
    val general: scala.util.control.Breaks = scala.util.control.Breaks
    breakable { general.break(); sum = 0 }
    show(sum, tryBreakable[Int](break()).catchBreak(-1), tryBreakable(1).catchBreak(-1))
  }

  def linesOfClosedFile(): Unit = {
    val file = Files.createTempFile("lines", ".txt")
    Files.writeString(file, (1 to 3000).mkString("\r\n"))
    val numbers = Using.resource(Source.fromFile(file.toFile))(_.getLines().filter(_.nonEmpty).map(_.toInt).toSeq)
    Files.delete(file)
    show(numbers.size, numbers.sum)
  }

  def longMap(): Unit = {
    val random = new scala.util.Random(1)
    val map = mutable.LongMap.empty[String]
    val model = mutable.Map.empty[Long, String]
    for (step <- 1 to 5000) {
      val key = (random.nextInt(300) - 100L) << (step % 2 * 40)
      val value = if (step % 9 == 0) null else step.toString
      if (random.nextBoolean()) { map(key) = value; model(key) = value } else { map -= key; model -= key }
    }
    show(map.size, map == model, model == map, map.getOrElseUpdate(1000, "new"), mutable.LongMap.withDefault(-_)(4))
  }

  def shortcuts(): Unit = {
    for (range <- List(Int.MaxValue - 5 to Int.MaxValue, 1 until 100000 by 3, 5 to -9 by -2))
      show(range.sum, range.min, range.max, range.max(Ordering.Int.reverse))
    show(Long.MaxValue - 1 to Long.MaxValue, 3L to 1L by -1, 1L until 1L, (1L until 7L by 3).map(_ * 2))
    var probes = 0
    show((0 to 1000000).view.map { n => probes += 1; n * 3L }.search(2000000L), probes < 30)
    val keys: Set[Int] = (1 to 6).map(n => n -> n).toMap.keySet
    show((keys - 2 + 3 + 9).toList.sorted, keys.toSet[Any]("x"))
  }

  def bridges(): Unit = {
    import scala.concurrent.{Await, Future, duration}
    import scala.jdk.FutureConverters._
    import scala.jdk.StreamConverters._
    class Bean(@scala.beans.BeanProperty val size: Int)
    def twice[C](xs: List[Int])(implicit bf: collection.BuildFrom[List[Int], Int, C]) = bf.fromSpecific(xs)(xs ++ xs)
    def fill(target: mutable.Growable[Int]) = target.addOne(1)
    show(new Bean(3).getSize, twice[List[Int]](List(1)), fill(mutable.ListBuffer(0)))
    show(List(1, 2).asJavaSeqStream.count(), "ab".chars().toScala(Vector), "a\nb".lines().toScala(List))
    show(scala.jdk.javaapi.CollectionConverters.asScala(collection.JavaConverters.seqAsJavaList(List(5, 6))))
    show(for ((a, b) <- List(1, 2).lazyZip(List(3, 4)) if a > 1) yield a * b)
    show(duration.Duration(2, "s").unit match { case duration.SECONDS => "s"; case _ => "other" })
    show(for ((a, b) <- List(1, 2) lazyZip List(3, 4)) yield a * b, Iterator.iterate(1, 4)(_ * 2).toList)
    for ((a, b, c) <- List(1).lazyZip(List(2)).lazyZip(List(3))) show(a + b + c)
    val failed = new java.util.concurrent.CompletableFuture[Int]
    failed.completeExceptionally(new Exception("no"))
    show(Future.successful(4).asJava.toCompletableFuture.get(), Await.ready(failed.asScala, duration.Duration.Inf).value)
  }

  longMap()
  shortcuts()
  bridges()
  expectedTypes()
  deques()
  setsAndMaps()
  breaks()
  linesOfClosedFile()
}
