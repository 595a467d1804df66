class Twice {
  def f(x: Int) = 1
  def f(y: Int) = "" // error
  val v = 1
  def v = 2 // error
  var w = 1
  def w_=(x: Int) {} // error
}
