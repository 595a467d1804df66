package java.io

import java.io.Serial._
import java.lang.reflect.{Array => Elementwise}
import java.util.{Arrays, Collections, IdentityHashMap}

/** Primitive data gathers in blocks, between which the objects go. */
class ObjectOutputStream(target: OutputStream) extends OutputStream with ObjectOutput with DataEncoding {
  private[this] val pending = new ByteArrayOutputStream()
  private[this] val out = new DataOutputStream(pending)
  private[this] val block = new ByteArrayOutputStream()
  private[this] val handles = new IdentityHashMap[AnyRef, Int]()
  private[this] val substitutes = new IdentityHashMap[AnyRef, AnyRef]()
  private[this] var handleCount = 0
  private[this] var replaces = false
  /** The object whose own `writeObject` is running, and the class that declares it. */
  private[this] var current: AnyRef = null
  private[this] var currentClass: ObjectStreamClass = null

  out.writeInt(Header)
  drain()

  def write(byte: Int): Unit = {
    if (block.size() == 1024) drain()
    block.write(byte)
  }

  override def write(bytes: Array[Byte]): Unit = write(bytes, 0, bytes.length)
  override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = super.write(bytes, offset, length)
  override def flush(): Unit = { drain(); target.flush() }
  override def close(): Unit = { flush(); target.close() }
  final def writeObject(value: AnyRef): Unit = { endBlock(); put(value, true); if (current eq null) drain() }
  def writeUnshared(value: AnyRef): Unit = { endBlock(); put(value, false); if (current eq null) drain() }

  def defaultWriteObject(): Unit =
    if (currentClass eq null) throw new NotActiveException("not in call to writeObject")
    else { endBlock(); putFields(current, currentClass) }

  def reset(): Unit = {
    if (current ne null) throw new IOException("stream active")
    endBlock()
    out.write(Reset)
    handles.clear()
    substitutes.clear()
    handleCount = 0
  }

  protected def replaceObject(value: AnyRef): AnyRef = value
  protected def enableReplaceObject(enable: Boolean): Boolean = { val before = replaces; replaces = enable; before }

  protected def drain(): Unit = {
    endBlock()
    pending.writeTo(target)
    pending.reset()
  }

  private def endBlock(): Unit = if (block.size() > 0) {
    if (block.size() < 256) { out.write(Block); out.write(block.size()) } else { out.write(LongBlock); out.writeInt(block.size()) }
    block.writeTo(out)
    block.reset()
  }

  private def remember(value: AnyRef, shared: Boolean): Unit = {
    if (shared) handles.put(value, FirstHandle + handleCount)
    handleCount += 1
  }

  /** Writes null, or refers to an object that has been written; false for any other. */
  private def putKnown(value: AnyRef, shared: Boolean): Boolean =
    if (value eq null) { out.write(Null); true }
    else shared && handles.containsKey(value) && { out.write(Reference); out.writeInt(handles.get(value)); true }

  private def substitute(original: AnyRef): AnyRef = {
    val local = ObjectStreamClass.lookupAny(original.getClass()).local
    val value = if (local.replacer eq null) original else local.use(local.replacer, 0, original, null)
    if ((value ne null) && (value.getClass() ne original.getClass())) substitute(value) else if (replaces) replaceObject(value) else value
  }

  private def put(original: AnyRef, shared: Boolean): Unit = if (!putKnown(original, shared)) {
    val value = if (substitutes.containsKey(original)) substitutes.get(original) else substitute(original)
    if (value ne original) substitutes.put(original, value)
    if (!putKnown(value, shared)) value match {
      case text: String => putText(text, shared)
      case described: ObjectStreamClass => putClass(described)
      case of: Class[_] => start(ClassObject, of, value, shared)
      case constant: Enum[_] => start(Constant, constant.getDeclaringClass(), value, shared); putText(constant.name(), false)
      case _ if value.getClass().isArray() => start(Elements, value.getClass(), value, shared); putElements(value)
      case _: scalade.jvm.Linked => throw new NotSerializableException(value.getClass().getName() + ", whose state is in the JVM")
      case external: Externalizable => start(Instance, value.getClass(), value, shared); custom(value, null)(external.writeExternal(this))
      case _: Serializable => putState(value, start(Instance, value.getClass(), value, shared))
      case _ => throw new NotSerializableException(value.getClass().getName())
    }
    if (pending.size() > 8192) drain()
  }

  private def start(tag: Int, of: Class[_], value: AnyRef, shared: Boolean): ObjectStreamClass = {
    val described = ObjectStreamClass.lookupAny(of)
    out.write(tag)
    putClass(described)
    remember(value, shared)
    described
  }

  private def putText(text: String, shared: Boolean): Unit = {
    val bytes = ModifiedUtf8.encode(text)
    if (bytes.length <= 0xffff) { out.write(Text); out.writeShort(bytes.length) } else { out.write(LongText); out.writeLong(bytes.length) }
    out.write(bytes)
    remember(text, shared)
  }

  private def putClass(described: ObjectStreamClass): Unit = if (!putKnown(described, true)) {
    out.write(Description)
    remember(described, true)
    out.writeUTF(described.getName())
    out.writeLong(described.getSerialVersionUID())
    out.write(described.flags)
    out.writeShort(described.fields.size())
    Collections.each(described.fields) { field =>
      out.write(field.getTypeCode().toInt)
      out.writeUTF(field.getName())
      if (!field.isPrimitive() && !putKnown(field.descriptor.intern(), true)) putText(field.descriptor.intern(), true)
    }
    out.write(EndOfData)
    putClass(described.parent)
  }

  private def putElements(array: AnyRef): Unit = {
    val code = array.getClass().getName().charAt(1)
    out.writeInt(Elementwise.getLength(array))
    if (code == 'B') out.write(array.asInstanceOf[Array[Byte]])
    else Arrays.forRange(0, Elementwise.getLength(array))(i => putValue(code, Elementwise.get(array, i)))
  }

  private def putState(value: AnyRef, described: ObjectStreamClass): Unit = if (described ne null) {
    putState(value, described.parent)
    val local = described.local
    if (local.writer eq null) putFields(value, described) else custom(value, described)(local.use(local.writer, 0, value, this))
  }

  private def custom(value: AnyRef, described: ObjectStreamClass)(body: => Unit): Unit = {
    val outer = current
    val outerClass = currentClass
    current = value
    currentClass = described
    try { body } finally { current = outer; currentClass = outerClass }
    endBlock()
    out.write(EndOfData)
  }

  private def putFields(value: AnyRef, described: ObjectStreamClass): Unit = Collections.each(described.fields) { field =>
    putValue(field.getTypeCode(), described.local.use(described.local.fields.get(field.getName()), 0, value, null))
  }

  private def putValue(code: Char, value: Any): Unit = code match {
    case 'Z' => out.writeBoolean(value.asInstanceOf[Boolean])
    case 'B' => out.writeByte(value.asInstanceOf[Byte])
    case 'C' => out.writeChar(value.asInstanceOf[Char])
    case 'S' => out.writeShort(value.asInstanceOf[Short])
    case 'I' => out.writeInt(value.asInstanceOf[Int])
    case 'J' => out.writeLong(value.asInstanceOf[Long])
    case 'F' => out.writeFloat(value.asInstanceOf[Float])
    case 'D' => out.writeDouble(value.asInstanceOf[Double])
    case _ => put(value.asInstanceOf[AnyRef], true)
  }
}
