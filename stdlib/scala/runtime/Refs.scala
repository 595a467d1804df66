package scala.runtime

// The cells of local variables that closures share. Compiled code reads and writes their fields directly.

@serializable
final class BooleanRef(var elem: Boolean) {
  override def toString(): String = "" + elem
}

@serializable
final class ByteRef(var elem: Byte) {
  override def toString(): String = "" + elem
}

@serializable
final class ShortRef(var elem: Short) {
  override def toString(): String = "" + elem
}

@serializable
final class CharRef(var elem: Char) {
  override def toString(): String = "" + elem
}

@serializable
final class IntRef(var elem: Int) {
  override def toString(): String = "" + elem
}

@serializable
final class LongRef(var elem: Long) {
  override def toString(): String = "" + elem
}

@serializable
final class FloatRef(var elem: Float) {
  override def toString(): String = "" + elem
}

@serializable
final class DoubleRef(var elem: Double) {
  override def toString(): String = "" + elem
}

@serializable
final class ObjectRef(var elem: AnyRef) {
  override def toString(): String = "" + elem
}

/** The cell of a shared `@volatile` local variable. */
@serializable
final class VolatileObjectRef(initial: AnyRef) {
  @volatile var elem: AnyRef = initial

  override def toString(): String = "" + elem
}

/** The cell of a local lazy value or object, and the lock under which it is computed. */
@serializable
final class LazyRef {
  @volatile var ready: Boolean = _
  var elem: AnyRef = _
}
