import scala.annotation.switch
object Switches {
  final val Constant = 2
  val computed = 3
  def table(n: Int) = (n: @switch) match { case 0 | 1 => "few"; case Constant => "two"; case other => "" + other }
  def value(n: Int) = (n: @switch) match { case 0 => 0; case `computed` => 1 } // error
  def guard(n: Int) = (n: @switch @unchecked) match { case 0 => 0; case k if k > 1 => 1; case _ => 2 } // error
}
