// The rules of the specification that the cases on single topics leave out, by chapter.
object Names {
  object Other { val x = 1 }
  object Third { val x = 2 }
  def outer = { val x = 0; { import Other._; x } } // error
  def level = { import Other._; import Third._; x } // error
  def hidden = { import Other.{x => _, _}; x } // error
  def renamed = { import Other.{x => y}; x } // error
  val Term = 1
  def notAType: Term = 1 // error
}

object Types {
  val text = "text"
  val only: text.type = "text" // error
  val lacks: { def close(): Unit } = "text" // error
  val half: Runnable with Cloneable = new Thread // error
  val unknown: Array[Int] = (null: Array[_]) // error
  val narrowed: Byte = 300 // error
  val lossy: Int = 1L // error
  val primitive: Int = null // error
}

object Classes {
  class Guarded { protected def shared = 1; private[this] val own = 2; def peek(other: Guarded) = other.own } // error
  class Heir extends Guarded { def look(other: Guarded) = other.shared } // error
  object Inner { private[Inner] val secret = 1 }
  val told = Inner.secret // error
  class Late(n: Int) { def this() = this("text"); def this(text: String) = this(1) } // error
  class Early(n: Int) extends Thread(name) { def name = "" } // error
  class Egg extends Hen; class Hen extends Egg // error
  abstract class Vague; val made = new Vague // error
}

object Expressions {
  class Outer { def mixin = super[Runnable].run() } // error
  val stranger = Outer.this // error
  def one(n: Int) = n; val spread = one(List(1): _*) // error
  val notMethod = { val n = 1; n _ } // error
  val thrown = throw "text" // error
  val condition = if (1) 2 else 3 // error
  val noUpdate = { val xs = List(1); xs(0) = 2 } // error
  val noMap = for (n <- new Object) yield n // error
}

object Implicits {
  implicit val token: Thread = new Thread
  def shadowed = { val token = 1; implicitly[Thread] } // error
  def viewBound[T <% Ordered[T]](value: T) = value; val unordered = viewBound(new Object) // error
  def manifested[T] = manifest[T] // error
}

object Patterns {
  def twice(pair: (Int, Int)) = pair match { case (a, a) => a } // error
  def choice(value: Option[Int]) = value match { case Some(n) | None => 0 } // error
  def never(text: String) = text match { case n: Int => n } // error
  var changing = 1
  def unstable(n: Int) = n match { case `changing` => n } // error
  def notExtractor(n: Int) = n match { case Names(k) => k } // error
}

package first.second { object Unchained { val seen = Sibling } } // error
package first { object Sibling }

object Annotations {
  class Plain; @Plain def notAnnotation = 1 // error
  class stored(n: Int) extends ClassfileAnnotation; @stored(n = Patterns.changing) def notConstant = 1 // error
}
