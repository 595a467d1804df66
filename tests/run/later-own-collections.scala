// Collections that define the abstract methods of later versions.
import scala.collection.{SeqView, mutable}

class Countdown(from: Int) extends IterableOnce[Int] {
  def iterator = Iterator.range(from, 0, -1)
  def isEmpty = from == 0
  override def knownSize = from
}

class Joiner extends mutable.Builder[Any, String] {
  private var text = ""
  override def addOne(elem: Any) = { text += elem; this }
  def clear() = text = ""
  def result() = text
}

trait Summing extends mutable.Growable[Int] {
  var sum = 0
  def addOne(elem: Int): this.type = { sum += elem; this }
}

class Doubling extends mutable.ArrayBuffer[Int] {
  override def addOne(elem: Int): this.type = super.addOne(elem * 2)
}

class Bag(elems: List[Int]) extends Set[Int] {
  def incl(elem: Int) = if (contains(elem)) this else new Bag(elems :+ elem)
  def excl(elem: Int) = new Bag(elems.filter(_ != elem))
  def contains(elem: Int) = elems.contains(elem)
  def iterator = elems.iterator
  override def className = "Bag"
  def summary = (maxBy(-_), toVector, reduce(_ * _))
}

class Caseless[+V](inner: Map[String, V]) extends Map[String, V] {
  def get(key: String) = inner.get(key.toLowerCase)
  def iterator = inner.iterator
  def removed(key: String) = new Caseless(inner - key.toLowerCase)
  def updated[W >: V](key: String, value: W) = new Caseless(inner.updated(key.toLowerCase, value))
}

class Slots extends mutable.AbstractMap[Int, String] {
  private val slots = Array.fill[Option[String]](4)(None)
  def get(key: Int) = slots(key)
  def iterator = slots.indices.iterator.flatMap(at => slots(at).map(at -> _))
  def addOne(binding: (Int, String)) = { slots(binding._1) = Some(binding._2); this }
  def subtractOne(key: Int) = { slots(key) = None; this }
}

class Flags extends mutable.Set[Int] {
  private var bits = 0
  def contains(elem: Int) = (bits >> elem & 1) == 1
  def iterator = Iterator.range(0, 32).filter(contains)
  def addOne(elem: Int) = { bits |= 1 << elem; this }
  def subtractOne(elem: Int) = { bits &= ~(1 << elem); this }
  def clear() = bits = 0
}

object Main extends App {
  println((List(9) ++ new Countdown(3), new Countdown(2).knownSize, Vector.from(new Countdown(2))))
  println(((new Joiner += 1) ++= List("a", 'b')).addOne(2).addAll(List(3)).result())
  val summing = new Summing { def clear() = sum = 0 }
  println(((summing += 1) ++= List(2, 3)).sum)
  println((new Doubling += 1).addOne(2).toList)
  println((new Bag(Nil) + 3 + 1 + 3 + 2 - 1, new Bag(List(2, 3)).summary))
  println((new Caseless(Map("a" -> 1)) + ("B" -> 2) - "A").toList)
  val slots = new Slots
  slots(1) = "one"
  slots ++= List(2 -> "two", 3 -> "three")
  slots.remove(2)
  println((slots.getOrElseUpdate(0, "zero"), slots.toList))
  val flags = new Flags
  println((flags.add(4), (flags += 1 += 7 -= 4).toList))

  def odd(xs: IterableOnce[Int]) = for (x <- xs if x % 2 == 1; y <- List(x, -x)) yield y
  println((odd(new Countdown(3)).toList, mutable.ArrayDeque(1, 2).removeLast(true)))
  class Row(val cells: Vector[Int])
  implicit def cellsOf(row: Row): Vector[Int] = row.cells
  val row = new Row(Vector(3, 1, 2))
  println((row.maxBy(-_), row.appended(4), Array(7).applyOrElse(1, (_: Int) => 0), Option(2).groupMap(_ > 1)(_ + 1)))

  val view: SeqView[Int] = List(1, 2, 3).view.map(_ * 2)
  println((view(1), view.length))
}
