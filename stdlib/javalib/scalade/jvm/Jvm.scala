package scalade.jvm

import java.io.{File, InputStream, OutputStream}
import java.util.ArrayList
import scalade.runtime.{CallFrame, Entry, Exit, Foreign, Memory, StandardStreams, Texts}

/** The JVM inside this process: finding and starting it, attaching threads to it, and ending together with it. */
private[jvm] object Jvm {
  private final val JniVersion = 0x10008L
  private final val ToolsVersion = 0x30010000L
  private final val CloseOnExec = 1L
  private final val Advice = "install JDK 17 or later, and put its `java` on PATH or set JAVA_HOME to its folder"

  /** The `JavaVM`, or 0. */
  @volatile private[this] var vm: Long = _
  @volatile private[this] var toolsEnv: Long = _
  /** The key of the thread-specific value whose destructor detaches a thread. */
  private[this] var exitKey: Long = _
  /** The keys of the system properties that the program set before the JVM started. */
  private[this] var earlyProperties: ArrayList[String] = _

  def isStarted: Boolean = vm != 0

  /** The `jvmtiEnv`. */
  def tools: Long = toolsEnv

  /** This thread's `JNIEnv`. The first call starts the JVM. */
  def env: Long = {
    val known = Foreign.threadWord()
    if (known != 0) known else connect()
  }

  @noinline private def connect(): Long = {
    synchronized { if (vm == 0) start() }
    if (Foreign.threadWord() == 0) attach()
    Foreign.threadWord()
  }

  // Starting

  private def library: String = {
    def inside(home: File) = new File(home, "lib/server/libjvm.so")
    val home = System.getenv("JAVA_HOME")
    if ((home ne null) && !home.isEmpty()) {
      if (!inside(new File(home)).exists()) Foreign.fail("this program needs a JVM, and JAVA_HOME is " + home + ", which holds none: " + Advice)
      return inside(new File(home)).getPath()
    }
    val folders = words(if (System.getenv("PATH") eq null) "" else System.getenv("PATH"), ':')
    var i = 0
    while (i < folders.size()) {
      val launcher = new File(folders.get(i), "java")
      val found = if (launcher.exists()) inside(launcher.getCanonicalFile().getParentFile().getParentFile()) else launcher
      if (found.exists()) return found.getPath()
      i += 1
    }
    Foreign.fail("this program needs a JVM (libjvm.so), and found none: " + Advice)
  }

  /** The parts of a text between separators. */
  def words(text: String, separator: Char): ArrayList[String] = {
    val parts = new ArrayList[String]
    var start = 0
    while (start < text.length()) {
      val found = text.indexOf(separator, start)
      val end = if (found < 0) text.length() else found
      parts.add(text.substring(start, end))
      start = end + 1
    }
    parts
  }

  private def symbol(library: Long, name: String): Long = Foreign.findSymbol(library, Foreign.terminated(name))

  /** Copies the program's jar into a file in memory, which has no name that another user could reach. */
  private def classPath(): String = {
    val name = Foreign.terminated("classes.jar")
    val file = Foreign.callFunction(symbol(0L, "memfd_create"), Foreign.addressOf(name), CloseOnExec, 0L).toInt
    Foreign.keep(name)
    var next = Foreign.embeddedClasses() + 4
    val end = next + Memory.peekInt(Foreign.embeddedClasses())
    while (next < end) {
      val written = Foreign.callFunction(symbol(0L, "write"), file.toLong, next, end - next)
      if (written <= 0) Foreign.fail("there is no room for the classes of the JVM: check the limits on memory and on open files")
      next += written
    }
    "/proc/self/fd/" + file
  }

  private def start(): Unit = {
    val path = library
    val handle = Foreign.openLibrary(Foreign.terminated(path))
    if (handle == 0) Foreign.fail("cannot load " + path + " (" + Texts.at(Foreign.libraryError()) + "): " + Advice)
    val atExit = new Entry { protected def answer(frame: CallFrame): Unit = StandardStreams.flush() }
    val texts = Array(Foreign.terminated("exit"), Foreign.terminated("-Djava.class.path=" + classPath()),
      Foreign.terminated("-Dfile.encoding=UTF-8"), Foreign.terminated("-Xss16m"))
    val options = new Array[Long](2 * texts.length)
    var i = 0
    while (i < texts.length) {
      options(2 * i) = Foreign.addressOf(texts(i))
      i += 1
    }
    options(1) = atExit.address
    val arguments = Array(JniVersion | texts.length.toLong << 32, Foreign.addressOf(options), 0L)
    val made = new Array[Long](2)
    StandardStreams.flush()
    val status = Foreign.callFunction(symbol(handle, "JNI_CreateJavaVM"), Foreign.addressOf(made), Foreign.addressOf(made) + 8, Foreign.addressOf(arguments))
    Foreign.keep(texts)
    Foreign.keep(options)
    Foreign.keep(arguments)
    if (status.toInt != 0) Foreign.fail("the JVM " + path + " did not start: check JAVA_TOOL_OPTIONS, or " + Advice)
    toolsEnv = ask(made(0), 6, ToolsVersion)
    val key = new Array[Int](1)
    Foreign.callFunction(symbol(0L, "pthread_key_create"), Foreign.addressOf(key), Memory.peekLong(Memory.peekLong(made(0)) + 8 * 5), 0L)
    exitKey = key(0).toLong
    vm = made(0)
    own(made(1))
    Crossing.within(new Setup)
  }

  /** Calls a function of the `JavaVM` that stores an environment, and gives that or 0. */
  private def ask(javaVm: Long, function: Int, argument: Long): Long = {
    val found = new Array[Long](1)
    Foreign.callTable(javaVm, function, Foreign.addressOf(found), argument, 0L, 0L, false)
    Foreign.keep(found)
    found(0)
  }

  /** Notes the environment of a thread that is not the JVM's own, and must leave it in the end. */
  private def own(env: Long): Unit = {
    Foreign.setThreadWord(env)
    Foreign.callFunction(symbol(0L, "pthread_setspecific"), exitKey, vm, 0L)
  }

  private def attach(): Unit = {
    val attached = ask(vm, 6, JniVersion)
    if (attached != 0) return Foreign.setThreadWord(attached)
    val env = ask(vm, if (Thread.currentThread().isDaemon()) 7 else 4, 0L)
    if (env == 0) throw new OutOfMemoryError("unable to attach a thread to the JVM")
    own(env)
    Crossing.within(new Errand { def run(java: Crossing): AnyRef = { introduceThread(java); null } })
  }

  def currentThread(java: Crossing): Long = java.call("s java/lang/Thread currentThread ()Ljava/lang/Thread;", 0L)
  def systemLoader(java: Crossing): Long = java.call("s java/lang/ClassLoader getSystemClassLoader ()Ljava/lang/ClassLoader;", 0L)

  private def introduceThread(java: Crossing): Unit = {
    val thread = currentThread(java)
    java.call("v java/lang/Thread setName (Ljava/lang/String;)V", thread, java.toJava(Thread.currentThread().getName()))
    java.call("v java/lang/Thread setContextClassLoader (Ljava/lang/ClassLoader;)V", thread, systemLoader(java))
  }

  /** Gives the JVM the program's callbacks, standard streams, properties and shutdown hooks. */
  private final class Setup extends Errand {
    def run(java: Crossing): AnyRef = {
      Callbacks.register(java)
      introduceThread(java)
      java.call("s java/lang/System setOut (Ljava/io/PrintStream;)V", 0L, printer(java, false))
      java.call("s java/lang/System setErr (Ljava/io/PrintStream;)V", 0L, printer(java, true))
      java.call("s java/lang/System setIn (Ljava/io/InputStream;)V", 0L, java.toJava(new StandardInput))
      val hooks = new Runnable { def run(): Unit = if (Exit.runHooks ne null) Exit.runHooks.perform() }
      val thread = java.call("c java/lang/Thread <init> (Ljava/lang/Runnable;Ljava/lang/String;)V", 0L, java.toJava(hooks), java.toJava("shutdown"))
      java.call("v java/lang/Runtime addShutdownHook (Ljava/lang/Thread;)V", runtime(java), thread)
      while ((earlyProperties ne null) && !earlyProperties.isEmpty()) shareProperty(earlyProperties.remove(0))
      null
    }

    private def printer(java: Crossing, isError: Boolean): Long =
      java.call("c java/io/PrintStream <init> (Ljava/io/OutputStream;ZLjava/lang/String;)V", 0L, java.toJava(new StandardOutput(isError)), 0L, java.toJava("UTF-8"))
  }

  private final class StandardOutput(isError: Boolean) extends OutputStream {
    private def target = if (isError) System.err else System.out
    def write(byte: Int): Unit = target.write(byte)
    override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = target.write(bytes, offset, length)
    override def flush(): Unit = target.flush()
  }

  private final class StandardInput extends InputStream {
    def read(): Int = System.in.read()
    override def read(bytes: Array[Byte], offset: Int, length: Int): Int = System.in.read(bytes, offset, length)
    override def available(): Int = System.in.available()
  }

  /** Lets the JVM see a system property that the program has set or cleared. */
  def shareProperty(key: String): Unit = {
    val isEarly = synchronized {
      if (!isStarted && (earlyProperties eq null)) earlyProperties = new ArrayList[String]
      !isStarted && earlyProperties.add(key)
    }
    val value = System.getProperty(key)
    if (isEarly) ()
    else if (value eq null) Calls.named("s java/lang/System clearProperty (Ljava/lang/String;)Ljava/lang/String;", null, Array[AnyRef](key))
    else Calls.named("s java/lang/System setProperty (Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;", null, Array[AnyRef](key, value))
  }

  // Ending

  private def runtime(java: Crossing): Long = java.call("s java/lang/Runtime getRuntime ()Ljava/lang/Runtime;", 0L)

  /** `method` is `exit` or `halt`. */
  def end(method: String, status: Int): Unit = Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = { java.call("v java/lang/Runtime " + method + " (I)V", runtime(java), status.toLong); null }
  })

  /** Waits for one other thread of the JVM that is no daemon. Returns false if there is none. */
  def joinThread(): Boolean = null ne Crossing.within(new Errand {
    def run(java: Crossing): AnyRef = {
      val all = java.call("s java/lang/Thread getAllStackTraces ()Ljava/util/Map;", 0L)
      val threads = java.call("v java/util/Set toArray ()[Ljava/lang/Object;", java.call("v java/util/Map keySet ()Ljava/util/Set;", all))
      var i = Jni.arrayLength(java.env, threads)
      while (i > 0) {
        i -= 1
        val thread = Jni.element(java.env, threads, i)
        if (!Jni.isSame(java.env, thread, currentThread(java)) && java.call("v java/lang/Thread isDaemon ()Z", thread).toByte == 0) {
          java.call("v java/lang/Thread join ()V", thread)
          return this
        }
      }
      null
    }
  })
}

/** The linker writes these methods, to cover the classes that can cross. */
private[jvm] object Generated {
  /** Calls `Registry.add` for each class. */
  @native def register(): Unit
  /** The descriptor of each native method of the class `scalade.jvm.Upcalls`, separated by spaces. */
  @native def callbackDescriptors(): String
  @native def callback(index: Int, call: Callback): Unit
  /** An object of a class that `register` gave this number, on which no constructor of the program has run. */
  @native def allocate(index: Int): AnyRef
  /** Passes each field of an object, of a class that `register` gave this number, through `fields`. */
  @native def storeFields(index: Int, value: AnyRef, fields: Fields): Unit
  @native def loadFields(index: Int, value: AnyRef, fields: Fields): Unit
}
