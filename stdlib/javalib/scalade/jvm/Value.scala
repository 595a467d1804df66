package scalade.jvm

import scalade.runtime.Native

/** Copies the objects of a class that both sides implement. For the class `p.C` the linker looks for `values.CValue`. */
private[jvm] abstract class Value {
  def toJava(native: AnyRef, java: Crossing): Long
  def fromJava(ref: Long, java: Crossing): AnyRef

  /** The name of the JDK's class whose objects are copied, if that is not the class itself; or null. */
  def implementation: String = null

  /** Whether the objects of this class, which is the class itself or a subclass, are copied. The others get proxies. */
  def takes(name: String, isExact: Boolean): Boolean = isExact && ((implementation eq null) || name.equals(implementation))

  /** A mutable value is made empty and then updated, and is updated in the other direction after the call. */
  def isMutable: Boolean = false
  def updateNative(copy: Copy, java: Crossing): Unit = ()
  def updateJava(copy: Copy, java: Crossing): Unit = ()
  def fill(copy: Copy, java: Crossing): Unit = updateJava(copy, java)
}

private[jvm] abstract class MutableValue extends Value {
  override def isMutable: Boolean = true
}

/** A value that crosses as the text of its `toString`. `parser` is the member that makes the JVM's from that. */
private[jvm] abstract class TextValue(parser: String) extends Value {
  protected def parse(text: String): AnyRef

  def toJava(native: AnyRef, java: Crossing): Long = java.call(parser, 0L, java.toJava(native.toString()))
  def fromJava(ref: Long, java: Crossing): AnyRef = parse(Value.text(ref, java))
}

private[jvm] abstract class BoxValue(name: String, letter: String) extends Value {
  private[this] val make = "s java/lang/" + name + " valueOf (" + letter + ")Ljava/lang/" + name + ";"
  private[this] val read = "g java/lang/" + name + " value " + letter

  protected def word(native: AnyRef): Long
  protected def box(word: Long): Any

  def toJava(native: AnyRef, java: Crossing): Long = java.call(make, 0L, word(native))
  def fromJava(ref: Long, java: Crossing): AnyRef = box(java.call(read, ref)).asInstanceOf[AnyRef]
}

/** An enumeration of javalib, whose constants cross by name. */
private[jvm] final class EnumValue(name: String, constants: Array[AnyRef]) extends Value {
  override def takes(name: String, isExact: Boolean): Boolean = true

  def toJava(native: AnyRef, java: Crossing): Long = java.call("G " + name + " " + native.asInstanceOf[Enum[_]].name() + " L" + name + ";", 0L)

  def fromJava(ref: Long, java: Crossing): AnyRef = {
    val wanted = java.string(java.call("v java/lang/Enum name ()Ljava/lang/String;", ref))
    var i = 0
    while (i < constants.length && !constants(i).asInstanceOf[Enum[_]].name().equals(wanted)) i += 1
    if (i < constants.length) constants(i) else throw new IllegalArgumentException("a native program has no constant " + wanted + " in " + name)
  }
}

/** `component` is the JVM's class of the elements, which only `fromJava` needs. */
private[jvm] final class ArrayValue(component: JavaClass) extends MutableValue {
  private def elementType(native: AnyRef): Int = JavaClasses.typeOf(native.getClass().getComponentType())

  def toJava(native: AnyRef, java: Crossing): Long = java.made {
    if (elementType(native) != Jni.ObjectType) Jni.newPrimitiveArray(java.env, elementType(native), Native.arrayLength(native))
    else Jni.newObjectArray(java.env, JavaClasses.elementToJava(native.getClass().getComponentType(), java), Native.arrayLength(native))
  }

  def fromJava(ref: Long, java: Crossing): AnyRef = Native.allocate(Native.arrayClass(component.nearest), Jni.arrayLength(java.env, ref))

  override def updateJava(copy: Copy, java: Crossing): Unit =
    if (!copy.native.isInstanceOf[Array[AnyRef]]) Jni.writeArray(java.env, elementType(copy.native), copy.ref, copy.native, Native.arrayLength(copy.native))
    else exchange(copy, true, java)

  override def updateNative(copy: Copy, java: Crossing): Unit =
    if (!copy.native.isInstanceOf[Array[AnyRef]]) Jni.readArray(java.env, elementType(copy.native), copy.ref, copy.native, Native.arrayLength(copy.native))
    else exchange(copy, false, java)

  /** Copies only the elements that were replaced since the last exchange, so that the others keep their identity. */
  private def exchange(copy: Copy, toJava: Boolean, java: Crossing): Unit = {
    val array = copy.native.asInstanceOf[Array[AnyRef]]
    if (copy.refs eq null) {
      copy.refs = new Array[Long](array.length)
      copy.elements = new Array[AnyRef](array.length)
    }
    var i = 0
    while (i < array.length) {
      if (!toJava) {
        val element = Jni.element(java.env, copy.ref, i)
        if (!Jni.isSame(java.env, element, copy.refs(i))) array(i) = java.fromJava(element)
        copy.refs(i) = element
      } else if (array(i) ne copy.elements(i)) {
        copy.refs(i) = java.toJava(array(i))
        Jni.setElement(java.env, copy.ref, i, copy.refs(i))
        java.checked(0L)
      }
      copy.elements(i) = array(i)
      i += 1
    }
  }
}

private[jvm] object Value {
  def text(ref: Long, java: Crossing): String = java.string(java.call("v java/lang/Object toString ()Ljava/lang/String;", ref))
}

/** The array in a field of Java's, for a method that writes to it. The linker adds a `store` to each such write. */
private[jvm] final class HeldArray(field: String, receiver: AnyRef) {
  /** A proxy, which keeps the reference. */
  private[this] var original: Linked = _

  val copy: AnyRef = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      val ref = java.call(field, java.toJava(receiver))
      if (ref != 0) original = Links.counterpart(ref, java.classOf(ref), java).asInstanceOf[Linked]
      java.fromJava(ref)
    }
  })

  def store(index: Int): Unit = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      val array = java.toJava(original)
      val element = JavaClasses.typeOf(copy.getClass().getComponentType())
      if (element == Jni.ObjectType) Jni.setElement(java.env, array, index, java.toJava(copy.asInstanceOf[Array[AnyRef]](index)))
      else Jni.writeElement(java.env, element, array, copy, index)
      java.checked(0L)
      null
    }
  })
}
