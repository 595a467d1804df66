// Needs the types of later versions throughout, also behind a `val` without a type.
import scala.collection.{immutable, mutable}

case class Point(x: Int, y: Int)
case object Origin
trait Sizes { val all: List[Long] }
object Small extends Sizes { val all = List(1, 2) }
sealed trait Side { def other: Side }
object Heads extends Side { def other = Tails }
object Tails extends Side { def other: Side = Heads }
class Loud extends mutable.ArrayBuffer[Int] { def append(a: Int, b: String) = b * a }

object Main extends App {
  val flat = Option(Option(1)).flatten
  def zipped = Option(1).zip(Option("a"))
  val none = Option(1).filterNot(_ > 0)
  println((flat.getOrElse(2), zipped.contains((1, "a")), none.isDefined, Option(3).fold(0)(_ + 1)))

  val (numbers, letters) = Array((1, 'a'), (2, 'b')).unzip
  println(java.util.Arrays.toString(numbers) + new String(letters))

  val keys = Map("m" -> Map(1 -> 'a', 2 -> 'b').keySet)
  def total(sets: Map[String, Set[Int]]) = sets("m").sum
  println((total(keys), (keys("m") + 3 - 1).toList.sorted, keys("m") == Set(2, 1), keys("m")(5)))
  println(immutable.TreeMap(2 -> 0, 1 -> 0).keySet.firstKey)

  println(mutable.ListBuffer(1).append(2).append(3).prepend(0).appendAll(List(4)).append(5))
  println(new Loud().append(2, "ab"))
  val rest = mutable.Queue(1, 2, 3).filter(_ > 1)
  println(rest.enqueue(4).dequeue())
  val (small, large) = mutable.Stack(2, 2).distinct.sortBy(-_).partition(_ < 2)
  println((small.push(1).top, large.pop(), mutable.Queue(1, 2, 3).takeRight(2).dropRight(1).enqueue(7)))
  val waiting = mutable.Queue() ++ List(4, 5)
  val piled = mutable.Stack() ++ List(4, 5)
  println((waiting.dequeue() + 1, piled.pop() + 1))
  val later = (1 to 9).tail
  val text = new StringBuilder("abc").drop(1)
  val last = 'a' max 'c'
  println((later.start, text.append(last).toString))

  val sides = Set(Heads, Tails)
  println((sides - Tails.other).head eq Tails)
  val counts = immutable.TreeMap(5 -> 1L).withDefaultValue(0)
  val totals = mutable.TreeMap.empty[Int, Int].withDefault(_ * 2)
  totals(3) += 1
  println(((counts + (2 -> 7L)).firstKey, (counts - 5)(5), totals.lastKey, totals.toList, totals.rangeFrom(4)(4)))

  def stored[T <: Serializable](value: T): List[T] = List(value)
  val things: List[Serializable] = stored(Point(1, 2)) ++ stored(Origin)
  println((things, stored(Point(3, 4)).head.x, Small.all.map(_ << 40)))
}
