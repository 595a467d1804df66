import shapes._
import Shapes._

object App {
  def main(args: Array[String]) {
    val box = new Box(Square())
    val content: box.Content = box.all.last
    println(content + " " + 4.describe + " " + total(java.util.Arrays.asList(content, Square(1))))
  }
}
