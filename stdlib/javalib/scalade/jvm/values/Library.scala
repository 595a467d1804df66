package scalade.jvm
package values

import java.io.File
import java.math.{BigDecimal, BigInteger, MathContext}
import java.net.{URI, URL}
import java.nio.{ByteBuffer, ByteOrder}
import java.nio.charset.Charset
import java.util.{BitSet, Calendar, Date, GregorianCalendar, Locale, Optional, OptionalDouble, OptionalInt, OptionalLong, TimeZone, UUID}
import java.util.concurrent.atomic.{AtomicBoolean, AtomicInteger, AtomicLong, AtomicReference}
import java.util.regex.Pattern
import scalade.runtime.Words

private[jvm] object BigIntegerValue extends TextValue("c java/math/BigInteger <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new BigInteger(text)
}

private[jvm] object BigDecimalValue extends TextValue("c java/math/BigDecimal <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new BigDecimal(text)
}

private[jvm] object MathContextValue extends TextValue("c java/math/MathContext <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new MathContext(text)
}

private[jvm] object FileValue extends TextValue("c java/io/File <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new File(text)
}

private[jvm] object PathValue extends Value {
  override def implementation: String = "sun.nio.fs.UnixPath"

  def toJava(native: AnyRef, java: Crossing): Long =
    java.call("v java/io/File toPath ()Ljava/nio/file/Path;", FileValue.toJava(native, java))

  def fromJava(ref: Long, java: Crossing): AnyRef = new File(Value.text(ref, java)).toPath()
}

private[jvm] object URIValue extends TextValue("c java/net/URI <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new URI(text)
}

private[jvm] object URLValue extends TextValue("c java/net/URL <init> (Ljava/lang/String;)V") {
  protected def parse(text: String): AnyRef = new URL(text)
}

private[jvm] object UUIDValue extends TextValue("s java/util/UUID fromString (Ljava/lang/String;)Ljava/util/UUID;") {
  protected def parse(text: String): AnyRef = UUID.fromString(text)
}

private[jvm] object CharsetValue extends TextValue("s java/nio/charset/Charset forName (Ljava/lang/String;)Ljava/nio/charset/Charset;") {
  override def takes(name: String, isExact: Boolean): Boolean =
    name.startsWith("sun.nio.cs.") && " UTF_8 UTF_16 UTF_16BE UTF_16LE ISO_8859_1 US_ASCII MS1252 ".contains(" " + name.substring(11) + " ")

  protected def parse(text: String): AnyRef = Charset.forName(text)
}

private[jvm] object LocaleValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val locale = native.asInstanceOf[Locale]
    val constructor = "c java/util/Locale <init> (Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V"
    java.call(constructor, 0L, java.toJava(locale.getLanguage()), java.toJava(locale.getCountry()), java.toJava(locale.getVariant()))
  }

  def fromJava(ref: Long, java: Crossing): AnyRef = {
    def part(name: String) = java.string(java.call("v java/util/Locale get" + name + " ()Ljava/lang/String;", ref))
    new Locale(part("Language"), part("Country"), part("Variant"))
  }
}

private[jvm] object PatternValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val flags = native.asInstanceOf[Pattern].flags().toLong
    java.call("s java/util/regex/Pattern compile (Ljava/lang/String;I)Ljava/util/regex/Pattern;", 0L, java.toJava(native.toString()), flags)
  }

  def fromJava(ref: Long, java: Crossing): AnyRef = Pattern.compile(Value.text(ref, java), java.call("v java/util/regex/Pattern flags ()I", ref).toInt)
}

private[jvm] object OptionalValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long =
    java.call("s java/util/Optional ofNullable (Ljava/lang/Object;)Ljava/util/Optional;", 0L, java.toJava(native.asInstanceOf[Optional[AnyRef]].orElse(null)))

  def fromJava(ref: Long, java: Crossing): AnyRef =
    Optional.ofNullable(java.fromJava(java.call("v java/util/Optional orElse (Ljava/lang/Object;)Ljava/lang/Object;", ref, 0L)))
}

private[jvm] abstract class OptionalNumberValue(kind: String, letter: String) extends Value {
  private[this] val name = "java/util/Optional" + kind

  protected def word(native: AnyRef): Option[Long]
  protected def make(word: Option[Long]): AnyRef

  def toJava(native: AnyRef, java: Crossing): Long = word(native) match {
    case Some(bits) => java.call("s " + name + " of (" + letter + ")L" + name + ";", 0L, bits)
    case None => java.call("s " + name + " empty ()L" + name + ";", 0L)
  }

  def fromJava(ref: Long, java: Crossing): AnyRef = {
    val isPresent = Words.toBool(java.call("v " + name + " isPresent ()Z", ref))
    make(if (isPresent) Some(java.call("v " + name + " getAs" + kind + " ()" + letter, ref)) else None)
  }
}

private[jvm] object OptionalIntValue extends OptionalNumberValue("Int", "I") {
  protected def word(native: AnyRef): Option[Long] = {
    val optional = native.asInstanceOf[OptionalInt]
    if (optional.isPresent()) Some(Words.of(optional.getAsInt())) else None
  }

  protected def make(word: Option[Long]): AnyRef = if (word.isEmpty) OptionalInt.empty() else OptionalInt.of(Words.toInt(word.get))
}

private[jvm] object OptionalLongValue extends OptionalNumberValue("Long", "J") {
  protected def word(native: AnyRef): Option[Long] = {
    val optional = native.asInstanceOf[OptionalLong]
    if (optional.isPresent()) Some(Words.of(optional.getAsLong())) else None
  }

  protected def make(word: Option[Long]): AnyRef = if (word.isEmpty) OptionalLong.empty() else OptionalLong.of(Words.toLong(word.get))
}

private[jvm] object OptionalDoubleValue extends OptionalNumberValue("Double", "D") {
  protected def word(native: AnyRef): Option[Long] = {
    val optional = native.asInstanceOf[OptionalDouble]
    if (optional.isPresent()) Some(Words.of(optional.getAsDouble())) else None
  }

  protected def make(word: Option[Long]): AnyRef = if (word.isEmpty) OptionalDouble.empty() else OptionalDouble.of(Words.toDouble(word.get))
}

private[jvm] object TimeZoneValue extends Value {
  override def implementation: String = "sun.util.calendar.ZoneInfo"

  def toJava(native: AnyRef, java: Crossing): Long =
    java.call("s java/util/TimeZone getTimeZone (Ljava/lang/String;)Ljava/util/TimeZone;", 0L, java.toJava(native.asInstanceOf[TimeZone].getID()))

  def fromJava(ref: Long, java: Crossing): AnyRef = TimeZone.getTimeZone(java.string(java.call("v java/util/TimeZone getID ()Ljava/lang/String;", ref)))
}

/** A mutable value whose whole state one word holds. */
private[jvm] abstract class CellValue(name: String, getter: String, setter: String, descriptor: String) extends MutableValue {
  protected def read(native: AnyRef, java: Crossing): Long
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit

  def toJava(native: AnyRef, java: Crossing): Long = java.call("c " + name + " <init> ()V", 0L)
  override def updateJava(copy: Copy, java: Crossing): Unit = java.call("v " + name + " " + setter + " (" + descriptor + ")V", copy.ref, read(copy.native, java))
  override def updateNative(copy: Copy, java: Crossing): Unit = write(copy.native, java.call("v " + name + " " + getter + " ()" + descriptor, copy.ref), java)
}

private[jvm] object DateValue extends CellValue("java/util/Date", "getTime", "setTime", "J") {
  def fromJava(ref: Long, java: Crossing): AnyRef = new Date(0L)
  protected def read(native: AnyRef, java: Crossing): Long = native.asInstanceOf[Date].getTime()
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[Date].setTime(word)
}

private[jvm] object GregorianCalendarValue extends CellValue("java/util/GregorianCalendar", "getTimeInMillis", "setTimeInMillis", "J") {
  override def toJava(native: AnyRef, java: Crossing): Long =
    java.call("c java/util/GregorianCalendar <init> (Ljava/util/TimeZone;)V", 0L, java.toJava(native.asInstanceOf[Calendar].getTimeZone()))

  def fromJava(ref: Long, java: Crossing): AnyRef =
    new GregorianCalendar(java.fromJava(java.call("v java/util/Calendar getTimeZone ()Ljava/util/TimeZone;", ref)).asInstanceOf[TimeZone])

  protected def read(native: AnyRef, java: Crossing): Long = native.asInstanceOf[Calendar].getTimeInMillis()
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[Calendar].setTimeInMillis(word)
}

/** The methods of the atomic classes are final, so no mirror can stand for them. The JVM's own get proxies. */
private[jvm] abstract class AtomicValue(name: String, descriptor: String) extends CellValue("java/util/concurrent/atomic/" + name, "get", "set", descriptor) {
  override def takes(name: String, isExact: Boolean): Boolean = false
  def fromJava(ref: Long, java: Crossing): AnyRef = throw new InternalError("the JVM's atomic objects get proxies")
}

private[jvm] object AtomicBooleanValue extends AtomicValue("AtomicBoolean", "Z") {
  protected def read(native: AnyRef, java: Crossing): Long = Words.of(native.asInstanceOf[AtomicBoolean].get())
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[AtomicBoolean].set(Words.toBool(word))
}

private[jvm] object AtomicIntegerValue extends AtomicValue("AtomicInteger", "I") {
  protected def read(native: AnyRef, java: Crossing): Long = Words.of(native.asInstanceOf[AtomicInteger].get())
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[AtomicInteger].set(Words.toInt(word))
}

private[jvm] object AtomicLongValue extends AtomicValue("AtomicLong", "J") {
  protected def read(native: AnyRef, java: Crossing): Long = Words.of(native.asInstanceOf[AtomicLong].get())
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[AtomicLong].set(Words.toLong(word))
}

private[jvm] object AtomicReferenceValue extends AtomicValue("AtomicReference", "Ljava/lang/Object;") {
  protected def read(native: AnyRef, java: Crossing): Long = java.toJava(native.asInstanceOf[AtomicReference[AnyRef]].get())
  protected def write(native: AnyRef, word: Long, java: Crossing): Unit = native.asInstanceOf[AtomicReference[AnyRef]].set(java.fromJava(word))
}

private[jvm] object BitSetValue extends MutableValue {
  def toJava(native: AnyRef, java: Crossing): Long = java.call("c java/util/BitSet <init> ()V", 0L)
  def fromJava(ref: Long, java: Crossing): AnyRef = new BitSet

  override def updateJava(copy: Copy, java: Crossing): Unit = {
    val bits = java.call("s java/util/BitSet valueOf ([J)Ljava/util/BitSet;", 0L, java.toJava(copy.native.asInstanceOf[BitSet].toLongArray()))
    java.call("v java/util/BitSet clear ()V", copy.ref)
    java.call("v java/util/BitSet or (Ljava/util/BitSet;)V", copy.ref, bits)
  }

  override def updateNative(copy: Copy, java: Crossing): Unit = {
    val words = java.fromJava(java.call("v java/util/BitSet toLongArray ()[J", copy.ref)).asInstanceOf[Array[Long]]
    copy.native.asInstanceOf[BitSet].clear()
    copy.native.asInstanceOf[BitSet].or(BitSet.valueOf(words))
  }
}

/** The bytes, position, limit and order cross, but not the mark. Direct and read-only buffers of the JVM get proxies. */
private[jvm] object ByteBufferValue extends MutableValue {
  private final val Owner = "v java/nio/ByteBuffer "

  override def implementation: String = "java.nio.HeapByteBuffer"

  def toJava(native: AnyRef, java: Crossing): Long =
    java.call("s java/nio/ByteBuffer allocate (I)Ljava/nio/ByteBuffer;", 0L, native.asInstanceOf[ByteBuffer].capacity().toLong)

  def fromJava(ref: Long, java: Crossing): AnyRef = ByteBuffer.allocate(java.call(Owner + "capacity ()I", ref).toInt)

  override def updateJava(copy: Copy, java: Crossing): Unit = {
    val buffer = copy.native.asInstanceOf[ByteBuffer]
    val bytes = new Array[Byte](buffer.capacity())
    buffer.duplicate().clear().get(bytes)
    java.call(Owner + "clear ()Ljava/nio/ByteBuffer;", copy.ref)
    java.call(Owner + "put ([B)Ljava/nio/ByteBuffer;", copy.ref, java.toJava(bytes))
    java.call(Owner + "position (I)Ljava/nio/ByteBuffer;", copy.ref, buffer.position().toLong)
    java.call(Owner + "limit (I)Ljava/nio/ByteBuffer;", copy.ref, buffer.limit().toLong)
    java.call(Owner + "order (Ljava/nio/ByteOrder;)Ljava/nio/ByteBuffer;", copy.ref, java.toJava(buffer.order()))
  }

  override def updateNative(copy: Copy, java: Crossing): Unit = {
    val buffer = copy.native.asInstanceOf[ByteBuffer]
    val all = java.fromJava(java.call(Owner + "array ()[B", copy.ref)).asInstanceOf[Array[Byte]]
    if (!buffer.isReadOnly()) buffer.clear().put(all, java.call(Owner + "arrayOffset ()I", copy.ref).toInt, buffer.capacity())
    buffer.limit(java.call(Owner + "limit ()I", copy.ref).toInt).position(java.call(Owner + "position ()I", copy.ref).toInt)
    buffer.order(java.fromJava(java.call(Owner + "order ()Ljava/nio/ByteOrder;", copy.ref)).asInstanceOf[ByteOrder])
  }
}

private[jvm] object ByteOrderValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = java.call("G java/nio/ByteOrder " + native + " Ljava/nio/ByteOrder;", 0L)
  def fromJava(ref: Long, java: Crossing): AnyRef = if (Value.text(ref, java).equals("BIG_ENDIAN")) ByteOrder.BIG_ENDIAN else ByteOrder.LITTLE_ENDIAN
}
