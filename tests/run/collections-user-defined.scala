// A user's own sequence, map, set and generic collection get every operation through the Like traits.
import scala.collection.{mutable, IndexedSeqLike, SetLike}
import scala.collection.generic.{CanBuildFrom, GenericTraversableTemplate, TraversableFactory}
import scala.collection.mutable.{ArrayBuffer, Builder, MapBuilder}

final class Digits(text: String) extends IndexedSeq[Int] with IndexedSeqLike[Int, Digits] {
  def length = text.length
  def apply(i: Int) = text(i) - '0'
  override protected[this] def newBuilder = Digits.newBuilder
}

object Digits {
  def newBuilder: Builder[Int, Digits] = new ArrayBuffer[Int] mapResult (ds => new Digits(ds.mkString))
  implicit def canBuildFrom = new CanBuildFrom[Digits, Int, Digits] {
    def apply() = newBuilder
    def apply(from: Digits) = newBuilder
  }
}

class Caseless[V] extends mutable.Map[String, V] with mutable.MapLike[String, V, Caseless[V]] {
  private var entries = List[(String, V)]()
  def get(key: String) = entries.find(_._1 equalsIgnoreCase key).map(_._2)
  def iterator = entries.reverseIterator
  def +=(kv: (String, V)): this.type = { this -= kv._1; entries ::= kv; this }
  def -=(key: String): this.type = { entries = entries.filterNot(_._1 equalsIgnoreCase key); this }
  override def empty = new Caseless[V]
}

object Caseless {
  implicit def canBuildFrom[V]: CanBuildFrom[Caseless[_], (String, V), Caseless[V]] =
    new CanBuildFrom[Caseless[_], (String, V), Caseless[V]] {
      def apply() = new MapBuilder[String, V, Caseless[V]](new Caseless[V])
      def apply(from: Caseless[_]) = apply()
    }
}

class Flags(val bits: Int) extends Set[Int] with SetLike[Int, Flags] {
  override def empty = new Flags(0)
  def contains(n: Int) = (bits >> n & 1) == 1
  def +(n: Int) = new Flags(bits | 1 << n)
  def -(n: Int) = new Flags(bits & ~(1 << n))
  def iterator = Iterator.range(0, 32).filter(contains)
}

class Bag[+A](items: List[A]) extends Traversable[A] with GenericTraversableTemplate[A, Bag]
    with collection.TraversableLike[A, Bag[A]] {
  override def companion = Bag
  def foreach[U](f: A => U) { items.foreach(f) }
}

object Bag extends TraversableFactory[Bag] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Bag[A]] = new GenericCanBuildFrom[A]
  def newBuilder[A] = new mutable.ListBuffer[A] mapResult (new Bag(_))
}

trait Counting[+A] extends collection.IterableView[A, Iterable[A]] { self =>
  override protected def newMapped[B](f: A => B): Transformed[B] = new Mapped[B] {
    val mapping = f
    override def size = self.size
  }
}

object UserDefined {
  def show(values: Any*) { println(values.mkString(" | ")) }

  def main(args: Array[String]) {
    val pi = new Digits("31415")
    val mirrored: Digits = pi.map(9 - _).reverse ++ List(0)
    show(mirrored, pi.map(_ * 0.5), pi.sorted, pi.grouped(2).toList, pi.updated(0, 7), pi == List(3, 1, 4, 1, 5))
    val sizes = new Caseless[Int] += ("Ab" -> 1, "cD" -> 2, "AB" -> 3)
    val doubled: Caseless[Int] = sizes.map { case (k, v) => (k, v * 2) }
    show(doubled("CD"), sizes.filter(_._2 > 2).contains("ab"), sizes - "cd", sizes.getOrElseUpdate("e", 5), sizes.keySet, sizes.retain((_, v) => v < 5))
    val flags = new Flags(0x16)
    show(flags, flags.filter(_ > 1).bits, (flags ++ List(0) -- List(4)).bits, flags == Set(1, 2, 4), flags.map(_ + 40))
    val bag = Bag.tabulate(5)(_ * 2)
    val words: Bag[String] = for (n <- bag if n != 4) yield "n" + n
    show(words, bag.head, bag.last, bag.init, bag.slice(1, 3), bag.span(_ < 3), bag.find(_ > 4), Bag(Bag(1), Bag(2)).flatten, Bag().isEmpty)
    val counting = new Counting[Int] { def underlying = List(1, 0); def iterator = underlying.iterator }
    show(counting.map(1 / _).size, counting.map(_ + 1).toList)
  }
}
