trait Sized { def size: Int; type Item; def items: Seq[Item] }
class Counted extends Sized { val size = 1; class Item; object items extends scala.collection.mutable.ArrayBuffer[Item] }
trait Named { def name = "" }
trait Renamed { self: Named => override def name = "other" }
class Outer { class Inner }
class Shadows extends Outer { class Inner }
class Field extends Sized { type Item = Int; def size() = 1; def items = Nil }
class Printable { override def toString = "no parentheses" }
class Erasures { def f(x: List[Int]) = 1; def f(x: List[Long]) = "" }
class Chars extends CharSequence {
  def length = 0
  def charAt(i: Int) = 'a'
  def subSequence(from: Int, to: Int) = this
  def isEmpty = true
}
class Hashed { def code = super.## }
