// Every kind of sequence answers each operation as a List does, at sizes around the edges of its representation.
import scala.collection.{immutable, mutable}

object SequenceOperations {
  def plain(value: Any): Any = value match {
    case (a, b) => (plain(a), plain(b))
    case map: collection.Map[_, _] => map.toList.map(plain).sortBy(_.toString)
    case elems: TraversableOnce[_] => elems.toIterator.map(plain).toList
    case other => other
  }

  def answers(xs: Seq[Int], n: Int): List[Any] = {
    val other = List(4, 1, 4)
    val small = (x: Int) => x < 5
    List[Any](
      xs.length, xs.isEmpty, xs.headOption, xs.lastOption, xs.take(n), xs.drop(n), xs.takeRight(n), xs.dropRight(n),
      xs.slice(1, n), xs.splitAt(n), xs.takeWhile(small), xs.dropWhile(small), xs.span(small), xs.filter(small),
      xs.partition(small), xs.map(_ + 1), xs.flatMap(x => List.fill(x % 3)(x)), xs.collect { case 4 => "four" },
      xs ++ other, 7 +: xs, xs :+ 7, xs.padTo(n, 0), xs.patch(n, other, 2), xs.reverse, xs.reverseIterator,
      xs.reverseMap(_ * 2), xs.zip(other), xs.zipWithIndex, xs.zipAll(other, -1, -2), xs.sorted, xs.sortBy(_ % 3),
      xs.sortWith(_ > _), xs.groupBy(_ % 3), xs.scanLeft(0)(_ + _), xs.scanRight(0)(_ + _), xs.foldLeft(1)(_ * 3 + _),
      xs.foldRight(1)(_ + _ * 3), xs.reduceLeftOption(_ - _), xs.reduceRightOption(_ - _), xs.sum, xs.count(small),
      xs.exists(_ > 8), xs.forall(small), xs.find(_ > 4), xs.contains(9), xs.indexOf(4), xs.indexOf(4, n),
      xs.lastIndexOf(4), xs.indexWhere(_ > 4, n), xs.segmentLength(small, n), Integer.signum(xs.lengthCompare(n)),
      xs.isDefinedAt(n), xs.startsWith(List(1, 4)), xs.endsWith(List(4)), xs.indexOfSlice(List(4, 9)),
      xs.containsSlice(other), xs.diff(other), xs.intersect(other), xs.corresponds(xs.toList)(_ == _),
      xs.sliding(3, 2), xs.grouped(4), xs.indices, xs.mkString("<", ",", ">"), xs.toArray.toList, xs.toSet.size,
      xs.hashCode, xs == xs.toList, xs.toList == xs, xs.toStream, if (xs.isDefinedAt(n)) (xs(n), xs.updated(n, -1)) else (),
      if (xs.isEmpty) () else List[Any](xs.head, xs.tail, xs.init, xs.last, xs.min, xs.max)
    ).map(plain)
  }

  def main(args: Array[String]) {
    val kinds = List[(String, List[Int] => Seq[Int])](
      ("Vector", xs => Vector(xs: _*)),
      ("prepended Vector", _.foldRight(Vector[Int]())(_ +: _)),
      ("Stream", _.toStream),
      ("Queue", xs => immutable.Queue(xs.take(2): _*).enqueue(xs.drop(2))),
      ("Stack", xs => immutable.Stack(xs: _*)),
      ("WrappedArray", _.toArray),
      ("ArrayBuffer", xs => mutable.ArrayBuffer(xs: _*)),
      ("ListBuffer", xs => mutable.ListBuffer(xs: _*)),
      ("ArraySeq", xs => mutable.ArraySeq(xs: _*)),
      ("LinkedList", xs => mutable.LinkedList(xs: _*)),
      ("DoubleLinkedList", xs => mutable.DoubleLinkedList(xs: _*)),
      ("mutable Queue", xs => mutable.Queue(xs: _*)),
      ("mutable Stack", xs => mutable.Stack(xs.reverse: _*)),
      ("ArrayStack", xs => new mutable.ArrayStack[Int] ++= xs.reverse),
      ("SeqProxy", xs => new collection.SeqProxy[Int] { val self: Seq[Int] = xs }),
      ("List view", _.view),
      ("layered view", xs => (-1 :: xs).view.map(_ + 1).filter(_ > 0).map(_ - 1)),
      ("buffer view", xs => mutable.ArrayBuffer(xs.reverse: _*).view.reverse.map(x => x)))
    val samples = for (size <- List(0, 1, 5, 33, 70); n <- List(0, 2, 40)) yield (List.tabulate(size)(i => (i + 1) * (i + 1) % 11), n)
    answers(List(1, 4, 9, 5, 3, 4), 2).grouped(8).foreach(row => println(row.mkString(" ")))
    for ((name, make) <- kinds) {
      val wrong = for {
        (xs, n) <- samples
        ((got, wanted), index) <- answers(make(xs), n).zip(answers(xs, n)).zipWithIndex
        if got != wanted
      } yield index
      println(name + (if (wrong.isEmpty) " agrees" else " differs in " + wrong.distinct))
    }
  }
}
