object Kinds {
  trait Functor[F[_]] { def map[A, B](fa: F[A])(f: A => B): F[B] }
  implicit object ListFunctor extends Functor[List] { def map[A, B](fa: List[A])(f: A => B) = fa map f }
  def double[F[_]](fa: F[Int])(implicit functor: Functor[F]) = functor.map(fa)(_ * 2)
  val doubled: List[Int] = double(List(1))

  class Bounded[T <: Bound[T], Bound[_]]
  val unbounded = new Bounded[Int, Any]

  sealed trait Nat { type Plus[N <: Nat] <: Nat }
  trait Zero extends Nat { type Plus[N <: Nat] = N }
  trait Next[P <: Nat] extends Nat { type Plus[N <: Nat] = Next[P#Plus[N]] }
  implicitly[Next[Zero]#Plus[Next[Zero]] =:= Next[Next[Zero]]]

  trait Node { type Self <: Node { type Self <: Node.this.Self } }
}

object Paths {
  class Graph { class Vertex { def link(other: Vertex) = other }; def vertex = new Vertex }
  val graph = new Graph
  val linked: graph.Vertex = graph.vertex link graph.vertex
  val any: Graph#Vertex = new Graph().vertex

  class World { object cells extends Cells { val world: World.this.type = World.this }; object grid extends cells.Grid }
  abstract class Cells {
    val world: World
    class Grid { self: world.grid.type =>
      class Cell
      def own(cell: world.grid.Cell): Cell = cell
    }
  }

  class Tag[T]
  object Numbers extends Tag[Int]
  class Tagged[T](val tag: Tag[T], val value: T)
  def number[T](tagged: Tagged[T]): Int = tagged match {
    case known: Tagged[t] => known.tag match { case Numbers => known.value }
  }
}

object Lambdas {
  class State[S, A]
  class Pure[F[_]] { def apply[A](a: A): F[A] = throw new Error }
  val counter = new Pure[({ type F[A] = State[Int, A] })#F].apply("")
  implicit def stateOps[S, A](state: State[S, A]) = new { def run = 1 }
  implicit def anyOps[F[_], A](fa: F[A]) = new { def run = 2 }
  counter.run

  def both[+[_, _], A](pair: A + A) = pair

  implicit def flipping[A, B, R](f: (A, B) => R) = new { def flip = 1 }
  def lazily(f: (Int, => Int) => Int) = f.flip
}

object TypeLevelIndexing {
  trait Nat { type Match[Next[N <: Nat], IfZero] }
  trait Zero extends Nat { type Match[Next[N <: Nat], IfZero] = IfZero }
  trait Succ[P <: Nat] extends Nat { type Match[Next[N <: Nat], IfZero] = Next[P] }
  class Deeper[T]
  trait Row { type At[N <: Nat] }
  class Cons[H, T <: Row](val tail: T) extends Row {
    type InTail[N <: Nat] = Deeper[tail.At[N]]
    type At[N <: Nat] = N#Match[InTail, H]
  }
  val second: Cons[Int, Cons[String, Row]]#At[Succ[Zero]] = new Deeper[String]

  trait Curried[F[_, _], A] { type Apply[B <: Nat] = F[A, B] }
  class Both[A, B <: Nat]
  val curried: Curried[Both, Int]#Apply[Zero] = new Both[Int, Zero]
}

object VouchedStable {
  import scala.annotation.unchecked.uncheckedStable
  trait Holder { type Part }
  trait Mixed { type Base; type Both = Base with Holder; @uncheckedStable val stable: Both; def part: stable.Part }
}
