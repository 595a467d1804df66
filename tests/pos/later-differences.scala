import scala.collection.mutable

object Main extends App {
  val Digit = "[0-9]".r
  List(1, 2).scanRight(0)(_ + _) // warning
  Array(1, 2).scanRight(0)(_ + _) // warning
  LazyList(1, 2).scanRight(0)(_ + _)
  Iterator(1, 2).scanRight(0)(_ + _)
  mutable.Stack(1, 2) // warning
  mutable.Stack(args: _*) // warning
  mutable.Stack(1)
  '1' match {
    case Digit() => // warning
    case _ =>
  }
  args.length match {
    case _ =>
    case 1 => println() // warning
  }
}
