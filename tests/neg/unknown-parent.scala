class Shape { def area = 0.0 }
class Square extends Shap { // error
  override def toString = "" + area
}

object Uses {
  val shape: Shape = new Square
  new Square().area
  val count: Int = "one" // error
}
