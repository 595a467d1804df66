import stored._, Tools._

object User {
  def main(args: Array[String]) {
    val counter = new Counter with Loud { type Step = Int }
    println(List(areas(Square(label = 'a'), Dot), Limit.area, counter.next(), counter.next(), counter.name, Square(1, "x")))
  }
}
