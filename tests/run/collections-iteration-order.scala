// Programs print hashed collections and depend on how a heap breaks ties. These orders are those of Scala 2.8.2.
import scala.collection.{immutable, mutable}

object IterationOrder {
  def digest(elems: Iterable[Any]) = elems.iterator.mkString(",").hashCode

  def main(args: Array[String]) {
    println(Set(3, 1, 2, 4) + " " + (Set(3, 1, 2, 4) + 5) + " " + (Map(2 -> 'b', 1 -> 'a') + (2 -> 'c')))
    println(List("one", "three", "four", "five", "two").groupBy(_.length) + " " + "mississippi".groupBy(c => c))
    println(immutable.ListMap(1 -> 2, 3 -> 4, 1 -> 5) + " " + immutable.ListSet(1, 2, 3) + " " + mutable.ListMap(1 -> 2, 3 -> 4))
    println(immutable.IntMap(-1 -> 1, 5 -> 2, 2 -> 3) + " " + mutable.LinkedHashMap(5 -> 1, 2 -> 1, 5 -> 2))
    for (size <- List(5, 7, 8, 13, 14, 15, 28, 29, 100, 1000)) {
      val words = List.tabulate(size)(i => "w" + i * 31)
      val gone = words.filter(_.hashCode % 3 == 0)
      val pairs = words.zipWithIndex
      val all = List[Iterable[Any]](
        words.toSet, words.toSet -- gone, pairs.toMap, pairs.toMap.map(_.swap), pairs.toMap.filter(_._2 % 2 == 0).keys,
        mutable.Set(words: _*), mutable.Set(words: _*) --= gone, mutable.Set(words: _*).map(_.length * size),
        mutable.Map(pairs: _*), mutable.Map(pairs: _*) --= gone, mutable.Map(pairs: _*).clone.values)
      println(size + ": " + all.map(digest).mkString(" "))
    }
    val heap = new mutable.PriorityQueue[(Int, Int)]()(Ordering.by((job: (Int, Int)) => job._1))
    for (i <- 0 until 40) { heap += ((i * 7 % 5, i)); if (i % 6 == 5) print(heap.dequeue()._2 + " ") }
    println(List.fill(heap.size)(heap.dequeue()._2).mkString(" "))
    println(List(List(1, 2, 3).hashCode, Nil.hashCode, Set(1, 2).hashCode, Vector("a").hashCode))
  }
}
