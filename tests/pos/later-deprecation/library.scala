@deprecatedInheritance("it will be final", "1.0") class Closing {
  @deprecatedOverriding("it is fixed", "1.0") def size = 1
  @deprecatedOverriding val name = "a"
  def free = 2
}
@deprecatedInheritance trait Mark
class InTheSameFile extends Closing {
  override def size = 2 // warning
}
class Open { @deprecatedOverriding("it is fixed") def width = 1 }
trait Declaring { @deprecatedOverriding("it will be concrete") def depth: Int }
