// Neither a val nor a parameter can be assigned to.
object ReassignmentToVal {
  def reset(n: Int) {
    n = 0 // error
  }

  def main(args: Array[String]) {
    val limit = 10
    limit = 20 // error
    println(limit)
  }
}
