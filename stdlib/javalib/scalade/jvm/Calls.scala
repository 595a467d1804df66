package scalade.jvm

import java.util.HashMap
import scalade.runtime.{CallFrame, Entry, Foreign}

/** A use of a method or field of the JVM. Its text is a letter, the class, the name and the descriptor, between spaces.
 *
 *  | letter | use |
 *  |---|---|
 *  | `v`, `n`, `s` | a virtual, non-virtual or static call |
 *  | `d` | a call of the method in the class of the receiver, which is a proxy |
 *  | `c`, `i` | a constructor: for a new object, or for the JVM's half of a native one |
 *  | `g`, `p`, `G`, `P` | reading and writing a field, and a static field |
 */
private[jvm] final class Member(text: String, val index: Int, java: Crossing) {
  private[this] val parts = Jvm.words(text, ' ')
  private[this] val name = parts.get(2)
  private[this] val descriptor = parts.get(3)
  val use: Char = text.charAt(0)
  private[this] val isField = !descriptor.startsWith("(")
  private[this] val tpe = Jni.typeOf(descriptor.charAt(descriptor.indexOf(')') + 1))
  private[this] val owner = if (use == 'd') 0L else JavaClasses.named(parts.get(1), java)
  private[this] val id = if (use == 'd') 0L else idIn(owner, java.env)

  val givesString: Boolean = descriptor.endsWith(")Ljava/lang/String;")

  private[this] val function = use match {
    case 'v' | 'd' => Jni.CallMethod + 3 * tpe
    case 'n' | 'i' => Jni.CallNonvirtualMethod + 3 * tpe
    case 's' => Jni.CallStaticMethod + 3 * tpe
    case 'c' => Jni.NewObject
    case 'g' => Jni.GetField + tpe
    case 'p' => Jni.SetField + tpe
    case 'G' => Jni.GetStaticField + tpe
    case _ => Jni.SetStaticField + tpe
  }

  def idIn(javaClass: Long, env: Long): Long = {
    val finder =
      if (isField) { if (use == 'G' || use == 'P') Jni.GetStaticFieldId else Jni.GetFieldId }
      else if (use == 's') Jni.GetStaticMethodId
      else Jni.GetMethodId
    val found = Jni.memberId(env, finder, javaClass, name, descriptor)
    if (found == 0) Calls.rethrow(env)
    found
  }

  @volatile private[this] var parameters: Array[Long] = _

  /** The class of a parameter or of the field, or 0 if any value fits. */
  def expected(parameter: Int): Long = {
    if (parameters eq null) findParameters()
    parameters(parameter)
  }

  @noinline private def findParameters(): Unit = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      val found = new Array[Long](descriptor.length())
      var start = if (isField) 0 else 1
      var count = 0
      while (start < descriptor.length() && descriptor.charAt(start) != ')') {
        var end = start
        while (descriptor.charAt(end) == '[') end += 1
        end = (if (descriptor.charAt(end) == 'L') descriptor.indexOf(';', end) else end) + 1
        found(count) = Member.expectation(descriptor.substring(start, end), java)
        count += 1
        start = end
      }
      parameters = found
      null
    }
  })

  private[this] val needsCaller = !isField && Relay.isNeeded(parts.get(1), name)

  @inline private def call(env: Long, a: Long, b: Long, c: Long, d: Long): Long =
    if (needsCaller) Relay.call(env, function, a, b, c, d, tpe)
    else Foreign.callTable(env, function, a, b, c, d, tpe == Jni.FloatType || tpe == Jni.DoubleType)

  /** The class of its latest result, which the next is likely to have. */
  private[this] var usual: JavaClass = _

  def classOfResult(ref: Long, java: Crossing): JavaClass = {
    val known = usual
    if ((known ne null) && use == 'c') return known
    val found = Jni.classOfObject(java.env, ref)
    if ((known ne null) && Jni.isSame(java.env, known.ref, found)) return known
    val other = JavaClasses.of(found, java)
    usual = other
    other
  }

  /** Leaves an exception pending. `javaClass` is that of the receiver, if it is a proxy. */
  def invoke(env: Long, receiver: Long, javaClass: JavaClass, words: Array[Long]): Long = {
    val arguments = Foreign.addressOf(words)
    val result = use match {
      case 'd' => call(env, receiver, javaClass.methodId(this, env), arguments, 0L)
      case 'v' | 'g' => call(env, receiver, id, arguments, 0L)
      case 'n' | 'i' => call(env, receiver, owner, id, arguments)
      case 'p' => Foreign.callTable(env, function, receiver, id, words(0), 0L, false)
      case 'P' => Foreign.callTable(env, function, owner, id, words(0), 0L, false)
      case _ => call(env, owner, id, arguments, 0L)
    }
    Foreign.keep(words)
    result
  }
}

private[jvm] object Member {
  private[this] val byText = new HashMap[String, Member]
  private[this] var count = 0
  /** By the numbers that the linker gave their uses. */
  @volatile private[this] var numbered = new Array[Member](0)

  @noinline def named(text: String): Member = {
    val known = synchronized(byText.get(text))
    if (known ne null) known
    else {
      val index = synchronized { count += 1; count - 1 }
      // Finding the class runs its initialiser, which may wait for another thread.
      val member = Crossing.within(new Errand { def run(java: Crossing): AnyRef = new Member(text, index, java) }).asInstanceOf[Member]
      synchronized(byText.put(text, member))
      member
    }
  }

  def apply(number: Int, text: String): Member = {
    val known = numbered
    if (number < known.length && (known(number) ne null)) known(number) else remember(number, text)
  }

  @noinline private def remember(number: Int, text: String): Member = {
    val member = named(text)
    synchronized {
      val grown = if (number < numbered.length) numbered else new Array[Member](2 * number + 1)
      System.arraycopy(numbered, 0, grown, 0, numbered.length)
      grown(number) = member
      numbered = grown
    }
    member
  }

  /** The class of a type, or 0 if all its native values are sure to cross as it. */
  def expectation(descriptor: String, java: Crossing): Long =
    if (!descriptor.endsWith(";") || descriptor.equals("Ljava/lang/Object;") || descriptor.equals("Ljava/lang/String;")) 0L
    else JavaClasses.named(if (descriptor.startsWith("[")) descriptor else descriptor.substring(1, descriptor.length() - 1), java)
}

/** What the methods that the linker writes for Java's call. A primitive argument is in `words`, and a reference at the
 *  same place in `objects`, which is null if there are none.
 */
private[jvm] object Calls {
  @noinline def forWord(number: Int, text: String, receiver: AnyRef, words: Array[Long], objects: Array[AnyRef]): Long = {
    val env = Jvm.env
    val member = Member(number, text)
    val link = if (receiver.isInstanceOf[Linked]) receiver.asInstanceOf[Linked].scalade$link else null
    if (((receiver eq null) || (link ne null)) && ((objects eq null) || arePlain(objects))) {
      if (objects ne null) lendPlain(objects, words, env)
      val result = if (link eq null) member.invoke(env, 0L, null, words) else member.invoke(env, link.ref, link.javaClass, words)
      Foreign.keep(receiver)
      val hasFailed = Jni.hasException(env)
      if (objects ne null) releasePlain(objects, words, env)
      if (hasFailed) rethrow(env)
      result
    } else {
      Jni.pushFrame(env)
      try call(member, receiver, words, objects, new Crossing(env)) finally Jni.popFrame(env)
    }
  }

  /** Whether they need no frame of local references, and nothing comes back through them. */
  private def arePlain(objects: Array[AnyRef]): Boolean = {
    var i = 0
    while (i < objects.length && ((objects(i) eq null) || objects(i).isInstanceOf[String] || objects(i).isInstanceOf[Proxy])) i += 1
    i == objects.length
  }

  private def lendPlain(objects: Array[AnyRef], words: Array[Long], env: Long): Unit = {
    var i = 0
    while (i < objects.length) {
      objects(i) match {
        case text: String =>
          words(i) = Jni.newString(env, text)
          if (words(i) == 0) rethrow(env)
        case proxy: Proxy => words(i) = proxy.scalade$link.ref
        case _ =>
      }
      i += 1
    }
  }

  private def releasePlain(objects: Array[AnyRef], words: Array[Long], env: Long): Unit = {
    var i = 0
    while (i < objects.length) {
      if (objects(i).isInstanceOf[String]) Jni.deleteLocal(env, words(i))
      i += 1
    }
  }

  @noinline def forObject(number: Int, text: String, receiver: AnyRef, words: Array[Long], objects: Array[AnyRef]): AnyRef =
    giveObject(Member(number, text), receiver, words, objects)

  /** For a member whose parameters and result are references. */
  def named(text: String, receiver: AnyRef, objects: Array[AnyRef]): AnyRef =
    giveObject(Member.named(text), receiver, new Array[Long](objects.length), objects)

  private def giveObject(member: Member, receiver: AnyRef, words: Array[Long], objects: Array[AnyRef]): AnyRef = {
    val java = new Crossing(Jvm.env)
    Jni.pushFrame(java.env)
    try {
      val result = call(member, receiver, words, objects, java)
      if (member.givesString) java.string(result) else if (result == 0) null else java.fromJava(result, member.classOfResult(result, java))
    } finally Jni.popFrame(java.env)
  }

  private def call(member: Member, receiver: AnyRef, words: Array[Long], objects: Array[AnyRef], java: Crossing): Long = {
    var i = 0
    while ((objects ne null) && i < objects.length) {
      if (objects(i) ne null) words(i) = java.toJava(objects(i), member.expected(i))
      i += 1
    }
    val link = if (receiver.isInstanceOf[Linked]) receiver.asInstanceOf[Linked].scalade$link else null
    val result =
      if (link ne null) member.invoke(java.env, link.ref, link.javaClass, words)
      else member.invoke(java.env, if (member.use == 'i') java.allocateHalf(receiver) else java.toJava(receiver), null, words)
    val thrown = if (Jni.hasException(java.env)) Jni.takeException(java.env) else 0L
    // What holds a native object for Java is only the weak end of a link, until Java has its own reference.
    Foreign.keep(receiver)
    Foreign.keep(objects)
    java.updateNative()
    if (thrown != 0) throw java.exception(thrown)
    result
  }

  @noinline def rethrow(env: Long): Unit = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = throw java.exception(Jni.takeException(env))
  })
}

/** A call from Java, as the methods that the linker writes for it see it. */
private[jvm] final class Callback(frame: CallFrame, java: Crossing) {
  private[this] var self = 0L

  def nextInteger(): Long = frame.nextInteger()
  def nextFloating(): Long = frame.nextFloating()
  def nextObject(): AnyRef = java.fromJava(frame.nextInteger())
  def giveWord(word: Long): Unit = frame.give(word)

  @noinline def giveObject(result: AnyRef, descriptor: String): Unit =
    frame.give(java.toJava(result, if (result eq null) 0L else Member.expectation(descriptor, java)))

  /** The object whose constructor is to run. Java may go on to fill its fields if `isBlank`. */
  def newborn(isBlank: Boolean): AnyRef = {
    self = frame.nextInteger()
    Links.newborn(self, isBlank, java)
  }

  def constructed(native: AnyRef): Unit = Fields.store(native, self, java)
}

private[jvm] object Callbacks {
  private final class Upcall(index: Int) extends Entry {
    protected def answer(frame: CallFrame): Unit = {
      val java = new Crossing(frame.nextInteger())
      frame.nextInteger()
      frame.give(0L)
      if (frame.isFirstOnThread) adopt(java)
      java.tracksImports = true
      try {
        try Generated.callback(index, new Callback(frame, java)) finally java.updateJava()
      } catch {
        case failure: Throwable => Jni.raise(java.env, java.toJava(failure))
      }
    }
  }

  private def adopt(java: Crossing): Unit = {
    Foreign.setThreadWord(java.env)
    Thread.currentThread().setName(java.string(java.call("v java/lang/Thread getName ()Ljava/lang/String;", Jvm.currentThread(java))))
  }

  def register(java: Crossing): Unit = {
    val owner = Jni.findClass(java.env, "scalade/jvm/Upcalls")
    if (owner == 0) Foreign.fail("the JVM cannot read the program's classes through /proc/self/fd: mount /proc")
    Jni.registerNative(java.env, owner, "relay", "(J)Ljava/lang/Object;", Relay.address)
    val descriptors = Jvm.words(Generated.callbackDescriptors(), ' ')
    var i = 0
    while (i < descriptors.size()) {
      Jni.registerNative(java.env, owner, "call" + i, descriptors.get(i), new Upcall(i).address)
      java.checked(0L)
      i += 1
    }
  }
}
