// The companion of a case class with a repeated parameter is a function that takes a sequence.
case class Route(start: String, steps: Int*)

object RepeatedCaseFactory {
  def main(args: Array[String]) {
    println(Route.tupled(("a", List(1, 2))).steps.sum)
    println(Route("b", 3, 4).steps.sum)
  }
}
