package scalade.jvm

import java.util.HashMap
import scalade.runtime.{Foreign, Native}

/** How the objects of a linked class cross.
 *
 *  @param value       copies them, or null
 *  @param mirror      the JVM class that stands for them, or null for the plain one
 *  @param initialiser the constructor to run on a new mirror, as a `Member`, or null
 *  @param proxy       the number of the class that stands for the JVM's objects of this class, or -1
 *  @param own         its own number, if Java can make its instances or see their fields, or -1
 */
private[jvm] final class Known(val native: Class[_], flags: Int, val value: Value, val mirror: String, val initialiser: String, val proxy: Int, val own: Int) {
  /** Whether the JVM has a class of this name. */
  def isInJava: Boolean = (flags & 1) != 0
  /** Whether only the JVM has its code. */
  def isForeign: Boolean = (flags & 2) != 0
  /** Whether its mirror has copies of its fields. */
  def showsFields: Boolean = (flags & 4) != 0
  /** Whether it is a Scala class, whose fields the proxies of its Java subclasses hold. */
  def hasNativeState: Boolean = (flags & 8) != 0

  /** A global reference to the class `mirror`, once one was made. */
  @volatile var mirrorClass: Long = _
}

/** The classes that the linker has prepared for crossing. It is filled once, and only read after that. */
private[jvm] object Registry {
  private[this] val byClass = new HashMap[Class[_], Known]
  private[this] val byName = new HashMap[String, Known]
  private[this] val plain = new Known(classOf[AnyRef], 0, null, "scalade/jvm/Mirror", null, -1, -1)

  Generated.register()

  @noinline def add(native: Class[_], flags: Int, value: Value, mirror: String, initialiser: String, proxy: Int, own: Int): Unit = {
    val known = new Known(native, flags, value, if (mirror eq null) plain.mirror else mirror, initialiser, proxy, own)
    byClass.put(native, known)
    if (known.isInJava) byName.put(native.getName(), known)
    if ((value ne null) && (value.implementation ne null)) byName.put(value.implementation, known)
  }

  def of(native: Class[_]): Known = {
    val known = byClass.get(native)
    if (known eq null) plain else known
  }

  /** Null if there is none. */
  def named(name: String): Known = byName.get(name)

  def isInJava(native: Class[_]): Boolean = of(native).isInJava
  def isForeign(native: Class[_]): Boolean = of(native).isForeign || JavaClasses.isMade(native)
}

/** A class of the JVM, which this keeps from being unloaded. */
private[jvm] final class JavaClass(val ref: Long, val hash: Int, val name: String, val superclass: JavaClass, val component: JavaClass) {
  /** The next in its bucket. */
  var next: JavaClass = _

  /** The linked class of this name, or null. */
  val exact: Known = Registry.named(name)

  /** The linked class that decides how instances cross: this one, or an ancestor. */
  val known: Known =
    if ((exact ne null) && (exact.proxy >= 0 || exact.own >= 0 || (exact.value ne null))) exact
    else if (superclass ne null) superclass.known
    else Registry.of(classOf[AnyRef])

  /** What copies its instances, or null. */
  val value: Value =
    if (component ne null) new ArrayValue(component)
    else if ((known.value ne null) && known.value.takes(name, known eq exact)) known.value
    else null

  /** The number of the class of its proxies. */
  val proxy: Int = if (known.proxy >= 0) known.proxy else if (superclass ne null) superclass.proxy else Registry.of(classOf[AnyRef]).proxy

  /** The nearest type that native code can test for. */
  val nearest: Class[_] =
    if (component ne null) Native.arrayClass(component.nearest)
    else if (exact ne null) exact.native
    else if (superclass ne null) superclass.nearest
    else if (JavaClasses.primitive(name) ne null) JavaClasses.primitive(name)
    else classOf[AnyRef]

  /** What native code sees as this class. */
  lazy val native: Class[_] =
    if (component ne null) Native.arrayClass(component.native)
    else if (nearest.getName().equals(name)) nearest
    else JavaClasses.make(this)

  /** The ids of its methods, by `Member.index`; 0 until one is needed. */
  @volatile private[this] var ids = new Array[Long](0)

  def methodId(member: Member, env: Long): Long = {
    val known = ids
    if (member.index < known.length && known(member.index) != 0) known(member.index) else findMethod(member, env)
  }

  /** A race loses an id, which is then looked up again. */
  @noinline private def findMethod(member: Member, env: Long): Long = {
    val id = member.idIn(ref, env)
    val grown = if (member.index < ids.length) ids else java.util.Arrays.copyOf(ids, member.index + 16)
    grown(member.index) = id
    ids = grown
    id
  }

  @volatile private[this] var answers: Answer = _

  def implements(interface: Class[_]): Boolean = {
    var answer = answers
    while ((answer ne null) && (answer.interface ne interface)) answer = answer.next
    if (answer eq null) {
      answer = new Answer(interface, JavaClasses.isSubclass(native, interface), answers)
      answers = answer
    }
    answer.holds
  }
}

private[jvm] final class Answer(val interface: Class[_], val holds: Boolean, val next: Answer)

private[jvm] object JavaClasses {
  private[this] val buckets = new Array[JavaClass](1024)
  /** Global references, by internal name. */
  private[this] val byName = new HashMap[String, java.lang.Long]
  private[this] val made = new HashMap[Class[_], JavaClass]
  @volatile private[this] var hasMade: Boolean = _

  /** In the order of `Jni.Types`, from 1. */
  private def primitives: Array[Class[_]] = Array[Class[_]](classOf[Boolean], classOf[Byte], classOf[Char], classOf[Short],
    classOf[Int], classOf[Long], classOf[Float], classOf[Double], java.lang.Void.TYPE)

  /** Null if it is not the name of a primitive type. */
  def primitive(name: String): Class[_] = {
    val all = primitives
    var i = 0
    while (i < all.length && !all(i).getName().equals(name)) i += 1
    if (i < all.length) all(i) else null
  }

  /** The place of a type in `Jni.Types`. */
  def typeOf(native: Class[_]): Int = if (native.isPrimitive()) primitiveType(native) else Jni.ObjectType

  private def primitiveType(native: Class[_]): Int = {
    val all = primitives
    var i = 0
    while (all(i) ne native) i += 1
    i + 1
  }

  /** A global reference to the class with this internal name, or descriptor if it is an array's. */
  def named(name: String, java: Crossing): Long = {
    val known = synchronized(byName.get(name))
    if (known ne null) known.longValue()
    else {
      val ref = Jni.newGlobal(java.env, java.checked(Jni.findClass(java.env, name)))
      synchronized(byName.put(name, _root_.java.lang.Long.valueOf(ref)))
      ref
    }
  }

  def of(ref: Long, java: Crossing): JavaClass = {
    val hash = Jni.identityHash(Jvm.tools, ref)
    val known = find(ref, hash, java.env)
    if (known ne null) known else describe(ref, hash, java)
  }

  private def find(ref: Long, hash: Int, env: Long): JavaClass = {
    var found = buckets(hash & buckets.length - 1)
    while ((found ne null) && (found.hash != hash || !Jni.isSame(env, found.ref, ref))) found = found.next
    found
  }

  @noinline private def describe(ref: Long, hash: Int, java: Crossing): JavaClass = {
    def optional(ref: Long) = if (ref == 0) null else of(ref, java)
    val name = java.string(java.call("v java/lang/Class getName ()Ljava/lang/String;", ref))
    val component = if (name.startsWith("[")) java.call("v java/lang/Class getComponentType ()Ljava/lang/Class;", ref) else 0L
    val fresh = new JavaClass(Jni.newGlobal(java.env, ref), hash, name, optional(Jni.superclass(java.env, ref)), optional(component))
    synchronized {
      if (find(ref, hash, java.env) eq null) {
        fresh.next = buckets(hash & buckets.length - 1)
        // Readers take no lock, so they must not find it before it is whole.
        Foreign.keep(fresh)
        buckets(hash & buckets.length - 1) = fresh
      }
      find(ref, hash, java.env)
    }
  }

  /** A `Class` for one that the program does not name. */
  def make(original: JavaClass): Class[_] = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      val isMember = java.call("v java/lang/Class isMemberClass ()Z", original.ref).toByte != 0
      val nested = if (isMember) java.string(java.call("v java/lang/Class getSimpleName ()Ljava/lang/String;", original.ref)) else ""
      val parent = if (original.superclass eq null) null else original.superclass.native
      val modifiers = java.call("v java/lang/Class getModifiers ()I", original.ref).toInt
      val native = Foreign.makeClass(Foreign.terminated(original.name + "\0" + nested), parent, modifiers)
      JavaClasses.synchronized(made.put(native, original))
      hasMade = true
      native
    }
  }).asInstanceOf[Class[_]]

  private def origin(native: Class[_]): JavaClass = if (hasMade) synchronized(made.get(native)) else null

  def isMade(native: Class[_]): Boolean = origin(native) ne null

  /** The JVM's class for a native one. */
  def toJava(native: Class[_], java: Crossing): Long =
    if (isMade(native)) origin(native).ref
    else if (native.isArray()) java.call("v java/lang/Class arrayType ()Ljava/lang/Class;", toJava(native.getComponentType(), java))
    else if (!native.isPrimitive()) named(native.getName().replace('.', '/'), java)
    else {
      val box = Jvm.words("Boolean Byte Character Short Integer Long Float Double Void", ' ').get(typeOf(native) - 1)
      java.call("G java/lang/" + box + " TYPE Ljava/lang/Class;", 0L)
    }

  /** The class of the elements of an array's copy, which is `Object` for a type that the JVM does not know. */
  def elementToJava(native: Class[_], java: Crossing): Long =
    if (native.isArray()) java.call("v java/lang/Class arrayType ()Ljava/lang/Class;", elementToJava(native.getComponentType(), java))
    else toJava(if (native.isPrimitive() || Registry.isInJava(native) || isMade(native)) native else classOf[AnyRef], java)

  def isSubclass(of: Class[_], ancestor: Class[_]): Boolean = null ne Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = if (Jni.isSubclass(java.env, toJava(of, java), toJava(ancestor, java))) this else null
  })
}
