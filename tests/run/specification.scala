// The points of the specification that the programs on single topics leave out, by chapter.
import scala.annotation.switch
import scala.annotation.unchecked.uncheckedVariance
import scala.reflect.{BeanProperty, BooleanBeanProperty, ClassManifest, NoManifest, OptManifest}

package outer { object Shared { def name = "chained" }; package inner { object Sees { def name = Shared.name } } }

object Names {
  class Twin; val Twin = "a term and a type of one name"
  object Wide { val x = "wildcard" }
  object Named { val x = "explicit" }
  def precedence = { import Wide._; import Named.x; x }
  def inner = { import Wide._; { val x = "local"; x } }
}

object Types {
  class Graph { class Node; def fresh = new Node }
  type Or[A, B] = Either[A, B]
  def anyNode: g.Node forSome { val g: Graph } = { val graph = new Graph; graph.fresh }
  def infix: Int Or String = Right("infix")
  def weak = List(1, 2L, 'a', 0.5f)
  trait Self[T <: Self[T]]; class A extends Self[A]; class B extends Self[B]
  def bounded = List(new A, new B).size
}

object Definitions {
  class Queue[+A](first: A) { private[this] var last: A = first; def head = last }
  class Leaky[+A] { def put(value: A @uncheckedVariance) = "unchecked variance" }
  class Greeter { def greet(name: String = "world") = "hello " + name }
  class Loud extends Greeter { override def greet(name: String) = super.greet(name).toUpperCase }
  case class Point(x: Int)
  case class Coloured(override val x: Int, colour: String) extends Point(x)
  class Guarded { protected[Definitions] def code = 7; protected[this] def own = 8 }
  def code = new Guarded().code
}

object Implicits {
  def optional[T](implicit manifest: OptManifest[T]) = manifest == NoManifest
  def unknown[T] = optional[T]
  def fallback(implicit word: StringBuffer = new StringBuffer("default")) = word
  class Target(val how: String)
  implicit def byValue(n: Int): Target = new Target("by value")
  implicit def byName(n: => Int): Target = new Target("by name")
  def converted: Target = 1
}

object Annotations {
  class note(text: String) extends StaticAnnotation
  @note("kept") class Bean { @BeanProperty var size = 1; @BooleanBeanProperty var open = true }
  def twice[@specialized T](value: T) = (value, value)
  def day(n: Int) = (n: @switch) match { case 0 | 6 => "weekend"; case _ => "weekday" }
  class Foreign { @native def elsewhere(): Int }
}

object Test extends Application {
  println(List(Names.Twin, Names.precedence, Names.inner, outer.inner.Sees.name))
  println(List(Types.anyNode != null, Types.infix, Types.weak, Types.bounded))
  import Definitions._
  println(List(new Queue(1).head, new Leaky[Int].put(1), new Loud().greet(), Coloured(1, "red").x, code))
  println(List(new Greeter: Any, "text").map(_.isInstanceOf[ScalaObject]))
  println(List(Implicits.unknown[Int], Implicits.optional[Int], Implicits.fallback, Implicits.converted.how))
  println(implicitly[ClassManifest[Int]].newArray(2).toList)
  import Annotations._
  val bean = new Bean; bean.setSize(bean.getSize + 1); bean.setOpen(!bean.isOpen)
  println(List(bean.size, bean.open, twice(1.5), day(6)))
  val widest = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22)
  println(widest._22 + " " + widest.productArity + " " + ((1).## == (1L).## && (1: Any) == (1.0: Any)))
}
