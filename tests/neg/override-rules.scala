class Base {
  def plain = 1
  final def fixed = 1
  val stable = 1
  val strict = 1
  lazy val delayed = 1
  var variable = 1
  def open = 1
  protected def guarded = 1
  def result: AnyRef = ""
  def bounded[T](x: T) = 1
  type Alias = Int
  type Bounded <: AnyRef
  type Other = Int
}
class Derived extends Base {
  def plain = 2 // error
  override def fixed = 2 // error
  override def stable = 2 // error
  override lazy val strict = 2 // error
  override val delayed = 2 // error
  override def variable = 2 // error
  override protected def open = 2 // error
  private def guarded = 2 // error
  override def result: Any = 2 // error
  override def bounded[T <: AnyRef](x: T) = 2 // error
  override type Alias = Long // error
  type Bounded = Int // error
  class Other // error
  override def absent = 2 // error
  override def plain(x: Int) = 2 // error
}
trait Left { def side = "left" }
trait Right { def side = "right" }
class Both extends Left with Right // error
trait Wide { def get: Any = 1 }
trait Narrow extends Wide { def get: String } // error
trait Sided { def side: String }
trait Stray extends Sided { override def side = "stray" }
class Accident extends Left with Stray // error
