// The methods that Scala 2.13 adds to collections, arrays, strings, options and iterators.
import scala.collection.{Factory, mutable}
import scala.collection.Searching._
import scala.collection.immutable.{BitSet, Queue, SortedMap, SortedSet, TreeMap, TreeSet}

object Test {
  def show(label: String, values: Any*): Unit = println(label + ": " + values.map(text).mkString(" | "))
  def text(value: Any): String = value match {
    case map: collection.Map[_, _] => map.toList.map(e => text(e._1) + "=" + text(e._2)).sorted.mkString("{", " ", "}")
    case set: collection.Set[_] => set.toList.map(text).sorted.mkString("{", " ", "}")
    case xs: Iterable[_] => xs.iterator.map(text).mkString("[", " ", "]")
    case it: Iterator[_] => text(it.toList)
    case array: Array[_] => array.map(text).mkString("Array[", " ", "]")
    case (a, b) => "(" + text(a) + "," + text(b) + ")"
    case (a, b, c) => "(" + text(a) + "," + text(b) + "," + text(c) + ")"
    case other => String.valueOf(other)
  }
  def failure(body: => Any): String = try text(body) catch { case e: Exception => e.getClass.getSimpleName }

  def folds(): Unit = {
    val xs = List(3, 1, 4, 1, 5)
    val none = List.empty[Int]
    show("reduce", xs.reduce(_ + _), xs.reduceOption(_ max _), none.reduceOption(_ + _), xs.fold(1)(_ * _), failure(none.reduce(_ + _)))
    show("extremes", xs.minOption, none.maxOption, xs.maxBy(_ % 2), xs.minBy(_ % 2), none.minByOption(-_), failure(none.maxBy(-_)))
    show("arrays", Array(2, 9).maxBy(-_), Array(2L, 9L).reduce(_ - _), Array("a", "bb").maxBy(_.length), Array(true).toVector, Array(1.5).fold(1.0)(_ + _))
    show("first", xs.collectFirst { case n if n > 3 => n * 2 }, xs.findLast(_ < 4), "a1".collectFirst { case c if c.isDigit => c })
    show("sizes", xs.sizeIs > 4, xs.sizeIs == 5, xs.lengthIs <= 4, xs.sizeCompare(none).sign, Vector(1).knownSize, xs.knownSize, Set(1).sizeIs != 1, LazyList.from(0).sizeIs > 3)
    show("groups", xs.groupMap(_ % 2)(_ + 1), xs.groupMapReduce(identity)(_ => 1)(_ + _), "abca".groupMapReduce(identity)(_ => 1L)(_ + _), Array(1, 2, 3).groupMap(_ % 2)(_.toString))
    show("groups of pairs", Map(1 -> 2, 3 -> 4).groupMap(_ => 0)(e => (0, e._2)), xs.view.map(_ + 1).groupMap(_ % 2)(-_))
    show("split", xs.partitionMap(n => if (n > 2) Left(n.toString) else Right(n)), List((1, 2, 3)).unzip3)
    show("scan", xs.scan(0)(_ + _), xs.tapEach(print), xs.iterator.corresponds(xs.iterator)(_ == _))
  }

  def sequences(): Unit = {
    show("append", List(1).appended(2), Vector(1).prepended(0), List(1) :++ Vector(2), List(0) ++: Vector(1), Array(1).appendedAll(List(2)), "b".prepended('a').appended('c'), List(1).concat(Some(2)))
    show("distinctBy", List("a", "b", "cc").distinctBy(_.length), "abAB".distinctBy(_.toLower), { val v = List(1, 2, 3).view.distinctBy(_ % 2); (v.toList, v.toList) })
    show("permutations", "abab".permutations, List(3, 1, 2).permutations, Nil.permutations, Array(1, 2).permutations, (1 to 5).permutations.size)
    show("combinations", "abcab".combinations(3), List(2, 1, 2, 1).combinations(2), List(1).combinations(0), List(1).combinations(2), (1 to 9).combinations(4).size)
    show("tails", "abc".tails, Vector(1, 2).inits, Array(1, 2).tails, List(1, 2).tails, LazyList.from(1).tails.map(_.head).take(2))
    show("search", Vector(1, 3, 5).search(3), Array(1, 3, 5).search(4), List(1, 3, 5).search(9), List(1, 3, 5).search(3) == Found(1))
    show("lazyZip", List(1, 2, 3).lazyZip(List(4, 5)).map(_ * _), Array(1, 2).lazyZip(Array(3, 4)).lazyZip(List(5, 6)).map(_ + _ + _), "ab".lazyZip("ab").forall(_ == _), List(1).lazyZip(List(2)).toList)
    show("patterns", Vector(1, 2, 3) match { case a +: rest :+ z => (a, rest, z); case _ => 0 }, List(1) match { case _ +: _ +: _ => 2; case _ => 1 }, (1 -> 2) match { case k -> v => k + v })
    show("numbers in text", List("+7", "-", "2147483648", " 1", "-2147483648").map(_.toIntOption), "128".toByteOption, "9223372036854775808".toLongOption, "1e3".toDoubleOption, "x".toFloatOption, "TRUE".toBooleanOption)
    show("options", Option(1).fold("none")(_.toString), Option.empty[Int].fold(0)(_ + 1), Some(2).contains(2), Option.unless(true)(1), Some(3).value, Option(1).toVector)
  }

  def iterators(): Unit = {
    show("iterator", Iterator(1, 2).nextOption(), Iterator(1, 2, 1).distinct, Iterator.from(1).scanLeft(0)(_ + _).take(4), Iterator(1, 2).scanRight(0)(_ + _), Iterator(1).buffered.headOption)
    val (front, back) = Iterator(1, 2, 5, 1).span(_ < 3)
    show("span", back, front, Iterator(1, 2, 3).splitAt(1), Iterator.unfold(1)(n => if (n > 9) None else Some((n, n * 2))), Iterator.from(List(1)))
    show("mixed flatMap", Iterator(1, 2).flatMap(n => List(n, n)), Iterator("1", "x").flatMap(_.toIntOption), Iterator("ab").flatMap(s => s), List(1, 2).flatMap(n => Iterator.fill(n)(n)), Array("a b").iterator.flatMap(_.split(" ")))
    show("mixed for", for (a <- Iterator(1, 2); b <- 1 to a) yield (a, b), for (a <- List(1, 2) if a > 1; b <- Iterator(5, 6)) yield a + b)
    show("mixed zip", List(7, 8).zip(Iterator.from(0)), Iterator(1, 2).zip(List('a')), Iterator(1) ++ List(2), Iterator(1).sameElements(List(1)))
    show("mixed flatten", Iterator(List(1), List(2)).flatten, Array(List(1), List(2)).flatten, Array(Some(1), None).flatten, List(Iterator(1)).flatten)
  }

  def mapsAndSets(): Unit = {
    val ages = Map("a" -> 1, "b" -> 2)
    show("map", ages.removed("a"), ages.removedAll(List("a", "b")), ages.updatedWith("c")(_.orElse(Some(3))), ages.concat(List("a" -> 5)), ages.view.mapValues(_ * 2).toMap, ages.view.filterKeys(_ == "a").keys.toList)
    ages.foreachEntry((k, v) => print(k * v))
    val counts = mutable.Map[String, Int]().withDefaultValue(0)
    for (word <- List("x", "y", "x")) counts(word) += 1
    show("mutable map", counts.toMap, counts("z"), counts.get("z"), counts.updateWith("y")(_ => None), counts.mapValuesInPlace((_, n) => n * 5).toMap, counts.addOne("q" -> 0).filterInPlace((_, n) => n < 5).toMap)
    show("set", Set(1).incl(2).excl(1), Set(1, 2, 3).removedAll(List(1)), Set(1, 2, 3).subsets(2), Set(1, 2).subsets().size, mutable.Set(1, 2).addAll(List(3)).subtractOne(1).filterInPlace(_ > 2))
    val tree = TreeMap(1 -> "a", 3 -> "c", 5 -> "e")
    show("sorted", tree.minAfter(2), tree.maxBefore(1), tree.rangeFrom(3), tree.rangeTo(3), tree.iteratorFrom(4), tree.removed(1).firstKey, TreeSet(4, 2).maxBefore(4), TreeSet(4, 2).rangeUntil(4), TreeSet(4, 2).max)
  }

  def inPlace(): Unit = {
    def buffer = mutable.ArrayBuffer(5, 3, 8, 1)
    show("buffer", buffer.sortInPlaceBy(-_), buffer.sortInPlaceWith(_ < _).dropInPlace(1).takeInPlace(9), buffer.sliceInPlace(1, 3).padToInPlace(3, 0), buffer.patchInPlace(1, List(0), 2), buffer.flatMapInPlace(n => List.fill(n % 3)(n)), buffer.dropWhileInPlace(_ > 3).dropRightInPlace(1))
    show("others in place", Array(3, 1).sortInPlace().toList, Array(1, 2).mapInPlace(_ * 2), mutable.ListBuffer(1L).addOne(2).mapInPlace(_ + 1), new StringBuilder("ab").addOne('c').addAll("de").reverseInPlace().toString)
    val queue = mutable.Queue.empty[Int].enqueueAll(1 to 5)
    val stack = mutable.Stack.from(1 to 4)
    val heap = mutable.PriorityQueue(2, 9, 4)(Ordering[Int].reverse).addOne(1)
    show("queues", queue.dequeueWhile(_ < 3), queue.removeHeadOption(), queue.removeAll(), stack.popWhile(_ < 2), stack.popAll(), heap.dequeueAll, Queue(1).enqueueAll(List(2)).dequeueOption.map(_._1))
  }

  def factories(): Unit = {
    def convert[C](xs: List[Int])(implicit factory: Factory[Int, C]): C = factory.fromSpecific(xs)
    val xs = List(2, 1, 2)
    show("to", xs.to(Vector), xs.to(Set), xs.to(Array), xs.to(SortedSet).head, xs.to(BitSet), xs.zipWithIndex.to(Map), xs.to(mutable.Queue).dequeue(), xs.to(mutable.PriorityQueue).head, xs.iterator.to(LazyList), TreeSet(2, 1).to(List), "ab".to(mutable.ArrayBuffer), convert[Vector[Int]](xs))
    show("from", Vector.from(Some(1)), Set.from("aa"), Map.from(List(1 -> 2)), mutable.Map.from(Map(1 -> 2)), SortedMap.from(List(2 -> 1)), TreeSet.from(xs), Array.from(xs), Set.tabulate(2)(_ * 2), List.range(1L, 7L, 2L), Array.copyOf(Array(1), 2), Vector.unfold(3)(n => Option.when(n > 0)((n, n - 1))))
  }

  def main(args: Array[String]): Unit = { folds(); sequences(); iterators(); mapsAndSets(); inPlace(); factories() }
}
