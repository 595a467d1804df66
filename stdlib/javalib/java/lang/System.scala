package java.lang

import java.io.{InputStream, PrintStream}
import java.util.{Collections, HashMap, Map, Properties}
import scalade.runtime.{Exit, Host, Native, StandardStreams, Texts}

object System {
  def in: InputStream = if (Redirections.hasIn) Redirections.in else StandardStreams.in
  def out: PrintStream = if (Redirections.hasOut) Redirections.out else StandardStreams.out
  def err: PrintStream = if (Redirections.hasErr) Redirections.err else StandardStreams.err
  def setIn(stream: InputStream): Unit = { Redirections.in = stream; Redirections.hasIn = true }
  def setOut(stream: PrintStream): Unit = { Redirections.out = stream; Redirections.hasOut = true }
  def setErr(stream: PrintStream): Unit = { Redirections.err = stream; Redirections.hasErr = true }
  def console(): java.io.Console = java.io.Console.attached

  def nanoTime(): scala.Long = Native.nanoTime()
  def currentTimeMillis(): scala.Long = Native.currentTimeMillis()
  def identityHashCode(value: AnyRef): Int = if (value eq null) 0 else Native.identityHash(value)
  def lineSeparator(): String = "\n"
  def exit(status: Int): Unit = Exit.exit(status)
  def gc(): Unit = Native.collect()

  /** Native programs run no finalisers, which the JVM does not promise either. */
  def runFinalization(): Unit = ()

  def arraycopy(source: AnyRef, from: Int, target: AnyRef, to: Int, count: Int): Unit =
    if (!Native.copyArray(source, from, target, to, count)) copyChecked(source, from, target, to, count)

  @noinline private def copyChecked(source: AnyRef, from: Int, target: AnyRef, to: Int, count: Int): Unit = {
    val sourceClass = source.getClass()
    val targetClass = target.getClass()
    val holdReferences = source.isInstanceOf[Array[AnyRef]] && target.isInstanceOf[Array[AnyRef]]
    if (!holdReferences && ((sourceClass ne targetClass) || !sourceClass.isArray()))
      throw new ArrayStoreException("arraycopy: type mismatch: can not copy " + sourceClass.getName() + " into " + targetClass.getName())
    if ((from | to | count) < 0 || count > Native.arrayLength(source) - from || count > Native.arrayLength(target) - to)
      throw new ArrayIndexOutOfBoundsException("arraycopy: " + count + " elements from index " + from + " to index " + to + " are out of bounds")
    var i = 0
    while (i < count) {
      target.asInstanceOf[Array[AnyRef]](to + i) = source.asInstanceOf[Array[AnyRef]](from + i)
      i += 1
    }
  }

  def getenv(name: String): String = {
    val prefix = name.concat("=")
    var i = 0
    while (Native.environment(i) != 0) {
      val entry = Texts.at(Native.environment(i))
      if (entry.startsWith(prefix)) return entry.substring(prefix.length())
      i += 1
    }
    null
  }

  def getenv(): Map[String, String] = {
    val variables = new HashMap[String, String]
    var i = 0
    while (Native.environment(i) != 0) {
      val entry = Texts.at(Native.environment(i))
      val split = entry.indexOf('=')
      if (split > 0) variables.put(entry.substring(0, split), entry.substring(split + 1))
      i += 1
    }
    Collections.unmodifiableMap[String, String](variables)
  }

  def getProperty(key: String): String = SystemProperties.get(SystemProperties.checked(key))

  def getProperty(key: String, otherwise: String): String = {
    val value = getProperty(key)
    if (value eq null) otherwise else value
  }

  def setProperty(key: String, value: String): String = getProperties().setProperty(SystemProperties.checked(key), value).asInstanceOf[String]
  def clearProperty(key: String): String = getProperties().remove(SystemProperties.checked(key)).asInstanceOf[String]
  def getProperties(): Properties = SystemProperties.all
  def setProperties(properties: Properties): Unit = SystemProperties.table = properties
}

private object Redirections {
  @volatile var in: InputStream = _
  @volatile var out: PrintStream = _
  @volatile var err: PrintStream = _
  @volatile var hasIn: scala.Boolean = _
  @volatile var hasOut: scala.Boolean = _
  @volatile var hasErr: scala.Boolean = _
}

/** The table is made only for a program that lists or changes the properties. */
private object SystemProperties {
  @volatile var table: Properties = _

  /** Entries `key=value` between zeros. */
  private def initial: String =
    "\0line.separator=\n\0file.separator=/\0path.separator=:\0file.encoding=UTF-8\0os.name=Linux" +
      "\0os.arch=" + (if (Native.isAarch64()) "aarch64" else "amd64") +
      "\0java.io.tmpdir=/tmp\0user.language=en\0java.version=17\0java.specification.version=17\0java.vendor=Scalade" +
      "\0java.vm.name=Scalade\0user.dir=" + workingDirectory + "\0user.home=" + variable("HOME") + "\0user.name=" + variable("USER") + "\0"

  private def variable(name: String): String = if (System.getenv(name) eq null) "?" else System.getenv(name)

  private def workingDirectory: String = {
    val here = new Array[scala.Byte](2)
    here(0) = '.'.toByte
    val path = new Array[scala.Byte](4096)
    new String(path, 0, Math.max(Host.realPath(here, path), 0))
  }

  def checked(key: String): String =
    if (key eq null) throw new NullPointerException("key can't be null")
    else if (key.length() == 0) throw new IllegalArgumentException("key can't be empty")
    else key

  def get(key: String): String =
    if (table ne null) table.getProperty(key)
    else {
      val entries = initial
      val start = entries.indexOf("\0" + key + "=")
      if (start < 0) null else entries.substring(start + key.length() + 2, entries.indexOf(0, start + 1))
    }

  def all: Properties = synchronized {
    if (table eq null) {
      val made = new Properties
      val entries = initial
      var start = 1
      while (start < entries.length()) {
        val split = entries.indexOf('=', start)
        val end = entries.indexOf(0, split)
        made.setProperty(entries.substring(start, split), entries.substring(split + 1, end))
        start = end + 1
      }
      table = made
    }
    table
  }
}
