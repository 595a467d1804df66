package java.io

import java.io.Serial._
import java.lang.Math
import java.lang.reflect.{Array => Elementwise}
import java.util.{ArrayList, Arrays, Collections, Locale}

/** Reads no further into its source than the data that it is asked for. */
class ObjectInputStream(source: InputStream) extends InputStream with ObjectInput with DataDecoding {
  private[this] val ahead = new PushbackInputStream(source)
  private[this] val in = new DataInputStream(ahead)
  private[this] val handles = new ArrayList[AnyRef]()
  /** The bytes left of the block of primitive data. */
  private[this] var left = 0
  private[this] var resolves = false
  /** The object whose own `readObject` is running, and the class that declares it. */
  private[this] var current: AnyRef = null
  private[this] var currentClass: ObjectStreamClass = null

  in.readInt() match {
    case Header =>
    case other => throw new StreamCorruptedException("invalid stream header: " + hex(other, 8))
  }

  def read(): Int = if (hasData) { left -= 1; in.readUnsignedByte() } else -1
  override def read(bytes: Array[Byte]): Int = read(bytes, 0, bytes.length)

  override def read(bytes: Array[Byte], offset: Int, length: Int): Int =
    if (length == 0) 0
    else if (!hasData) -1
    else {
      val count = Math.min(length, left)
      in.readFully(bytes, offset, count)
      left -= count
      count
    }

  override def skip(count: Long): Long = super.skip(count)
  override def available(): Int = if (in.available() > 0 && hasData) Math.min(left, in.available()) else 0
  override def close(): Unit = source.close()
  private[io] def stepBack(byte: Int): Unit = { ahead.unread(byte); left += 1 }

  final def readObject(): AnyRef =
    if (hasData) throw new OptionalDataException(left, false)
    else if ((current ne null) && peek == EndOfData) throw new OptionalDataException(0, true)
    else take()

  def readUnshared(): AnyRef =
    if (!hasData && peek == Reference) throw new InvalidObjectException("cannot read back reference as unshared") else readObject()

  def defaultReadObject(): Unit =
    if (currentClass eq null) throw new NotActiveException("not in call to readObject") else takeFields(current, currentClass)

  protected def resolveClass(described: ObjectStreamClass): Class[_] = {
    val primitive = " boolean:Z byte:B char:C short:S int:I long:J float:F double:D "
    val at = primitive.indexOf(" " + described.getName() + ":")
    if (at >= 0) Class.forName("[" + primitive.charAt(primitive.indexOf(":", at) + 1)).getComponentType()
    else if (described.getName().equals("void")) java.lang.Void.TYPE
    else Class.forName(described.getName())
  }

  protected def resolveObject(value: AnyRef): AnyRef = value
  protected def enableResolveObject(enable: Boolean): Boolean = { val before = resolves; resolves = enable; before }

  private def hex(value: Int, digits: Int): String =
    java.lang.Long.toHexString(value & 0xffffffffL | 1L << 32).substring(9 - digits).toUpperCase(Locale.ROOT)

  private def corrupt(reason: String): Nothing = throw new StreamCorruptedException(reason)

  private def peek: Int = {
    val tag = in.read()
    if (tag >= 0) ahead.unread(tag)
    tag
  }

  /** Enters the next block if this one is used up. */
  private def hasData: Boolean = left > 0 || (peek match {
    case Block => in.read(); left = in.readUnsignedByte(); hasData
    case LongBlock => in.read(); left = length(in.readInt()); hasData
    case Reset => in.read(); handles.clear(); hasData
    case _ => false
  })

  private def length(count: Long): Int = if (count >= 0 && count <= Integer.MAX_VALUE) count.toInt else corrupt("illegal length: " + count)
  private def remember[A <: AnyRef](value: A): A = { handles.add(value); value }

  private def take(): AnyRef = in.readUnsignedByte() match {
    case Null => null
    case Reference =>
      val handle = in.readInt()
      if (handle >= FirstHandle && handle - FirstHandle < handles.size()) handles.get(handle - FirstHandle)
      else corrupt("invalid handle value: " + hex(handle, 8))
    case Text => resolved(handles.size(), remember(in.readUTF()))
    case LongText => resolved(handles.size(), remember(ModifiedUtf8.decode(takeBytes(length(in.readLong())))))
    case Description => takeDescription()
    case ClassObject => remember(takeClass().forClass())
    case Elements => takeElements(takeClass().forClass())
    case Constant => takeConstant(takeClass())
    case Instance => takeInstance(takeClass())
    case tag => corrupt("invalid type code: " + hex(tag, 2))
  }

  private def takeBytes(count: Int): Array[Byte] = {
    val bytes = in.readNBytes(count)
    if (bytes.length == count) bytes else throw new EOFException()
  }

  private def takeText(): String = take() match {
    case text: String => text
    case _ => corrupt("a string is missing")
  }

  private def takeClass(): ObjectStreamClass = take() match {
    case described: ObjectStreamClass if described.local ne null => described
    case _ => corrupt("a class description is missing")
  }

  private def takeDescription(): ObjectStreamClass = {
    val described = remember(new ObjectStreamClass(in.readUTF(), in.readLong(), in.readUnsignedByte()))
    Arrays.forRange(0, in.readUnsignedShort()) { _ =>
      val code = in.readUnsignedByte().toChar
      val name = in.readUTF()
      val descriptor = if (code == 'L' || code == '[') takeText() else String.valueOf(code)
      if ("ZBCSIJFDL[".indexOf(code.toInt) < 0 || !descriptor.startsWith(String.valueOf(code)))
        throw new InvalidClassException(described.getName(), "invalid descriptor for field " + name)
      described.fields.add(new ObjectStreamField(name, descriptor))
    }
    skipCustomData()
    if (peek == Null) in.read() else described.parent = takeClass()
    val own = ObjectStreamClass.lookupAny(resolveClass(described))
    checkCompatible(described, own)
    described.local = own.local
    described
  }

  /** Without a `@SerialVersionUID`, a class need only agree in the types of the fields that both have. */
  private def checkCompatible(stored: ObjectStreamClass, own: ObjectStreamClass): Unit = {
    def refuse(reason: String) = throw new InvalidClassException(own.getName(), reason)
    if (own.getSerialVersionUID() != 0 && own.getSerialVersionUID() != stored.getSerialVersionUID())
      refuse("local class incompatible: stream classdesc serialVersionUID = " + stored.getSerialVersionUID() +
        ", local class serialVersionUID = " + own.getSerialVersionUID())
    if (own.has(IsExternalizable) != stored.has(IsExternalizable)) refuse("Serializable incompatible with Externalizable")
    Collections.each(stored.fields) { field =>
      val local = own.getField(field.getName())
      if ((local ne null) && (field.isPrimitive() || local.isPrimitive()) && field.getTypeCode() != local.getTypeCode())
        refuse("incompatible types for field " + field.getName())
    }
  }

  private def skipCustomData(): Unit = {
    while (hasData || peek != EndOfData) if (left > 0) read() else take()
    in.read()
  }

  private def resolved(handle: Int, value: AnyRef): AnyRef = {
    val result = if (resolves) resolveObject(value) else value
    handles.set(handle, result)
    result
  }

  private def takeElements(of: Class[_]): AnyRef = {
    if (!of.isArray()) corrupt(of.getName() + " is not a class of arrays")
    val count = length(in.readInt())
    val code = of.getName().charAt(1)
    val handle = handles.size()
    val array = remember(if (code == 'B') takeBytes(count) else Elementwise.newInstance(of.getComponentType(), count))
    if (code != 'B') Arrays.forRange(0, count)(i => Elementwise.set(array, i, takeValue(code)))
    resolved(handle, array)
  }

  private def takeConstant[E <: Enum[E]](described: ObjectStreamClass): AnyRef = {
    val of = described.forClass().asInstanceOf[Class[E]]
    val handle = handles.size()
    handles.add(null)
    val name = takeText()
    resolved(handle, try { Enum.valueOf(of, name) } catch {
      case _: IllegalArgumentException => throw new InvalidObjectException("enum constant " + name + " does not exist in " + of)
    })
  }

  private def takeInstance(described: ObjectStreamClass): AnyRef = {
    val local = described.local
    if (!classOf[Serializable].isAssignableFrom(local.of))
      throw new InvalidClassException(local.of.getName(), "class invalid for deserialization")
    val maker = if (described.has(IsExternalizable) && !local.isModule) local.plainConstructor else local.blank
    if (maker eq null) throw new InvalidClassException(local.of.getName(), "no valid constructor")
    val handle = handles.size()
    val value = remember(local.use(maker, 0, null, null))
    value match {
      case external: Externalizable => custom(value, null)(external.readExternal(this)); skipCustomData()
      case _ => takeState(value, described, local.isModule)
    }
    resolved(handle, if (local.resolver eq null) value else local.use(local.resolver, 0, value, null))
  }

  /** The state of a class that is no longer an ancestor is dropped. */
  private def takeState(value: AnyRef, described: ObjectStreamClass, dropped: Boolean): Unit = if (described ne null) {
    takeState(value, described.parent, dropped)
    val local = described.local
    if (dropped || !local.of.isInstance(value)) takeFields(null, described)
    else if (local.reader eq null) takeFields(value, described)
    else custom(value, described)(local.use(local.reader, 0, value, this))
    if (described.has(WritesMore)) skipCustomData()
  }

  private def custom(value: AnyRef, described: ObjectStreamClass)(body: => Unit): Unit = {
    val outer = current
    val outerClass = currentClass
    current = value
    currentClass = described
    try { body } finally { current = outer; currentClass = outerClass }
  }

  private def takeFields(value: AnyRef, described: ObjectStreamClass): Unit = Collections.each(described.fields) { stored =>
    val content = takeValue(stored.getTypeCode())
    val field = described.local.fields.get(stored.getName())
    if ((value ne null) && (field ne null)) described.local.use(field, 1, value, content)
  }

  private def takeValue(code: Char): AnyRef = (code match {
    case 'Z' => in.readBoolean(): Any
    case 'B' => in.readByte(): Any
    case 'C' => in.readChar(): Any
    case 'S' => in.readShort(): Any
    case 'I' => in.readInt(): Any
    case 'J' => in.readLong(): Any
    case 'F' => in.readFloat(): Any
    case 'D' => in.readDouble(): Any
    case _ => take()
  }).asInstanceOf[AnyRef]
}
