trait Shape { def area: Double; var name: String }
class Blank extends Shape // error
class Getter extends Shape { def area = 1.0; val name = "" } // error
object Single extends Runnable // error
class Declares { def later: Int } // error
class Overload extends Comparable[String] { def compareTo(other: Int) = 0 } // error
trait Sink { def put(x: Int) }
trait Doubling extends Sink { abstract override def put(x: Int) { super.put(2 * x) } }
class Floating extends Sink with Doubling // error
object Use {
  val task = new Runnable {} // error
}
