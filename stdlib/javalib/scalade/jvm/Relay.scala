package scalade.jvm

import scalade.runtime.{CallFrame, Entry, Foreign, Memory}

/** Some methods of the JDK look at the class of their caller, and a call through JNI has none. This makes such a call
 *  from within a native method of the class path, `Upcalls.relay`.
 */
private[jvm] object Relay extends Entry {
  private final val Names = " forName getAnonymousLogger getBundle getConnection getDriver getDrivers getLogger invoke load " +
    "loadInstalled loadLibrary lookup newInstance newUpdater registerDriver setAccessible trySetAccessible "

  /** For the method of a proxy, `owner` is `Object`. */
  def isNeeded(owner: String, method: String): Boolean = owner.startsWith("java") && Names.contains(" " + method + " ")

  /** As `Foreign.callTable`, for a result with this place in `Jni.Types`. */
  @noinline def call(env: Long, function: Int, a: Long, b: Long, c: Long, d: Long, tpe: Int): Long = {
    val order = Array(function.toLong, a, b, c, d, tpe.toLong, 0L)
    val relay = Member.named("s scalade/jvm/Upcalls relay (J)Ljava/lang/Object;")
    val ref = relay.invoke(env, 0L, null, Array(Foreign.addressOf(order)))
    Foreign.keep(order)
    if (tpe == Jni.ObjectType) ref else order(6)
  }

  protected def answer(frame: CallFrame): Unit = {
    val env = frame.nextInteger()
    frame.nextInteger()
    val order = frame.nextInteger()
    def at(index: Int): Long = Memory.peekLong(order + 8 * index)
    val result = Foreign.callTable(env, at(0).toInt, at(1), at(2), at(3), at(4), at(5) == Jni.FloatType || at(5) == Jni.DoubleType)
    Memory.pokeLong(order + 8 * 6, result)
    frame.give(if (at(5) == Jni.ObjectType) result else 0L)
  }
}
