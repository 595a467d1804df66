/** Prints a program of about as many lines as the argument says, all of which its `main` reaches. */
object Generate {
  def part(n: Int): String = s"""object Part$n {
    |  sealed trait Shape
    |  final case class Circle(radius: Int) extends Shape
    |  final case class Box(width: Int, height: Int) extends Shape
    |  final class Tally(start: Int) {
    |    private var total = start
    |    def add(amount: Int): Unit = if (amount % 7 != ${n % 7}) total += amount
    |    def result: Int = total
    |  }
    |  def area(shape: Shape): Int = shape match {
    |    case Circle(radius) => 3 * radius * radius
    |    case Box(width, height) if width > 0 => width * height
    |    case _ => $n
    |  }
    |  def shapes(count: Int): List[Shape] =
    |    List.tabulate(count)(i => if (i % 2 == 0) Circle(i) else Box(i, $n))
    |  def run(count: Int): Int = {
    |    val tally = new Tally($n)
    |    for (shape <- shapes(count)) tally.add(area(shape))
    |    val names = shapes(count).map(shape => area(shape) -> ("part" + $n)).toMap
    |    var i = 0
    |    while (i < count) { tally.add(names.get(i).map(_.length).getOrElse(1)); i += 1 }
    |    tally.result
    |  }
    |}""".stripMargin

  def main(args: Array[String]): Unit = {
    val groups = (0 until args(0).toInt / 25).grouped(40).toList
    for (group <- groups) {
      group.foreach(n => println(part(n)))
      println(group.map(n => s"Part$n.run(n)").mkString(s"object Group${group.head} { def run(n: Int): Int = ", " + ", " }"))
    }
    val calls = groups.map(group => s"Group${group.head}.run(args.length + 9)").mkString(" + ")
    println(s"object Main { def main(args: Array[String]): Unit = println($calls) }")
  }
}
