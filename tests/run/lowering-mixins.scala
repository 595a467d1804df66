// What classes take over from their traits, and the bridges between erased signatures.
abstract class Sink[T] { def put(x: T): Any = "sink " + x; def self: Sink[T] = this }
trait Loud extends Sink[Int] {
  private var puts = 0
  private val mark = "!"
  private lazy val hidden = { println("hidden"); "?" }
  override def put(x: Int): String = { puts += 1; List(x).map(y => super.put(y + 1)).head + mark + puts + hidden }
}
trait Doubling extends Sink[Int] { abstract override def put(x: Int): Any = super.put(x * 2) }
trait State {
  val first = { println("State.first"); 1 }
  val replaced = { println("State.replaced"); "trait" }
  var changing = 2.5
  var unset: Long = _
  final val constant = 7
  val nothing = ()
  lazy val late = first + 1
  object Part { val sum = first + late }
}
class Both extends Sink[Int] with Doubling with Loud with State {
  private val mark = "own"
  override val replaced = "class" + mark
  override def self: Both = this
}

trait Source[T] { def get: T; def set(x: T): Unit }
class Plain { var last = 0; def get: Int = last; def set(x: Int) { last = x } }
class Met extends Plain with Source[Int]
trait Wide { def value: AnyRef }
trait Narrow extends Wide { def value: String }
trait Gives { def value: String = "given" }
class Joined extends Narrow with Gives
trait HasPart { def part: AnyRef; var slot: Int; def action: Any }
object Whole extends HasPart { object part { override def toString = "part" }; var slot = 1; def action: Unit = print("acted ") }
trait Cell[T] { var content: T }
class IntCell extends Cell[Int] { var content = 3 }

trait A { def who = "A" }
trait B extends A { override def who = "B" + super.who }
trait C extends A { override def who = "C" + super.who }
class D extends A with B with C { override def who = super[B].who + " " + super.who + " " + (() => super[C].who)() }

trait Greets { val name: String; val greeting = "hello " + name }
class Early extends { val name = "early" } with Greets
class Late extends Greets { val name = "late" }
trait Needs { self: Plain => def doubled = get * 2 }

class Secretive { private def f = "private"; def call = (() => f)() }
class Public extends Secretive { def f = "public" }
object Secretive { def peek(s: Secretive) = s.f }

@cloneable class Sheep(var age: Int) { def copy = (() => clone().asInstanceOf[Sheep])() }

object Test {
  def main(args: Array[String]) {
    val both = new Both
    val sink: Sink[Int] = both
    println(List(sink.put(1), sink.self.put(2), both.self eq both))
    both.changing *= 2
    println(List(both.replaced, both.changing, both.unset, both.constant, both.nothing, both.Part.sum))
    val source: Source[Int] = new Met
    source.set(4)
    val whole: HasPart = Whole
    whole.slot += 1
    val cell: Cell[Int] = new IntCell
    cell.content += 1
    println(List(source.get, (new Joined: Wide).value, whole.part, whole.slot, whole.action, cell.content))
    println(List((new D).who, (new Early).greeting, (new Late).greeting, new Plain with Needs { set(4) }.doubled))
    println(List((new Public).call, (new Public).f, Secretive.peek(new Public), new Sheep(3).copy.age))
  }
}
