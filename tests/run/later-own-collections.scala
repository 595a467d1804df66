// Collections that define the abstract methods of later versions, and other things that libraries of one's own use.
import scala.collection.{SeqView, mutable}
import scala.util.hashing.{Hashing, MurmurHash3, byteswap32, byteswap64}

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

@deprecatedInheritance("use a case class", "1.0")
class Old { @deprecatedOverriding("it is fixed", "1.0") def size = 1 }

case class Wide(a: Int, b: Int, c: Int, d: Int, e: Int, f: Int, g: Int, h: Int, i: Int, j: Int, k: Int, l: Int, m: Int,
    n: Int, o: Int, p: Int, q: Int, r: Int, s: Int, t: Int, u: Int, v: Int, last: String = "w")

object Halves { def unapply(text: String): Option[(String, String)] = Some(text.splitAt(text.length / 2)) }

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

  val view: SeqView[Int] = List(1, 2, 3).view.map(_ * 2)
  println((view(1), view.length, new Old().size))

  val wide = Wide(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22)
  wide.copy(last = "x") match {
    case changed @ Wide(1, b, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, last) =>
      println((b, last, changed == wide, changed.productArity, wide))
  }

  val digit: PartialFunction[Char, Int] = { case char if char.isDigit => char.asDigit }
  println("a1".map { case digit(value) => value; case _ => -1 }.toList)
  println(List("12", "1x").map(_.toList).map { case digit.elementWise(a, b) => a + b; case _ => 0 })
  println("abcd" match { case Halves(pair) => pair.swap })
  println(3 match { case n => n; case 3 => 0 })
  println(List[Any](1, "a").collect { case _: Int => 1; case 1 => 2; case _ => 3; case "a" => 4 })
  object Rules {
    def add(rule: Int => String) = "total"
    def add(rule: PartialFunction[Int, String]) = "partial " + rule.isDefinedAt(2)
  }
  println(Rules.add { case 1 => "one" })

  def classOfAny[T](value: T) = value.getClass.getName
  println((1.getClass, 2.5.getClass(), true.getClass.getName, classOfAny(1), ('c': Any).getClass, (1L: AnyVal).getClass))

  import MurmurHash3._
  println(List("", "a", "ab", "h\u00e9llo\uffff").map(text => (stringHash(text), bytesHash(text.getBytes("UTF-8"), 7))))
  println(List(Nil, List(5), List(5, 7), List(5, 7, 8), List(3, 3), List(3, 3, 3), List("a", null)).map(xs => (seqHash(xs), unorderedHash(xs))))
  println((productHash((1, "a")), productHash(None), mapHash(Map(1 -> 2)), setHash(Set(1, 2)), arrayHash(Array(4, 1, 9))))
  println((byteswap32(77), byteswap64(77), Hashing.fromFunction[String](_.length).hash("abc"), implicitly[Hashing[Int]].hash(4)))

  def read[T: Numeric](text: String) = Numeric[T].parseString(text)
  println((read[Int]("12"), read[Double]("x"), read[BigInt]("99999999999"), BigInt(2).pow(70).isValidDouble, (BigInt(2).pow(70) + 1).isValidDouble))
  println((Left(1): Either[Int, Int]).productPrefix)
  println(scala.util.control.Exception.nonFatalCatch.withTry("x".toInt).isFailure)
  def ints[T](xs: List[T])(implicit same: T =:= Int) = same.substituteCo(xs).sum
  val buffer = mutable.ArrayBuffer(1, 2)
  buffer.trimToSize()
  println((ints(List(1, 2)), (buffer += 3).toList, (buffer.clearAndShrink() += 4).toList, new mutable.Queue[Int](8) += 1))
}
