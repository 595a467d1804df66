sealed abstract class Expr[T]
case class Num(n: Int) extends Expr[Int]
case class Neg(e: Expr[Int]) extends Expr[Int]
case object Yes extends Expr[Boolean]

object Matches {
  def missingCase(x: Option[Int]) = x match { // warning
    case Some(n) => n
  }
  def missingPair(a: List[Int], b: Boolean) = (a, b) match { // warning
    case (Nil, _) => 0
    case (_ :: _, true) => 1
  }
  def missingInside(e: Expr[Int]) = e match { // warning
    case Num(_) | Neg(Num(_)) => 0
  }
  def onlyPossibleCases(e: Expr[Int]) = e match { case Num(_) => 0; case Neg(_) => 1 }
  def silenced(x: Option[Int]) = (x: @unchecked) match { case Some(n) => n }
  def open(x: Int) = x match { case 1 => 0 }
  def definition(x: Option[Int]) = { val Some(n) = x; n }
  def generator(xs: List[Option[Int]]) = for (Some(n) <- xs) yield n

  def erased[T](x: Any, ys: Seq[T]) {
    x match {
      case _: List[String] => // warning
      case _: Set[_] | _: Array[Int] =>
      case _: T => // warning
    }
    ys match { case _: List[T] => }
  }
}
