// Programs that would go wrong at run time if they were accepted.
object Compound {
  trait Numbers { type T >: Int <: Int }
  trait Texts { type T >: String <: String }
  def both(value: Numbers with Texts) = value // error
}

object Unstable {
  abstract class Cell { type T; class Handle { def put(value: T) {}; def take: T = throw new Error } }
  def move(from: Cell#Handle, to: Cell#Handle) = to.put(from.take) // error
}

abstract class Volatile {
  type Open
  trait Holder { type T; val content: T }
  val holder: Open with Holder
  val leak = holder.content // error
}

object Endless {
  abstract class Node { type T }
  abstract class Link[N <: Node] extends Node { val next: N; type T <: next.T }
  abstract class Ring extends Link[Ring]
  def first(ring: Ring) { def local(value: ring.T): Int = value } // error
}

object LowerBound {
  def head[A, B >: List[A]](value: B): A = value match { case list: List[a] => list.head } // error
}

object Dependent {
  class Graph { class Node; def root = new Node }
  def visit(graph: Graph)(node: graph.Node) = node
  val graph = new Graph
  visit(graph)(graph.root)
  visit(new Graph)(graph.root) // error
}

object Renamed {
  import scala.reflect.{BeanProperty => Bean}
  @Bean var size = 1 // error
}
