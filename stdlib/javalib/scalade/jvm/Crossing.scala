package scalade.jvm

import java.util.IdentityHashMap
import scalade.runtime.Native

/** Work with local references, which end with it. */
private[jvm] abstract class Errand {
  def run(java: Crossing): AnyRef
}

/** A mutable value of which each side has a copy during a call. */
private[jvm] final class Copy(val value: Value, val native: AnyRef, val ref: Long, val next: Copy) {
  /** For an array of references, the elements that each side had when they were last the same. */
  var refs: Array[Long] = _
  var elements: Array[AnyRef] = _
}

/** Converts the values of one call in either direction. Its references are valid until that call ends. */
private[jvm] final class Crossing(val env: Long) {
  private[this] var copies: Copy = _
  private[this] var copyCount = 0
  /** The copies by their native objects, once they are many. */
  private[this] var copyIndex: IdentityHashMap[AnyRef, Copy] = _
  /** The objects whose fields were stored in their mirrors. */
  private[this] var stored: IdentityHashMap[AnyRef, AnyRef] = _

  /** Whether the copies that `fromJava` makes are noted, for `updateJava`. */
  var tracksImports: Boolean = _

  // Calls by name, with references and the bits of primitives as arguments and results

  def call(member: String, receiver: Long): Long = call(member, receiver, 0L, 0L, 0L)
  def call(member: String, receiver: Long, a: Long): Long = call(member, receiver, a, 0L, 0L)
  def call(member: String, receiver: Long, a: Long, b: Long): Long = call(member, receiver, a, b, 0L)

  @noinline def call(member: String, receiver: Long, a: Long, b: Long, c: Long): Long =
    checked(Member.named(member).invoke(env, receiver, null, Array(a, b, c)))

  /** Throws the JVM's pending exception, if there is one. */
  def checked(result: Long): Long = if (Jni.hasException(env)) throw exception(Jni.takeException(env)) else result

  /** The same after a function that gives null only when it fails. */
  def made(ref: Long): Long = if (ref != 0) ref else checked(ref)

  @noinline def exception(ref: Long): Throwable = fromJava(ref).asInstanceOf[Throwable]

  def string(ref: Long): String = if (ref == 0) null else Jni.string(env, ref)
  def classOf(ref: Long): JavaClass = JavaClasses.of(Jni.classOfObject(env, ref), this)

  // From native objects

  @noinline def toJava(native: AnyRef): Long =
    if (native eq null) 0L
    else if (native.isInstanceOf[Linked]) Jni.newLocal(env, native.asInstanceOf[Linked].scalade$link.ref)
    else if (native.isInstanceOf[String]) made(Jni.newString(env, native.asInstanceOf[String]))
    else if (native.getClass().isArray()) copyToJava(native, new ArrayValue(null))
    else {
      val known = Registry.of(native.getClass())
      if (known.value ne null) copyToJava(native, known.value) else mirror(native, known)
    }

  /** For a place of the class `expected`, or of any class if that is 0. JNI itself checks no types. */
  def toJava(native: AnyRef, expected: Long): Long = {
    val ref = toJava(native)
    if (expected != 0 && !Jni.isInstance(env, ref, expected)) refuse(native, expected)
    ref
  }

  @noinline private def refuse(native: AnyRef, expected: Long): Unit =
    throw new UnsupportedOperationException("a native " + native.getClass().getName() + " cannot be passed to Java as a " +
      JavaClasses.of(expected, this).name + ": make the object in Java code, or build with --target jvm")

  private def copyToJava(native: AnyRef, value: Value): Long = {
    val earlier = if (value.isMutable) copyOf(native) else null
    if (earlier ne null) earlier.ref
    else {
      val ref = value.toJava(native, this)
      if (value.isMutable) value.fill(note(value, native, ref), this)
      ref
    }
  }

  private def copyOf(native: AnyRef): Copy =
    if (copyIndex ne null) copyIndex.get(native)
    else {
      var copy = copies
      while ((copy ne null) && (copy.native ne native)) copy = copy.next
      copy
    }

  private def note(value: Value, native: AnyRef, ref: Long): Copy = {
    copies = new Copy(value, native, ref, copies)
    copyCount += 1
    if (copyCount == Crossing.FewCopies) copyIndex = new IdentityHashMap[AnyRef, Copy]
    var copy = copies
    while ((copyIndex ne null) && (copy ne null) && (copyIndex.put(copy.native, copy) eq null)) copy = copy.next
    copies
  }

  private def mirror(native: AnyRef, known: Known): Long = {
    // Initialising the class of an object's mirror can make that mirror.
    val mirrorClass = classOfMirror(known)
    var ref = Links.mirror(native, env)
    if (ref == 0) {
      ref = Links.tie(native, made(Jni.allocate(env, mirrorClass)), this)
      if (known.initialiser ne null) call(known.initialiser, ref)
      if (native.isInstanceOf[Throwable]) describe(native.asInstanceOf[Throwable], ref)
    }
    if (known.showsFields) {
      if (stored eq null) stored = new IdentityHashMap[AnyRef, AnyRef]
      if (stored.put(native, native) eq null) Fields.store(native, ref, this)
    }
    ref
  }

  /** The mirror of one of the JDK's own exceptions may be of that very class, and then does not call back. */
  private def describe(native: Throwable, ref: Long): Unit = {
    call("v java/lang/Throwable setStackTrace ([Ljava/lang/StackTraceElement;)V", ref, new Crossing(env).toJava(native.getStackTrace()))
    if (native.getClass().getName().startsWith("java.")) {
      call("p java/lang/Throwable detailMessage Ljava/lang/String;", ref, toJava(native.getMessage()))
      if (native.getCause() ne null) call("p java/lang/Throwable cause Ljava/lang/Throwable;", ref, toJava(native.getCause()))
    }
  }

  private def classOfMirror(known: Known): Long = {
    if (known.mirrorClass == 0) known.mirrorClass = JavaClasses.named(known.mirror, this)
    known.mirrorClass
  }

  /** Makes the JVM's half of an object whose class extends a Java class. The caller runs its constructor. */
  def allocateHalf(native: AnyRef): Long =
    Links.tie(native, made(Jni.allocate(env, classOfMirror(Registry.of(Native.classOf(native))))), this)

  // From the JVM's objects

  @noinline def fromJava(ref: Long): AnyRef = if (ref == 0) null else fromJava(ref, classOf(ref))

  @noinline def fromJava(ref: Long, javaClass: JavaClass): AnyRef =
    if (javaClass.value ne null) copyFromJava(ref, javaClass.value) else Links.counterpart(ref, javaClass, this)

  private def copyFromJava(ref: Long, value: Value): AnyRef = {
    var earlier = if (value.isMutable) copies else null
    while ((earlier ne null) && !Jni.isSame(env, earlier.ref, ref)) earlier = earlier.next
    if (earlier ne null) earlier.native
    else {
      val native = value.fromJava(ref, this)
      if (value.isMutable) value.updateNative(if (tracksImports) note(value, native, ref) else new Copy(value, native, ref, null), this)
      native
    }
  }

  /** Puts the frames in which the JVM made an exception before those that lead to the call. */
  @noinline def addJavaFrames(native: Throwable, ref: Long): Unit = {
    val inner = fromJava(call("v java/lang/Throwable getStackTrace ()[Ljava/lang/StackTraceElement;", ref)).asInstanceOf[Array[StackTraceElement]]
    val outer = native.getStackTrace()
    val frames = new Array[StackTraceElement](inner.length + outer.length)
    System.arraycopy(inner, 0, frames, 0, inner.length)
    System.arraycopy(outer, 0, frames, inner.length, outer.length)
    native.setStackTrace(frames)
  }

  // At the end of a call

  /** Brings back what Java wrote to its copies. */
  def updateNative(): Unit = {
    var copy = copies
    while (copy ne null) {
      copy.value.updateNative(copy, this)
      copy = copy.next
    }
  }

  /** Brings back what a callback wrote to its copies. */
  def updateJava(): Unit = {
    var copy = copies
    while (copy ne null) {
      copy.value.updateJava(copy, this)
      copy = copy.next
    }
  }
}

private[jvm] object Crossing {
  private final val FewCopies = 16

  @noinline def within(errand: Errand): AnyRef = {
    val env = Jvm.env
    Jni.pushFrame(env)
    try errand.run(new Crossing(env)) finally Jni.popFrame(env)
  }
}

/** Copies between an object's fields and those of its mirror, for Java code that uses reflection. */
private[jvm] final class Fields(ref: Long, java: Crossing) {
  @noinline def putWord(member: String, word: Long): Unit = java.call(member, ref, word)
  @noinline def getWord(member: String): Long = java.call(member, ref)
  @noinline def getObject(member: String): AnyRef = java.fromJava(java.call(member, ref))

  /** A value that cannot cross as the field's type leaves it null. */
  @noinline def putObject(member: String, native: AnyRef): Unit = {
    val value = java.toJava(native)
    val expected = Member.named(member).expected(0)
    java.call(member, ref, if (expected == 0 || Jni.isInstance(java.env, value, expected)) value else 0L)
  }
}

private[jvm] object Fields {
  def store(native: AnyRef, ref: Long, java: Crossing): Unit = Generated.storeFields(Registry.of(native.getClass()).own, native, new Fields(ref, java))
  def load(native: AnyRef, ref: Long, java: Crossing): Unit = Generated.loadFields(Registry.of(native.getClass()).own, native, new Fields(ref, java))
}
