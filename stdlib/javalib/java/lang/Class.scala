package java.lang

import java.lang.reflect.{Constructor, Field, Method, Modifier, Type}
import scalade.runtime.{MemberFacts, Members, Native, Resources, Texts}

/** An entry of the class table, which has no room for fields. */
final class Class[T] private () extends java.io.Serializable with Type {
  def isInterface(): scala.Boolean = Native.classKind(this) == 1
  def isPrimitive(): scala.Boolean = Native.classKind(this) == 2
  def isArray(): scala.Boolean = Native.classKind(this) >= 3
  def isEnum(): scala.Boolean = (getSuperclass() ne null) && getSuperclass().getName().equals("java.lang.Enum")
  def isMemberClass(): scala.Boolean = nestedName.length() > 0
  /** As with scalac, Scala's anonymous and local classes count as members. */
  def isAnonymousClass(): scala.Boolean = false
  def isLocalClass(): scala.Boolean = false
  def getModifiers(): Int = Native.classModifiers(this)
  def desiredAssertionStatus(): scala.Boolean = false
  def getClassLoader(): ClassLoader = if (isPrimitive() || getName().startsWith("java.")) null else ClassLoader.getSystemClassLoader()

  def getComponentType(): Class[_] = if (isArray()) Native.classParent(this) else null
  def componentType(): Class[_] = getComponentType()
  def arrayType(): Class[_] = Native.arrayClass(this)
  def getSuperclass(): Class[_ >: T] = (if (isArray()) classOf[AnyRef] else Native.classParent(this)).asInstanceOf[Class[T]]

  def getInterfaces(): Array[Class[_]] = {
    var count = 0
    while (Native.classInterface(this, count) ne null) count += 1
    val interfaces = new Array[Class[_]](count)
    while (count > 0) {
      count -= 1
      interfaces(count) = Native.classInterface(this, count)
    }
    interfaces
  }

  def isInstance(value: AnyRef): scala.Boolean = (value ne null) && Native.isSubclass(value.getClass(), this)

  def isAssignableFrom(other: Class[_]): scala.Boolean =
    if (other eq null) throw new NullPointerException else Native.isSubclass(other, this)

  def cast(value: AnyRef): T =
    if ((value eq null) || isInstance(value)) value.asInstanceOf[T]
    else throw new ClassCastException("Cannot cast " + value.getClass().getName() + " to " + getName())

  def asSubclass[U](ancestor: Class[U]): Class[_ <: U] =
    if (ancestor.isAssignableFrom(this)) this.asInstanceOf[Class[U]] else throw new ClassCastException(toString())

  def getResource(name: String): java.net.URL = Resources.locate(Resources.resolve(this, name))
  def getResourceAsStream(name: String): java.io.InputStream = Resources.open(Resources.resolve(this, name))

  // Names

  def getName(): String = if (isArray()) descriptor else Texts.at(Native.className(this))

  private def descriptor: String =
    if (isArray()) "[" + getComponentType().descriptor
    else if (!isPrimitive()) "L" + getName() + ";"
    else if (this eq classOf[scala.Boolean]) "Z"
    else if (this eq classOf[scala.Long]) "J"
    else String.valueOf((getName().charAt(0) - 'a' + 'A').toChar)

  def descriptorString(): String = descriptor.replace('.', '/')
  def getTypeName(): String = if (isArray()) getComponentType().getTypeName() + "[]" else getName()
  def getPackage(): Package = if (isArray() || isPrimitive()) null else Package.named(getPackageName())

  def getPackageName(): String =
    if (isArray()) getComponentType().getPackageName()
    else if (isPrimitive()) "java.lang"
    else getName().substring(0, Math.max(getName().lastIndexOf('.'), 0))

  private def nestedName: String = if (isArray()) "" else Texts.at(Native.nestedName(this))

  def getSimpleName(): String =
    if (isArray()) getComponentType().getSimpleName() + "[]"
    else if (isMemberClass()) nestedName
    else getName().substring(getName().lastIndexOf('.') + 1)

  def getCanonicalName(): String =
    if (isArray()) getComponentType().getCanonicalName() + "[]"
    else if (isMemberClass()) getName().substring(0, getName().length() - nestedName.length() - 1).replace('$', '.') + "." + nestedName
    else getName()

  override def toString(): String = (if (isInterface()) "interface " else if (isPrimitive()) "" else "class ") + getName()

  // Members

  private def executable(declared: scala.Boolean, kind: Int, name: String, parameters: Array[Class[_]]): MemberFacts = {
    val found = Members.find(this, declared, kind, name, parameters)
    if (found ne null) found else throw new NoSuchMethodException(getName() + "." + name + "(" + Class.typeNames(parameters, ", ") + ")")
  }

  private def field(declared: scala.Boolean, name: String): Field = {
    val found = Members.find(this, declared, Members.FieldKind, name, null)
    if (found ne null) new Field(found) else throw new NoSuchFieldException(name)
  }

  def getMethod(name: String, parameters: Array[Class[_]]): Method = new Method(executable(false, Members.MethodKind, name, parameters))
  def getDeclaredMethod(name: String, parameters: Array[Class[_]]): Method = new Method(executable(true, Members.MethodKind, name, parameters))
  def getMethods(): Array[Method] = Members.list(this, false, Members.MethodKind, new Array[Method](0))
  def getDeclaredMethods(): Array[Method] = Members.list(this, true, Members.MethodKind, new Array[Method](0))

  def getConstructor(parameters: Array[Class[_]]): Constructor[T] = new Constructor[T](executable(false, Members.ConstructorKind, "<init>", parameters))
  def getDeclaredConstructor(parameters: Array[Class[_]]): Constructor[T] = new Constructor[T](executable(true, Members.ConstructorKind, "<init>", parameters))
  def getConstructors(): Array[Constructor[_]] = Members.list[Constructor[_]](this, false, Members.ConstructorKind, new Array[Constructor[_]](0))
  def getDeclaredConstructors(): Array[Constructor[_]] = Members.list[Constructor[_]](this, true, Members.ConstructorKind, new Array[Constructor[_]](0))

  def getField(name: String): Field = field(false, name)
  def getDeclaredField(name: String): Field = field(true, name)
  def getFields(): Array[Field] = Members.list(this, false, Members.FieldKind, new Array[Field](0))
  def getDeclaredFields(): Array[Field] = Members.list(this, true, Members.FieldKind, new Array[Field](0))

  def getEnumConstants(): Array[AnyRef] = {
    val values = Members.find(this, true, Members.MethodKind, "values", null)
    if (isEnum() && (values ne null)) scalade.runtime.Reflected.access(values.id, null, null).asInstanceOf[Array[AnyRef]] else null
  }

  def newInstance(): T = {
    val constructor = Members.find(this, true, Members.ConstructorKind, "<init>", null)
    if ((constructor eq null) || Modifier.isAbstract(getModifiers())) throw new InstantiationException(getName())
    if (!constructor.isPublic) throw new IllegalAccessException("the constructor of " + getName() + " is private")
    scalade.runtime.Reflected.access(constructor.id, null, null).asInstanceOf[T]
  }
}

object Class {
  def forName(name: String): Class[_] = {
    val found = if (name.startsWith("[")) fromDescriptor(name) else Members.named(name)
    if (found ne null) found else throw new ClassNotFoundException(name)
  }

  def forName(name: String, initialise: scala.Boolean, loader: ClassLoader): Class[_] = forName(name)

  /** Null if there is none. */
  private def fromDescriptor(text: String): Class[_] =
    if (text.startsWith("[")) {
      val element = fromDescriptor(text.substring(1))
      if (element eq null) null else Native.arrayClass(element)
    } else if (text.startsWith("L") && text.endsWith(";")) Members.named(text.substring(1, text.length() - 1))
    else if (text.length() != 1) null
    else text.charAt(0) match {
      case 'Z' => classOf[scala.Boolean]
      case 'B' => classOf[scala.Byte]
      case 'S' => classOf[scala.Short]
      case 'C' => classOf[Char]
      case 'I' => classOf[Int]
      case 'J' => classOf[scala.Long]
      case 'F' => classOf[scala.Float]
      case 'D' => classOf[scala.Double]
      case _ => null
    }

  private[lang] def typeNames(types: Array[Class[_]], separator: String): String = {
    val text = new StringBuilder
    var i = 0
    while ((types ne null) && i < types.length) {
      text.append(if (i == 0) "" else separator).append(if (types(i) eq null) "null" else types(i).getTypeName())
      i += 1
    }
    text.toString()
  }
}

/** A native program has one, which finds the classes that were linked. */
abstract class ClassLoader protected (parent: ClassLoader) {
  protected def this() = this(ClassLoader.getSystemClassLoader())
  final def getParent(): ClassLoader = parent
  def loadClass(name: String): Class[_] = Class.forName(name)
  def getResource(name: String): java.net.URL = Resources.locate(name)
  def getResourceAsStream(name: String): java.io.InputStream = Resources.open(name)
}

object ClassLoader {
  private object Linked extends ClassLoader(null)

  def getSystemClassLoader(): ClassLoader = Linked
  def getSystemResource(name: String): java.net.URL = Resources.locate(name)
  def getSystemResourceAsStream(name: String): java.io.InputStream = Resources.open(name)
}
