// Differentiates and simplifies expression trees, and reduces lambda terms. Stresses nested patterns and equality.
object Symbolic {
  sealed trait Expr
  final case class Num(value: Int) extends Expr
  final case class Var(name: String) extends Expr
  final case class Add(left: Expr, right: Expr) extends Expr
  final case class Mul(left: Expr, right: Expr) extends Expr
  final case class Let(name: String, value: Expr, body: Expr) extends Expr

  def derive(e: Expr, x: String): Expr = e match {
    case Var(`x`) => Num(1)
    case Add(a, b) => Add(derive(a, x), derive(b, x))
    case Mul(a, b) => Add(Mul(derive(a, x), b), Mul(a, derive(b, x)))
    case _ => Num(0)
  }

  def simplify(e: Expr): Expr = e match {
    case Add(a, b) => (simplify(a), simplify(b)) match {
      case (Num(0), y) => y
      case (x, Num(0)) => x
      case (Num(x), Num(y)) => Num(x + y)
      case (x, y) if x == y => Mul(Num(2), x)
      case (x, y) => Add(x, y)
    }
    case Mul(a, b) => (simplify(a), simplify(b)) match {
      case (Num(0), _) | (_, Num(0)) => Num(0)
      case (Num(1), y) => y
      case (x, Num(1)) => x
      case (x, y) => Mul(x, y)
    }
    case other => other
  }

  def eval(e: Expr, env: Map[String, Int]): Int = e match {
    case Num(n) => n
    case Var(name) => env(name)
    case Add(a, b) => eval(a, env) + eval(b, env)
    case Mul(a, b) => eval(a, env) * eval(b, env)
    case Let(name, value, body) => eval(body, env + (name -> eval(value, env)))
  }

  def parts(e: Expr): Set[Expr] = e match {
    case Add(a, b) => parts(a) ++ parts(b) + e
    case Mul(a, b) => parts(a) ++ parts(b) + e
    case _ => Set(e)
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(11)
    def make(depth: Int): Expr =
      if (depth == 0) { if (random.nextBoolean()) Num(random.nextInt(5)) else Var(Seq("x", "y", "z")(random.nextInt(3))) }
      else if (random.nextBoolean()) Add(make(depth - 1), make(depth - 1)) else Mul(make(depth - 1), make(depth - 1))
    var total = 0L
    for (n <- 0 until scale * 10) {
      val e = make(9)
      val slope = simplify(derive(derive(e, "x"), "y"))
      total += eval(Let("z", Num(n), slope), Map("x" -> 2, "y" -> 3)) + parts(e).size + simplify(e).toString.length
    }
    println(total)
  }
}
