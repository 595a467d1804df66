class Direct extends Closing // warning
class Indirect extends Direct {
  override def size = 3 // warning
  override val name = "b" // warning
  override def free = 4
}
class Again extends Indirect { override def size = 4 } // warning
trait Marked extends Mark // warning
object Mixed extends AnyRef with Mark // warning
object Instances {
  val anonymous = new Closing {} // warning
  val plain = new Closing
}
@deprecatedInheritance("it will be final too") class AlsoClosing extends Closing // warning
class Implementing extends Declaring { def depth = 1 } // warning
trait Wider extends Open { override def width = 7 } // warning
class Meeting extends Open with Wider

@deprecated("it is old", "1.0") class Old extends Closing { override def size = 5 }
class OldMember extends Open { @deprecated("it is old", "1.0") override def width = 2 }
class Repeating extends Open { @deprecatedOverriding("it is fixed") override def width = 2 }
