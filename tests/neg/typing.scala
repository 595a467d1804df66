object Typing {
  class Graph { class Vertex; def link(vertex: Vertex) = () }
  val a, b = new Graph
  a.link(new b.Vertex) // error

  class Holder[F[_]]
  val proper: Holder[Int] = null // error
  val raw: List = null // error

  type Loop = List[Loop] // error
  type Linked = { def next: Linked } // error

  def pick(x: Int, y: Any) = 1
  def pick(x: Any, y: Int) = 2
  pick(1, 1) // error

  def area(width: Int, height: Int = 1) = width * height
  area(height = 2) // error
  area(1, width = 2) // error

  val untyped = x => x // error
  def early = return 1 // error

  var changing = new Graph
  val vertex: changing.Vertex = null // error

  class Show[T]
  implicit def nested[T](implicit inner: Show[List[T]]): Show[T] = new Show[T]
  implicitly[Show[Int]] // error

  class Plain
  class Adder { def +(n: Int) = n }
  implicit def adder(plain: Plain): Adder = new Adder
  new Plain + "views do not chain" // error

  def fresh[T] = new Array[T](1) // error

  Option(1) match {
    case Some(1, 2) => // error
  }
}
