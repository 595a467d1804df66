object SyntaxCorners {
  def say[T](value: T): T = { print(value + " "); value }

  trait Greeting { val name: String; val text = "hello " + name }
  class Early extends { val name = "early" } with Greeting

  class Largest[T: Ordering](items: List[T]) {
    def this(a: T, b: T) = this(List(a, b))
    def value = items.max
  }

  class Pair[A, B]
  case class ~[A, B](left: A, right: B)

  val (first, second :: _) = (1, List(2, 3))
  lazy val (late, later) = (say("late"), say("later"))
  val _ = 1
  var counter = 0
  val a, b = { counter += 1; counter }

  def named(x: Any) = x

  def main(args: Array[String]) {
    println(say(1) :: say(2) :: say(Nil))
    println((new Early).text, new { val name = "anonymous" } with Greeting text)
    println(new Largest(3, 4).value, first, second, a, b)
    println(later)
    var x = 0
    println(List(named((x = 5)), x))
    val typed: Int ~ String = new ~(1, "one")
    typed match { case number ~ word => println(number, word) }
    println(for (Some(n) <- List(Some(1), None, Some(3)); (half, rest) = (n / 2, n % 2); if rest == 1) yield half)
    println(for (val n <- 1 to 6 toList; n % 2 == 0; val square = n * n) yield square)
    for (text: String <- List("a", "b"); copy = text) println(copy)
    println(List(1, 2).map { implicit n => implicitly[Int] * 2 }, (1 /: List(2, 3))(_ * _))
    println((-2).abs, -x.abs, 1. + 1, 017, 'symbol, \u0078)
    val page = <p:list xmlns:p="urn:p" size={x.toString} title="a &lt; b">{{{for (n <- 1 to 2) yield <item>{n}</item>}&amp;</p:list>
    println(page.label, page.namespace, page \ "@size", page \ "@title" text, page.child.mkString)
    page \ "item" foreach { case <item>{content}</item> => println(content.text) }
  }
}
