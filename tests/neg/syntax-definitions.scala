class Modifiers {
  private private val twice = 1 // error
  lazy val unset: Int // error
  lazy var variable = 1 // error
  lazy class Class // error
  def locals {
    private val hidden = 1 // error
    final val fixed = 1 // error
    final class Fine
  }
}
class ByName(val x: => Int) // error
class NoVal(private x: Int) // error
trait WithParameters(x: Int) // error
trait Bounded[T: Ordering] // error
class Mixin extends AnyRef with Bounded(1) // error
class Early extends { def f = 1 } with AnyRef // error
class Constructors {
  def this(x: Int) { println(x) } // error
  def variant[+T] = 1 // error
  def result: (=> Int) = 1 // error
  import scala.{_, List} // error
}
val topLevel = 1 // error
