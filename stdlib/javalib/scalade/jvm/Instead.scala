package scalade.jvm

import scalade.runtime.{Exit, Foreign, Hooks, Native, Task}

/** In a program that uses the JVM, the linker lets a call of `m` in the class or object `C` go to `C_m` here, with the
 *  receiver first if it is an instance. Calls from this package still reach the original.
 */
private[jvm] object Instead {
  private final val MainStack = 64L << 20

  /** The JVM would put guard pages in the middle of the first thread's stack. */
  def Hooks_main(): Unit = {
    val main = new Task {
      def perform(): Unit = {
        Foreign.setCurrentThread(null)
        Hooks.main()
      }
    }
    if (!Native.startThread(main, MainStack)) Foreign.fail("unable to create the main thread")
    val never = new Array[Int](1)
    while (true) {
      Native.park(never, 0L)
      Foreign.keep(main)
    }
  }

  /** The threads of either side can start threads of the other. */
  def Exit_afterMain(status: Int): Unit = {
    do { if (Exit.awaitThreads ne null) Exit.awaitThreads.perform() } while (Jvm.isStarted && Jvm.joinThread())
    Exit_exit(status)
  }

  def Exit_exit(status: Int): Unit = if (Jvm.isStarted) Jvm.end("exit", status) else Exit.exit(status)
  def Exit_halt(status: Int): Unit = if (Jvm.isStarted) Jvm.end("halt", status) else Exit.halt(status)

  def System_gc(): Unit = if (Jvm.isStarted) Links.collectBoth() else System.gc()
  def System_setProperty(key: String, value: String): String = shared(key, System.setProperty(key, value))
  def System_clearProperty(key: String): String = shared(key, System.clearProperty(key))

  def System_getProperty(key: String): String = System_getProperty(key, null)

  def System_getProperty(key: String, default: String): String = {
    val own = System.getProperty(key)
    if (own ne null) own
    else if (!Jvm.isStarted) default
    else Calls.named("s java/lang/System getProperty (Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;", null, Array[AnyRef](key, default)).asInstanceOf[String]
  }

  private def shared(key: String, previous: String): String = {
    Jvm.shareProperty(key)
    previous
  }

  def Class_forName(name: String): Class[_] = Class_forName(name, true, ClassLoader.getSystemClassLoader())

  def Class_forName(name: String, initialise: Boolean, loader: ClassLoader): Class[_] = {
    val native = try Class.forName(name) catch { case _: ClassNotFoundException => null }
    if ((native ne null) && !Registry.isForeign(native)) native
    else Crossing.within(new Errand {
      def run(java: Crossing): AnyRef = {
        val method = "s java/lang/Class forName (Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;"
        java.fromJava(java.call(method, 0L, java.toJava(name), if (initialise) 1L else 0L, java.toJava(loader)))
      }
    }).asInstanceOf[Class[_]]
  }

  /** The class table knows nothing of the ancestors of the classes that were made at run time. */
  def Native_isSubclass(of: Class[_], ancestor: Class[_]): Boolean =
    if (of.isArray() && ancestor.isArray()) Native_isSubclass(of.getComponentType(), ancestor.getComponentType())
    else if (!JavaClasses.isMade(of) && !JavaClasses.isMade(ancestor)) Native.isSubclass(of, ancestor)
    else (JavaClasses.isMade(of) || Registry.isInJava(of)) && (JavaClasses.isMade(ancestor) || Registry.isInJava(ancestor)) && JavaClasses.isSubclass(of, ancestor)
}

/** What the linker adds to type tests and casts, since in the class table each proxy has every interface. */
private[jvm] object Types {
  def test(byTable: Boolean, value: AnyRef, wanted: Class[_]): Boolean = byTable && !isImpostor(value, wanted)

  def check(value: AnyRef, wanted: Class[_]): Unit = if (isImpostor(value, wanted)) Hooks.classCast(value, wanted)

  private def isImpostor(value: AnyRef, wanted: Class[_]): Boolean =
    value.isInstanceOf[Proxy] && !value.asInstanceOf[Proxy].scalade$link.javaClass.implements(wanted)

  /** `getClass` of a proxy. */
  def classOfProxy(proxy: Proxy): Class[_] = proxy.scalade$link.javaClass.native
}
