package java.lang

abstract class Enum[E <: Enum[E]] protected (label: String, position: Int)
    extends Comparable[E] with java.io.Serializable {
  final def name(): String = label
  final def ordinal(): Int = position
  final def compareTo(other: E): Int = position - other.ordinal()
  override def toString(): String = label

  final def getDeclaringClass(): Class[_] =
    if (getClass().getSuperclass().getName().equals("java.lang.Enum")) getClass() else getClass().getSuperclass()
}

object Enum {
  def valueOf[E <: Enum[E]](kind: Class[E], name: String): E = {
    val constants = kind.getEnumConstants()
    if (constants eq null) throw new IllegalArgumentException(kind.getName() + " is not an enum class")
    named(constants.asInstanceOf[Array[E]], name)
  }

  /** The `valueOf` of an enumeration with the given constants. */
  private[java] def named[E <: Enum[E]](constants: Array[E], name: String): E = {
    if (name eq null) throw new NullPointerException("Name is null")
    var i = 0
    while (i < constants.length) {
      if (constants(i).name().equals(name)) return constants(i)
      i += 1
    }
    throw new IllegalArgumentException(
      "No enum constant " + constants(0).getClass().getName().replace('$', '.') + "." + name)
  }
}

/** The companion of an enumeration, which defines its constants in order. */
private[java] abstract class Constants[E <: Enum[E]](protected final val all: Array[E]) {
  protected final def define(constant: E): E = { all(constant.ordinal()) = constant; constant }
}
