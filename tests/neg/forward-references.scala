object Forward {
  def direct() {
    println(later) // error
    val later = 1
  }
  def throughMethod() {
    def early: Int = late // error
    val between = early
    def late: Int = between
  }
  def itself() {
    val loop: Int = loop + 1 // error
  }
  def allowed() {
    def early: Int = late
    lazy val between = early
    def late: Int = between
    case class Point(x: Int)
    val point = Point(1)
  }
}
