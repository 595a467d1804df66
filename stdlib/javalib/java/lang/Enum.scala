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
