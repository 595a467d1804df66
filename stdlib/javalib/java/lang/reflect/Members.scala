package java.lang.reflect

import scala.Array
import scalade.runtime.{MemberFacts, Reflected}

trait Type {
  def getTypeName(): String
}

trait Member {
  def getName(): String
  def getDeclaringClass(): Class[_]
  def getModifiers(): Int
  def isSynthetic(): Boolean
}

class InvocationTargetException(target: Throwable, message: String) extends ReflectiveOperationException(message, target) {
  def this(target: Throwable) = this(target, null)

  def getTargetException(): Throwable = getCause()
}

abstract class AccessibleObject private[reflect] (private[reflect] val facts: MemberFacts) {
  private[this] var accessible = false

  def isAccessible(): Boolean = accessible
  def setAccessible(on: Boolean): Unit = accessible = on

  /** Checks the access and the receiver, and gives the arguments the types of the parameters. */
  private[reflect] final def admit(receiver: AnyRef, arguments: Array[AnyRef], parameters: Array[Class[_]]): Array[AnyRef] = {
    if (!facts.isPublic && !accessible) throw new IllegalAccessException("cannot access " + toString())
    if (!this.isInstanceOf[Constructor[_]] && !Modifier.isStatic(facts.modifiers) && !facts.owner.isAssignableFrom(receiver.getClass()))
      throw new IllegalArgumentException("object is not an instance of declaring class")
    val converted = new Array[AnyRef](parameters.length)
    if (converted.length != (if (arguments eq null) 0 else arguments.length)) throw new IllegalArgumentException("wrong number of arguments")
    var i = 0
    while (i < converted.length) {
      converted(i) = Arguments.convert(arguments(i), parameters(i))
      i += 1
    }
    converted
  }

  private[reflect] final def modifierText(mask: Int): String = Modifier.toString(facts.modifiers & mask) + " "

  override def equals(other: Any): Boolean = other.isInstanceOf[AccessibleObject] && (other.asInstanceOf[AccessibleObject].facts eq facts)
  override def hashCode(): Int = facts.owner.getName().hashCode() ^ facts.name.hashCode()
}

abstract class Executable private[reflect] (described: MemberFacts) extends AccessibleObject(described) with Member {
  def getDeclaringClass(): Class[_] = facts.owner
  def getModifiers(): Int = facts.modifiers
  def isSynthetic(): Boolean = (facts.modifiers & 0x1000) != 0
  def getParameterTypes(): Array[Class[_]] = facts.parameters.clone()
  def getParameterCount(): Int = facts.parameters.length

  private[reflect] final def call(receiver: AnyRef, arguments: Array[AnyRef]): AnyRef = {
    val converted = admit(receiver, arguments, facts.parameters)
    try Reflected.access(facts.id, receiver, converted) catch { case failure: Throwable => throw new InvocationTargetException(failure) }
  }

  private[reflect] final def text(name: String): String =
    modifierText(~(Modifier.VOLATILE | Modifier.TRANSIENT)) + name + "(" + Class.typeNames(facts.parameters, ",") + ")"
}

final class Method(described: MemberFacts) extends Executable(described) {
  def getName(): String = facts.name
  def getReturnType(): Class[_] = facts.result
  def isBridge(): Boolean = (facts.modifiers & 0x40) != 0
  def invoke(receiver: AnyRef, arguments: Array[AnyRef]): AnyRef = call(receiver, arguments)
  override def toString(): String = text(facts.result.getTypeName() + " " + facts.owner.getName() + "." + facts.name)
}

final class Constructor[T](described: MemberFacts) extends Executable(described) {
  def getName(): String = facts.owner.getName()
  def newInstance(arguments: Array[AnyRef]): T = call(null, arguments).asInstanceOf[T]
  override def toString(): String = text(getName())
}

final class Field(described: MemberFacts) extends AccessibleObject(described) with Member {
  def getName(): String = facts.name
  def getType(): Class[_] = facts.result
  def getDeclaringClass(): Class[_] = facts.owner
  def getModifiers(): Int = facts.modifiers
  def isSynthetic(): Boolean = (facts.modifiers & 0x1000) != 0
  override def toString(): String = modifierText(-1) + facts.result.getTypeName() + " " + facts.owner.getName() + "." + facts.name

  def get(receiver: AnyRef): AnyRef = Reflected.access(facts.id, receiver, admit(receiver, null, facts.parameters))

  def set(receiver: AnyRef, value: AnyRef): Unit = {
    if (Modifier.isStatic(facts.modifiers)) throw new IllegalAccessException("cannot set " + toString())
    admit(receiver, null, facts.parameters)
    val converted = new Array[AnyRef](1)
    converted(0) = Arguments.convert(value, facts.result)
    Reflected.access(facts.id + 1, receiver, converted)
  }

  private def read(receiver: AnyRef, as: Class[_]): Any = Arguments.convert(get(receiver), as)
  private def write(receiver: AnyRef, value: Any): Unit = set(receiver, value.asInstanceOf[AnyRef])

  def getBoolean(receiver: AnyRef): Boolean = read(receiver, classOf[Boolean]).asInstanceOf[Boolean]
  def getByte(receiver: AnyRef): Byte = read(receiver, classOf[Byte]).asInstanceOf[Byte]
  def getChar(receiver: AnyRef): Char = read(receiver, classOf[Char]).asInstanceOf[Char]
  def getShort(receiver: AnyRef): Short = read(receiver, classOf[Short]).asInstanceOf[Short]
  def getInt(receiver: AnyRef): Int = read(receiver, classOf[Int]).asInstanceOf[Int]
  def getLong(receiver: AnyRef): Long = read(receiver, classOf[Long]).asInstanceOf[Long]
  def getFloat(receiver: AnyRef): Float = read(receiver, classOf[Float]).asInstanceOf[Float]
  def getDouble(receiver: AnyRef): Double = read(receiver, classOf[Double]).asInstanceOf[Double]

  def setBoolean(receiver: AnyRef, value: Boolean): Unit = write(receiver, value)
  def setByte(receiver: AnyRef, value: Byte): Unit = write(receiver, value)
  def setChar(receiver: AnyRef, value: Char): Unit = write(receiver, value)
  def setShort(receiver: AnyRef, value: Short): Unit = write(receiver, value)
  def setInt(receiver: AnyRef, value: Int): Unit = write(receiver, value)
  def setLong(receiver: AnyRef, value: Long): Unit = write(receiver, value)
  def setFloat(receiver: AnyRef, value: Float): Unit = write(receiver, value)
  def setDouble(receiver: AnyRef, value: Double): Unit = write(receiver, value)
}

private object Arguments {
  /** The place of a box's type in the order of widening; 0 for any other object. */
  private def rank(value: AnyRef): Int = value match {
    case _: java.lang.Byte => 1
    case _: java.lang.Short => 2
    case _: Integer | _: Character => 3
    case _: java.lang.Long => 4
    case _: java.lang.Float => 5
    case _: java.lang.Double => 6
    case _ => 0
  }

  /** The value as an argument of a type: itself, or for a primitive type its widened box. */
  def convert(value: AnyRef, wanted: Class[_]): AnyRef = {
    def fitting(fits: Boolean): AnyRef = if (fits) value else throw new IllegalArgumentException("argument type mismatch")
    def upTo(limit: Int): Number = fitting(rank(value) > 0 && rank(value) <= limit) match {
      case character: Character => Integer.valueOf(character.charValue().toInt)
      case number => number.asInstanceOf[Number]
    }
    if (!wanted.isPrimitive()) fitting((value eq null) || wanted.isInstance(value))
    else if (wanted eq classOf[Boolean]) fitting(value.isInstanceOf[java.lang.Boolean])
    else if (wanted eq classOf[Char]) fitting(value.isInstanceOf[Character])
    else if (wanted eq classOf[Byte]) upTo(1)
    else if (wanted eq classOf[Short]) java.lang.Short.valueOf(upTo(2).shortValue())
    else if (wanted eq classOf[Int]) Integer.valueOf(upTo(3).intValue())
    else if (wanted eq classOf[Long]) java.lang.Long.valueOf(upTo(4).longValue())
    else if (wanted eq classOf[Float]) java.lang.Float.valueOf(upTo(5).floatValue())
    else java.lang.Double.valueOf(upTo(6).doubleValue())
  }
}
