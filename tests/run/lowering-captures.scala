// Variables and receivers that are used from closures, local methods, local classes and constructors' arguments.
class Base(val make: () => String) { def early = "base"; val seen = early }

class Outer(val name: String) { self =>
  private var count = 0
  private def secret(n: Int) = name + n
  class Inner(tag: String) extends Base(() => tag + name) {
    override def early = "inner of " + name + " " + tag
    def this() = this("default" + count)
    class Deep { def all = List(tag, name, self.secret(1)).mkString("/") }
  }
  trait Counting { def bump() = { count += 1; count } }
  object Member extends Counting { val twice = bump() + bump() }
  def closures = (1 to 3).map(i => () => { count += i; secret(count) }).map(_())
}

class Sub(o: Outer) { val outer = o; class Far extends outer.Inner("far") with outer.Counting }

object Test {
  def localClasses(x: Int) = {
    var total = x
    trait Adds { def add(n: Int) = { total += n; this } ; val atStart = total }
    class A(y: Int) extends Base(() => "x" + x + y) with Adds {
      override def early = "captured " + x
      class Nested { def sum = x + y + total }
      def again = new A(y + 1)
    }
    class B extends A(10) { def z = (new Nested).sum }
    object Single extends Adds { println("single made at " + total) }
    val b = new B
    b.add(5)
    println(List(b.seen, b.make(), b.z, b.again.make(), b.atStart))
    Single.add(1).add(2)
    total
  }

  def localMethods(n: Int) = {
    var calls = 0
    var step = 1
    def even(k: Int): Boolean = { calls += 1; k == 0 || odd(k - step) }
    def odd(k: Int): Boolean = k != 0 && even(k - step)
    def readOnly = step
    val first = readOnly
    step = 1 + first - 1
    (even(n), calls, readOnly)
  }

  def everyType() {
    var z = false; var b: Byte = 1; var s: Short = 2; var c = 'a'; var l = 3L; var f = 1.5f; var d = 2.5
    var u = (); var o: String = null
    @volatile var v = 7
    val change = () => { z = !z; b = 2; s = 3; c = 'b'; l += 1; f *= 2; d /= 2; u = (); o = "set"; v += 1 }
    change()
    println(List[Any](z, b, s, c, l, f, d, u, o, v))
  }

  def lazies() {
    var tries = 0
    lazy val a: Int = b + 1
    lazy val b: Int = { tries += 1; if (tries == 1) error("first"); 41 }
    lazy val unit = println("forced once")
    try a catch { case e: RuntimeException => println(e.getMessage) }
    println(a + " " + a + " " + tries)
    unit; unit
  }

  def perIteration = {
    var functions = List[() => Int]()
    var i = 0
    while (i < 3) { var own = i * 10; functions ::= { () => own += 1; own }; i += 1 }
    functions.map(_()) ++ functions.map(_())
  }

  def loopCaptures(n: Int, made: List[() => Int]): List[Int] = if (n == 0) made.map(_()) else loopCaptures(n - 1, (() => n) :: made)

  def twice(body: => Int) = body + body
  def passOn(body: => Int) = twice(body)
  class Deferred(body: => Int) { def run = body; val kept = body _ }

  def main(args: Array[String]) {
    val o = new Outer("o")
    val i = new o.Inner
    println(List(i.make(), i.seen, (new i.Deep).all, o.Member.twice, o.closures))
    val sub = new Sub(o)
    val far = new sub.Far
    println(far.make() + " " + far.bump())
    println(localClasses(100))
    println(localMethods(9))
    everyType()
    lazies()
    println(perIteration + " " + loopCaptures(3, Nil))
    var n = 0
    val deferred = new Deferred({ n += 1; n })
    println(List(passOn { n += 1; n }, deferred.run, deferred.kept()))
    val guarded: PartialFunction[Any, Int] = { case k: Int if { class Local { def ok = k > n }; def test = (new Local).ok; test } => k }
    println(List(1, 50, "s").collect(guarded))
  }
}
