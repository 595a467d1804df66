/** Symbolic differentiation, with case classes, pattern matching and an implicit view. */
object Derivative {
  sealed abstract class Expr {
    def +(that: Expr): Expr = (this, that) match {
      case (Num(a), Num(b)) => Num(a + b)
      case (Num(0), e)      => e
      case (e, Num(0))      => e
      case _                => Sum(this, that)
    }

    def *(that: Expr): Expr = (this, that) match {
      case (Num(0), _) | (_, Num(0)) => Num(0)
      case (Num(1), e)               => e
      case (e, Num(1))               => e
      case _                         => Times(this, that)
    }
  }
  case class Num(value: Int) extends Expr
  case object X extends Expr
  case class Sum(left: Expr, right: Expr) extends Expr
  case class Times(left: Expr, right: Expr) extends Expr

  implicit def number(value: Int): Expr = Num(value)

  def derive(expr: Expr): Expr = expr match {
    case Num(_)      => 0
    case X           => 1
    case Sum(a, b)   => derive(a) + derive(b)
    case Times(a, b) => derive(a) * b + a * derive(b)
  }

  def show(expr: Expr): String = expr match {
    case Num(value)  => value.toString
    case X           => "x"
    case Sum(a, b)   => "(" + show(a) + " + " + show(b) + ")"
    case Times(a, b) => show(a) + "*" + show(b)
  }

  def main(args: Array[String]): Unit =
    for (expr <- Iterator.iterate(X * X * X + X * 5 + 7)(derive).take(4)) println(show(expr))
}
