package java.io

import java.lang.reflect.Modifier
import java.util.{ArrayList, Collections, HashMap}
import scalade.runtime.{MemberFacts, Members, Reflected}

trait Externalizable extends Serializable {
  def writeExternal(out: ObjectOutput): Unit
  def readExternal(in: ObjectInput): Unit
}

trait ObjectInput extends DataInput with AutoCloseable {
  def readObject(): AnyRef
  def read(): Int
  def read(bytes: Array[Byte]): Int
  def read(bytes: Array[Byte], offset: Int, length: Int): Int
  def skip(count: Long): Long
  def available(): Int
}

trait ObjectOutput extends DataOutput with AutoCloseable {
  def writeObject(value: AnyRef): Unit
  def flush(): Unit
}

/** The grammar of the Java Object Serialization Specification, chapter 6. */
private object Serial {
  final val Header = 0xaced0005
  final val FirstHandle = 0x7e0000

  // Tags
  final val Null = 0x70
  final val Reference = 0x71
  final val Description = 0x72
  final val Instance = 0x73
  final val Text = 0x74
  final val Elements = 0x75
  final val ClassObject = 0x76
  final val Block = 0x77
  final val EndOfData = 0x78
  final val Reset = 0x79
  final val LongBlock = 0x7a
  final val LongText = 0x7c
  final val Constant = 0x7e

  // The flags of a class
  final val WritesMore = 1
  final val IsSerializable = 2
  final val IsExternalizable = 4
  final val UsesBlocks = 8
  final val IsEnum = 16
}

/** @param descriptor the type, as in a class file */
final class ObjectStreamField private[io] (name: String, private[io] val descriptor: String) extends Comparable[AnyRef] {
  def getName(): String = name
  def getTypeCode(): Char = descriptor.charAt(0)
  def getTypeString(): String = if (isPrimitive()) null else descriptor
  def isPrimitive(): Boolean = descriptor.length() == 1
  override def toString(): String = descriptor + " " + name

  def compareTo(other: AnyRef): Int = {
    val that = other.asInstanceOf[ObjectStreamField]
    if (isPrimitive() == that.isPrimitive()) name.compareTo(that.getName()) else if (isPrimitive()) -1 else 1
  }
}

/** A class as a stream describes it. */
final class ObjectStreamClass private[io] (name: String, version: Long, private[io] val flags: Int) extends Serializable {
  private[io] val fields: ArrayList[ObjectStreamField] = new ArrayList[ObjectStreamField]()
  private[io] var parent: ObjectStreamClass = null
  /** Null if the program has no such class. */
  private[io] var local: LocalClass = null

  def getName(): String = name
  def getSerialVersionUID(): Long = version
  def forClass(): Class[_] = if (local eq null) null else local.of
  def getFields(): Array[ObjectStreamField] = fields.toArray(new Array[ObjectStreamField](0))
  override def toString(): String = name + ": static final long serialVersionUID = " + version + "L;"

  private[io] def has(flag: Int): Boolean = (flags & flag) != 0

  def getField(wanted: String): ObjectStreamField = {
    var found: ObjectStreamField = null
    Collections.each(fields)(field => if (field.getName().equals(wanted)) found = field)
    found
  }
}

object ObjectStreamClass {
  private[this] val known = new HashMap[Class[_], ObjectStreamClass]()

  def lookup(of: Class[_]): ObjectStreamClass = if (classOf[Serializable].isAssignableFrom(of)) lookupAny(of) else null

  def lookupAny(of: Class[_]): ObjectStreamClass = synchronized {
    if (!known.containsKey(of)) known.put(of, describe(of))
    known.get(of)
  }

  private def describe(of: Class[_]): ObjectStreamClass = {
    def is(ancestor: Class[_]) = ancestor.isAssignableFrom(of)
    val local = new LocalClass(of)
    val flags =
      if (is(classOf[Enum[_]])) Serial.IsSerializable | Serial.IsEnum
      else if (is(classOf[Externalizable])) Serial.IsExternalizable | Serial.UsesBlocks
      else if (!is(classOf[Serializable])) 0
      else Serial.IsSerializable | (if (local.writer ne null) Serial.WritesMore else 0)
    val version = Members.special(of, Members.SerialVersionKind)
    val described = new ObjectStreamClass(of.getName(), if (version eq null) 0L else java.lang.Long.parseLong(version.name), flags)
    described.local = local
    if (of.getSuperclass() ne null) described.parent = lookup(of.getSuperclass())
    if ((flags & ~Serial.WritesMore) == Serial.IsSerializable && (of ne classOf[String])) {
      Collections.each(local.fields.values())(field => described.fields.add(new ObjectStreamField(field.name, field.result.descriptorString())))
      described.fields.sort(null)
    }
    described
  }
}

/** The members by which the objects of a class are taken apart and put together. Each may be null. */
private[io] final class LocalClass(val of: Class[_]) {
  val writer: MemberFacts = ownMethod("writeObject", classOf[ObjectOutputStream])
  val reader: MemberFacts = ownMethod("readObject", classOf[ObjectInputStream])
  val replacer: MemberFacts = inherited("writeReplace")
  val resolver: MemberFacts = inherited("readResolve")
  val blank: MemberFacts = Members.special(of, Members.BlankKind)
  val fields: HashMap[String, MemberFacts] = new HashMap[String, MemberFacts]()

  Collections.each(Members.visible(of, true, Members.FieldKind)) { field =>
    if ((field.modifiers & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) fields.put(field.name, field)
  }

  /** An `object` exists once, and keeps the state that it has. */
  def isModule: Boolean = (blank ne null) && Modifier.isStatic(blank.modifiers)

  def plainConstructor: MemberFacts = Members.find(of, false, Members.ConstructorKind, "<init>", null)

  /** Calls a method, reads a field or, with `step` 1, writes it. */
  def use(member: MemberFacts, step: Int, receiver: AnyRef, argument: AnyRef): AnyRef = {
    val arguments = new Array[AnyRef](1)
    arguments(0) = argument
    Reflected.access(member.id + step, receiver, arguments)
  }

  private def ownMethod(name: String, parameter: Class[_]): MemberFacts = {
    val parameters = new Array[Class[_]](1)
    parameters(0) = parameter
    val found = Members.find(of, true, Members.MethodKind, name, parameters)
    if ((found eq null) || found.isPublic) null else found
  }

  private def inherited(name: String): MemberFacts = {
    val found = Members.find(of, true, Members.MethodKind, name, null)
    if (found ne null) found else Members.find(of, false, Members.MethodKind, name, null)
  }
}

class InvalidClassException(val classname: String, reason: String) extends ObjectStreamException(reason) {
  def this(reason: String) = this(null, reason)
  override def getMessage(): String = if (classname eq null) reason else classname + "; " + reason
}

class InvalidObjectException(message: String) extends ObjectStreamException(message)

class NotActiveException(message: String) extends ObjectStreamException(message) {
  def this() = this(null)
}

class StreamCorruptedException(message: String) extends ObjectStreamException(message) {
  def this() = this(null)
}

class OptionalDataException private[io] (val length: Int, val eof: Boolean) extends ObjectStreamException
