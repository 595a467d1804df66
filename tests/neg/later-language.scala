import scala.annotation.implicitNotFound

object Main {
  val number = f"${"text"}%d" // error
  val fraction = f"${1.5}%x" // error
  val seven: 7 = 8 // error
  trait Two { def a(n: Int): Int; def b(n: Int): Int }
  val two: Two = (n: Int) => n // error
  val function = () => ()
  val notLiteral: Runnable = function // error
  val missing: Plain = null // error
  val handled = try 1 catch 2 // error
  def depends(a: Dynamic) = a.anything // error
}

class Plain(val value: Int) extends AnyVal
class TwoFields(val a: Int, val b: Int) extends AnyVal // error
class Stateful(val a: Int) extends AnyVal { val b = a } // error
class Child extends Plain(1) // error
trait Universal extends Any { println() } // error
class NoTrait extends Any // error
