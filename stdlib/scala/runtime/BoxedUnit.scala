package scala.runtime

/** The class of `()` where a reference is needed. The compiler makes its only instance as it does that of an object. */
@serializable
final class BoxedUnit private () {
  override def equals(other: Any): Boolean = other.isInstanceOf[BoxedUnit]
  override def hashCode(): Int = 0
  override def toString(): String = "()"

  protected def readResolve(): AnyRef = BoxedUnit.UNIT
}

object BoxedUnit {
  def UNIT: BoxedUnit = ((): Any).asInstanceOf[BoxedUnit]
  def TYPE: Class[Unit] = classOf[Unit]
}
