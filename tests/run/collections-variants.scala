// Arrays and strings as sequences, the mix-in variants, Java's collections, and the failures of each.
import scala.collection.{immutable, mutable, JavaConversions, JavaConverters}
import scala.collection.script.{End, Include, Index, Message, Remove, Update}

object Variants {
  def show(values: Any*) { println(values.mkString(" | ")) }
  def failure(action: => Any) = try { "" + action } catch { case e: Exception => e.getClass.getSimpleName }

  def arraysAndStrings() {
    val grid = Array(Array(1, 2, 3), Array(4, 5, 6))
    show(grid.transpose.deep, grid.flatten.deep, grid(0).map(_ * 0.5).deep, grid(1).reverse.deep, (grid(0) ++ grid(1)).slice(2, 4).deep)
    show(Array("b", "a").sorted.deep, Array(true, false).filter(x => x).deep, Array('x').toSeq, Array((), ()).tail.deep)
    show(Array(1L, 2L).toSeq.filter(_ > 1), Array(1, 2).toArray[Any].deep, Array(3, 1).zipWithIndex.deep, Array[Byte](1).padTo(2, 0: Byte).deep)
    show("a,b,,c,,".split(',').deep, "".split(',').length, ",".split(',').length, ",a".split(',').deep, "a-b+c".split(Array('-', '+')).deep)
    show("a\nb\r\n\nc".lines.toList, " x\n  |y".stripMargin.lines.toList, "ab" * 2, "word".capitalize, "a.txt".stripSuffix(".txt"))
    show("hello".distinct, "hello".sorted, "hello".span(_ != 'l'), "hello".grouped(2).toList, "ab".map(_ + 1), "12".toInt, "a" < "b")
    val text = new StringBuilder("bc")
    text.insert(0, 'a').append(1).append(2.5) ++= "xy" += '!'
    show(text, text.reverse, text.length, text.indexOf("xy"), text.deleteCharAt(0).take(2).mkString)
    show(1L to 7L by 3, ('a' until 'e').reverse.mkString, 0.0 to 0.3 by 0.1, (BigInt(9) to BigInt(1) by -4).length, (1L to 9L by 2).contains(5L))
  }

  def mixins() {
    val owners = new mutable.HashMap[String, mutable.Set[Int]] with mutable.MultiMap[String, Int]
    owners.addBinding("a", 1).addBinding("a", 2).addBinding("b", 3).removeBinding("b", 3)
    show(owners, owners.entryExists("a", _ > 1))
    val guarded = new mutable.HashMap[Int, Int] with mutable.SynchronizedMap[Int, Int] { override def default(key: Int) = -key }
    guarded(1) = 2
    show(guarded(1), guarded(5), guarded.getOrElseUpdate(7, 8), guarded.size)
    val spied = new mutable.HashMap[Int, Int] { override def get(key: Int) = super.get(key % 10) }
    spied(1) = 5
    show(spied(11), spied.contains(21), spied.getOrElse(31, 0))

    class Watched extends mutable.ArrayBuffer[Int] with mutable.ObservableBuffer[Int] { type Pub = Watched }
    val watched = new Watched
    val history = new mutable.RevertibleHistory[Message[Int] with mutable.Undoable, Watched]
    watched += 1
    watched.subscribe(history)
    watched += 2
    watched(0) = 9
    watched.remove(1)
    show(history.events.toList, watched.toList)
    watched.removeSubscriptions()
    history.undo()
    show(watched)
    val scripted = mutable.ListBuffer(1, 2, 3)
    List[Message[Int]](Include(End, 4), Update(Index(0), 7), Remove(Index(1), 2)).foreach(scripted << _)
    show(scripted, scripted - 7, scripted ++ List(0), scripted.toSeq, scripted.clone.toIterable)

    val queue = mutable.Queue(1, 2, 3, 4, 5)
    show(queue.dequeueFirst(_ == 5), (queue += 6).dequeueAll(_ % 2 == 0), queue.clone, queue.last)
    val chain = mutable.DoubleLinkedList(1, 2, 3)
    chain.next.remove()
    chain.insert(mutable.DoubleLinkedList(8, 9))
    show(chain, mutable.LinkedList(1).append(mutable.LinkedList(2)))
    val ints = immutable.IntMap(1 -> "a", 2 -> "b")
    show(ints.unionWith[String](immutable.IntMap(2 -> "c", 3 -> "d", 4 -> "e"), (_, x, y) => x + y), ints.transform((k: Int, v: String) => k + v), ints.lastKey)
    show(Map(1 -> 2).withDefaultValue(0).updated(3, 4)(9), Map(1 -> 2, 3 -> 4).filterKeys(_ > 1) + (5 -> 6), Map(1 -> 2).transform(_ + _))
    show(immutable.TreeMap(2 -> 'b', 1 -> 'a').map(_.swap), immutable.TreeSet(2, 1).map(-_), immutable.BitSet(1, 70).map(_ + 1))
    val paged = immutable.PagedSeq.fromLines(Iterator("ab", "cd"))
    show(paged(3), paged.slice(3, 5), paged.isDefinedAt(5), paged.length)
  }

  def java() {
    import JavaConversions._
    val list = new _root_.java.util.ArrayList[String]
    list += "a"
    list ++= List("b", "c")
    val buffer = mutable.ArrayBuffer(3, 1)
    val wrapped: _root_.java.util.List[Int] = buffer
    wrapped.add(2)
    wrapped.set(0, 4)
    show(list, list.map(_.toUpperCase), buffer, asScalaBuffer(wrapped) eq buffer)
    val table = new _root_.java.util.TreeMap[String, Int]
    table("x") = 1
    val scalaMap = mutable.Map("k" -> 1, "l" -> 2)
    val entries = asJavaMap(scalaMap).entrySet.iterator
    while (entries.hasNext) { val entry = entries.next; if (entry.getKey == "k") entries.remove() }
    show(table, table.getOrElse("y", 0), scalaMap, JavaConverters.asJavaSetConverter(Set(1)).asJava.contains(1))
  }

  def main(args: Array[String]) {
    arraysAndStrings()
    mixins()
    java()
    show(failure(Nil.head), failure(Nil.tail), failure(List(1)(1)), failure(List[Int]().max), failure(List(1).updated(1, 1)))
    show(failure(Vector().head), failure(Vector(1)(1)), failure(Array[Int]().last), failure(Map(1 -> 1)(2)), failure(Set().head))
    show(failure(mutable.ArrayBuffer(1).remove(1)), failure(mutable.ListBuffer(1).insert(2, 1)), failure(mutable.Stack().pop))
    show(failure(1 to 2 by 0), failure((1 to 2)(2)), failure(Iterator(1).drop(1).next), failure(immutable.BitSet(-1)))
  }
}
