// The collections that Scala 2.13 adds. The mutable ones are checked against a simpler model.
import scala.collection.immutable.{ArraySeq, VectorMap}
import scala.collection.mutable
import scala.jdk.CollectionConverters._

object Test {
  def lazyLists(): Unit = {
    var forced = 0
    val squares = LazyList.from(1).map { n => forced += 1; n * n }
    val derived = squares.filter(_ % 2 == 1).drop(1).zipWithIndex.flatMap(p => List(p._1, p._2)).takeWhile(_ < 99) ++ LazyList(0)
    println(forced + " " + squares + " " + derived.head + " " + forced + " " + squares + " " + derived.toList)
    lazy val fibs: LazyList[BigInt] = BigInt(0) #:: BigInt(1) #:: fibs.lazyZip(fibs.tail).map(_ + _)
    lazy val primes: LazyList[Int] = 2 #:: LazyList.from(3, 2).filter(n => primes.takeWhile(p => p * p <= n).forall(n % _ != 0))
    lazy val sums: LazyList[Int] = 0 #:: sums.scanLeft(1)(_ + _)
    println((fibs(100), primes(999), sums.take(8).toList))
    def pairs(xs: LazyList[Int]): List[Int] = xs match {
      case a #:: b #:: rest => a * b :: pairs(rest)
      case _ => Nil
    }
    println((pairs(LazyList.range(1, 6)), Stream(7) match { case a #:: _ => a }))
    lazy val ones: LazyList[Int] = 1 #:: 2 #:: ones
    lazy val knot: LazyList[Int] = 1 #:: knot.drop(1)
    println((ones.take(5).force, ones, try knot(1) catch { case _: RuntimeException => "self-referential" }))
    println((LazyList.iterate(1L)(_ * 3).dropWhile(_ < 100).head, LazyList.from(0).drop(300000).head, LazyList.from(0).filter(_ > 300000).head))
    println(((LazyList(1) #::: LazyList.continually(0)).slice(0, 3).mkString(","), LazyList.unfold(3)(n => Option.when(n > 0)((n, n - 1))).reverse.toList))
    println(((for (a <- LazyList.from(1); if a % 2 == 0; b <- 1 to a) yield a * b).take(3).toList, LazyList.from(1).grouped(2).map(_.sum).take(2).toList))
    println((LazyList(1, 2) == List(1, 2), LazyList.empty[Int], LazyList(3, 1, 3).distinct.sorted.toList, (0 +: LazyList(1) :+ 2).init.toList, LazyList.cons(1, ???).head))
  }

  def immutables(): Unit = {
    val xs = ArraySeq(3, 1, 2)
    println((xs.sorted, xs.map(_.toString).updated(0, "x"), xs :+ 4, xs == Vector(3, 1, 2), ArraySeq.unsafeWrapArray(Array(1.5)).sum, ArraySeq.fill(2)('a')))
    val order = VectorMap("z" -> 1, "a" -> 2, "m" -> 3, "b" -> 4, "y" -> 5)
    println((order.updated("a", 0) - "z" + ("z" -> 9), order.map(e => (e._2, e._1)).keys, order.filter(_._2 > 3), (1 to 99).map(n => n -> n).to(VectorMap) -- (2 to 98)))
  }

  def deques(): Unit = {
    val random = new scala.util.Random(7)
    val deque = new mutable.ArrayDeque[Int]()
    val model = new mutable.ArrayBuffer[Int]
    for (n <- 1 to 3000) {
      val at = random.nextInt(model.length + 1)
      random.nextInt(7) match {
        case 0 | 1 => deque += n; model += n
        case 2 => deque.prepend(n); model.insert(0, n)
        case 3 => deque.insertAll(at, List(n, -n)); model.insertAll(at, List(n, -n))
        case 4 => if (at + 3 <= model.length) { deque.remove(at, 3); model.remove(at, 3) }
        case 5 => assert(deque.removeHeadOption() == model.headOption); model.dropInPlace(1)
        case _ => if (model.nonEmpty) assert(deque.removeLast() == model.remove(model.length - 1))
      }
      assert(deque == model)
    }
    println((deque.length, deque.sum, deque.take(3).map(_ * 2), mutable.ArrayDeque(3, 1, 2).sortInPlace().removeLastWhile(_ > 1)))
  }

  def trees(): Unit = {
    val map = mutable.TreeMap(5 -> "e", 1 -> "a", 3 -> "c")
    val window = map.range(2, 9)
    map(4) = "d"
    map -= 5
    map.getOrElseUpdate(0, "-")
    println((map, window, window.rangeUntil(4), window.range(7, 1).size, window.get(1), map.minAfter(2), map.maxBefore(0), map.last, map.keys.toList, map.filter(_._1 > 2), map.clone().addOne(9 -> "i").size))
    val set = mutable.TreeSet.empty[String](Ordering[String].reverse) ++= List("b", "a", "c", "a")
    println((set.toString, set.head, set.min, set.remove("b"), set.add("a"), set.iteratorFrom("b").toList, mutable.SortedSet(2, 1).map(-_), mutable.SortedMap("k" -> 1).toList))
    val ids = mutable.LongMap(7L -> "x")
    ids(8) = "y"
    println(ids.toList.sorted)
  }

  def converters(): Unit = {
    val list = mutable.Buffer(2, 1).asJava
    list.add(3)
    println((list, list.asScala.sum, Set(1).asJava.contains(1), Map(1 -> 2).asJava.get(1), java.util.Arrays.asList("a").iterator.asScala.toList))
  }

  def main(args: Array[String]): Unit = { lazyLists(); immutables(); deques(); trees(); converters() }
}
