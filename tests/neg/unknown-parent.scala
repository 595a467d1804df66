class Shape { def area = 0.0 }
class Square extends Shap { // error
  override def toString = "" + area
}

object Uses {
  val shape: Shape = new Square
  new Square().area
  val count: Int = "one" // error
}

class Servlet extends Missing { def start() = super.init() } // error
object Follows {
  val anonymous = new Missing { def own = 1 } // error
  anonymous.inherited
  def time(value: Either[Absent, Int]) = // error
    value match { case Left(date) => date.millis; case Right(n) => n }
}
