package scalade.jvm
package values

import java.lang.{StringBuilder, StringBuffer}
import java.lang.reflect.{Constructor, Field, Method}
import scalade.runtime.Words

private[jvm] object StringValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = java.toJava(native)
  def fromJava(ref: Long, java: Crossing): AnyRef = java.string(ref)
}

private[jvm] object ClassValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = JavaClasses.toJava(native.asInstanceOf[Class[_]], java)
  def fromJava(ref: Long, java: Crossing): AnyRef = JavaClasses.of(ref, java).native
}

private[jvm] object BooleanValue extends BoxValue("Boolean", "Z") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Boolean])
  protected def box(word: Long): Any = Words.toBool(word)
}

private[jvm] object ByteValue extends BoxValue("Byte", "B") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Byte])
  protected def box(word: Long): Any = Words.toByte(word)
}

private[jvm] object ShortValue extends BoxValue("Short", "S") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Short])
  protected def box(word: Long): Any = Words.toShort(word)
}

private[jvm] object CharacterValue extends BoxValue("Character", "C") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Char])
  protected def box(word: Long): Any = Words.toChar(word)
}

private[jvm] object IntegerValue extends BoxValue("Integer", "I") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Int])
  protected def box(word: Long): Any = Words.toInt(word)
}

private[jvm] object LongValue extends BoxValue("Long", "J") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Long])
  protected def box(word: Long): Any = Words.toLong(word)
}

private[jvm] object FloatValue extends BoxValue("Float", "F") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Float])
  protected def box(word: Long): Any = Words.toFloat(word)
}

private[jvm] object DoubleValue extends BoxValue("Double", "D") {
  protected def word(native: AnyRef): Long = Words.of(native.asInstanceOf[Double])
  protected def box(word: Long): Any = Words.toDouble(word)
}

/** The native class loader stands for that of the JVM's class path. */
private[jvm] object ClassLoaderValue extends Value {
  override def takes(name: String, isExact: Boolean): Boolean = name.equals("jdk.internal.loader.ClassLoaders$AppClassLoader")
  def toJava(native: AnyRef, java: Crossing): Long = Jvm.systemLoader(java)
  def fromJava(ref: Long, java: Crossing): AnyRef = ClassLoader.getSystemClassLoader()
}

/** Java gets its own view of the current thread, and for any other a new thread that does the same work.
 *  Its other threads get proxies.
 */
private[jvm] object ThreadValue extends Value {
  override def takes(name: String, isExact: Boolean): Boolean = isExact

  def fromJava(ref: Long, java: Crossing): AnyRef =
    if (Jni.isSame(java.env, ref, Jvm.currentThread(java))) Thread.currentThread()
    else Links.counterpart(ref, java.classOf(ref), java)

  def toJava(native: AnyRef, java: Crossing): Long = {
    val thread = native.asInstanceOf[Thread]
    if (thread eq Thread.currentThread()) return Jvm.currentThread(java)
    val work = new Runnable { def run(): Unit = thread.run() }
    val ref = java.call("c java/lang/Thread <init> (Ljava/lang/Runnable;Ljava/lang/String;)V", 0L, java.toJava(work), java.toJava(thread.getName()))
    java.call("v java/lang/Thread setDaemon (Z)V", ref, Words.of(thread.isDaemon()))
    ref
  }
}

private[jvm] abstract class BuilderValue(name: String) extends MutableValue {
  def toJava(native: AnyRef, java: Crossing): Long = java.call("c java/lang/" + name + " <init> ()V", 0L)

  override def updateJava(copy: Copy, java: Crossing): Unit = {
    java.call("v java/lang/" + name + " setLength (I)V", copy.ref, 0L)
    java.call("v java/lang/" + name + " append (Ljava/lang/String;)Ljava/lang/" + name + ";", copy.ref, java.toJava(copy.native.toString()))
  }
}

private[jvm] object StringBuilderValue extends BuilderValue("StringBuilder") {
  def fromJava(ref: Long, java: Crossing): AnyRef = new StringBuilder

  override def updateNative(copy: Copy, java: Crossing): Unit = {
    copy.native.asInstanceOf[StringBuilder].setLength(0)
    copy.native.asInstanceOf[StringBuilder].append(Value.text(copy.ref, java))
  }
}

private[jvm] object StringBufferValue extends BuilderValue("StringBuffer") {
  def fromJava(ref: Long, java: Crossing): AnyRef = new StringBuffer

  override def updateNative(copy: Copy, java: Crossing): Unit = {
    copy.native.asInstanceOf[StringBuffer].setLength(0)
    copy.native.asInstanceOf[StringBuffer].append(Value.text(copy.ref, java))
  }
}

private[jvm] object StackTraceElementValue extends Value {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val frame = native.asInstanceOf[StackTraceElement]
    val words = Array(java.toJava(frame.getClassName()), java.toJava(frame.getMethodName()), java.toJava(frame.getFileName()), frame.getLineNumber().toLong)
    val constructor = Member.named("c java/lang/StackTraceElement <init> (Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;I)V")
    java.checked(constructor.invoke(java.env, 0L, null, words))
  }

  def fromJava(ref: Long, java: Crossing): AnyRef = new StackTraceElement(
    java.string(java.call("v java/lang/StackTraceElement getClassName ()Ljava/lang/String;", ref)),
    java.string(java.call("v java/lang/StackTraceElement getMethodName ()Ljava/lang/String;", ref)),
    java.string(java.call("v java/lang/StackTraceElement getFileName ()Ljava/lang/String;", ref)),
    java.call("v java/lang/StackTraceElement getLineNumber ()I", ref).toInt)
}

/** Java gets the same member of the class's mirror. Its own get proxies. */
private[jvm] abstract class MemberValue extends Value {
  override def takes(name: String, isExact: Boolean): Boolean = false
  def fromJava(ref: Long, java: Crossing): AnyRef = throw new InternalError("the JVM's members get proxies")
}

private[jvm] object MethodValue extends MemberValue {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val method = native.asInstanceOf[Method]
    java.call("v java/lang/Class getDeclaredMethod (Ljava/lang/String;[Ljava/lang/Class;)Ljava/lang/reflect/Method;",
      java.toJava(method.getDeclaringClass()), java.toJava(method.getName()), java.toJava(method.getParameterTypes()))
  }
}

private[jvm] object ConstructorValue extends MemberValue {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val constructor = native.asInstanceOf[Constructor[_]]
    java.call("v java/lang/Class getDeclaredConstructor ([Ljava/lang/Class;)Ljava/lang/reflect/Constructor;",
      java.toJava(constructor.getDeclaringClass()), java.toJava(constructor.getParameterTypes()))
  }
}

private[jvm] object FieldValue extends MemberValue {
  def toJava(native: AnyRef, java: Crossing): Long = {
    val field = native.asInstanceOf[Field]
    java.call("v java/lang/Class getDeclaredField (Ljava/lang/String;)Ljava/lang/reflect/Field;",
      java.toJava(field.getDeclaringClass()), java.toJava(field.getName()))
  }
}
