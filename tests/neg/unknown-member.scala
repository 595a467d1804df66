// A selection of a member that the class does not have.
class Point(val x: Int, val y: Int)

object UnknownMember {
  def main(args: Array[String]) {
    val p = new Point(1, 2)
    println(p.z) // error
  }
}
