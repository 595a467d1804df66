// Valid Scala 2.8, in which these methods have nothing to do with those of later versions.
import scala.collection.generic.Growable

trait Logged extends Map[Int, Int] {
  override def updated[V >: Int](key: Int, value: V): Map[Int, V] = { println(key); this + (key -> value) }
  def removed(key: Int) = this - key
}

class NoBindings extends Logged {
  def get(key: Int) = None
  def iterator = Iterator.empty
  def +[V >: Int](binding: (Int, V)) = Map(binding)
  def -(key: Int) = this
}

trait Adding extends Growable[Int] { def addOne(elem: Int): Unit }
abstract class ByOperator extends Adding { override def addOne(elem: Int) { this += elem } }

class Sink extends ByOperator {
  def +=(elem: Int) = this
  def clear() {}
  def knownSize = "none"
}
