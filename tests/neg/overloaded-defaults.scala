class Own { // error
  def f(x: Int = 1) = x
  def f(x: String = "") = x
}
trait A { def g(x: Int = 1) = x }
trait B { def g(x: String = "") = x }
class Inherited extends A with B // error
