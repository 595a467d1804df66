// Streams, views and iterators do no work early, and long ones need no stack.
import scala.collection.{breakOut, mutable}

object Laziness {
  var calls = 0
  def counted(n: Int) = { calls += 1; n }
  def show(label: String)(value: => Any) {
    calls = 0
    val text = "" + value
    println(label + ": " + text + " after " + calls)
  }
  def naturals = Stream.from(1).map(counted)

  def main(args: Array[String]) {
    show("take")(naturals.take(3).toList)
    show("filter")(naturals.filter(_ > 3))
    show("flatMap")(naturals.flatMap(n => List.fill(n / 3)(n)).take(4).force)
    show("for")((for (n <- naturals if n % 2 == 0; m <- List(n, -n)) yield m).take(3).toList)
    show("zip")(naturals.zipWithIndex.take(2).toList)
    show("scan")(naturals.scanLeft(0)(_ + _).take(4).toList)
    show("append")(Stream(1, 2).append(naturals).take(3).toList)
    show("takeWhile")(naturals.takeWhile(_ < 4).mkString("-"))
    show("joined")(naturals.take(3).mkString)
    show("definite")(List(naturals.hasDefiniteSize, Stream(1, 2).force.hasDefiniteSize))
    show("fill")(Stream.fill(100)(counted(1)))
    show("tabulate")(Stream.tabulate(100)(counted).drop(2))
    show("view")((1 to 100).view.map(counted).filter(_ % 2 == 0))
    show("view element")((1 to 100).view.map(counted).reverse.apply(3))
    show("view head")(List(1, 2, 3).view.map(counted).find(_ > 1))
    show("view of a traversal") {
      val three = new Traversable[Int] { def foreach[U](f: Int => U) { f(counted(1)); f(counted(2)); f(counted(3)) } }
      three.view.map(_ * 2).takeWhile(_ < 4).toList
    }
    show("forced")(List(Set(1, 2).view.map(_ + 1).force, Vector(1, 2).view.map(_ + 1).force))
    show("forced array")(Array(1, 2).view.map(_ + 1).force.toList)
    show("written through") {
      val cells = mutable.ArrayBuffer(1, 2, 3, 4, 5, 6)
      cells.view.filter(_ % 2 == 0).reverse(0) = 60
      cells.view(1, 3)(1) = 30
      cells
    }
    show("mapValues")(Map(1 -> 2, 3 -> 4).mapValues(counted).apply(3))
    show("iterator")(Iterator.from(1).map(counted).filter(_ % 2 == 0).take(2).toList)
    show("duplicate") {
      val (a, b) = Iterator.range(0, 4).map(counted).duplicate
      (a.next, b.toList, a.toList)
    }
    show("partition") {
      val (even, odd) = Iterator.range(0, 6).partition(_ % 2 == 0)
      (odd.toList, even.toList)
    }
    show("padded windows")(Iterator.range(1, 7).sliding(3, 2).withPadding(0).toList)
    show("whole windows")(Iterator.range(1, 8).grouped(3).withPartial(false).toList)

    val n = 100000
    val long = List.range(0, n)
    println(List(long.foldRight(0)(_ + _), long.reduceRight(_ max _), (long ::: long).length, long.dropRight(1).last))
    println(List(long == long.map(x => x), long.toStream.flatMap(x => if (x == n - 1) List(x) else Nil).head))
    println(List(Stream.range(0, n).foldRight(0L)(_ + _), Stream.range(0, n).reverse.head, Stream.range(0, n).init.last))
    println(long.foldLeft[Iterator[Int]](Iterator.empty)(_ ++ Iterator(_)).size)
    def nested(depth: Int): Iterator[Int] = if (depth == 0) Iterator.empty else Iterator(depth) ++ nested(depth - 1)
    println(nested(n).size)
  }
}
