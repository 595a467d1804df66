package scalade.runtime

/** The methods of `java.lang.Object`, to which the linker passes the receiver as `self`. */
object ObjectMethods {
  def getClass(self: AnyRef): Class[_] = Native.classOf(self)
  def hashCode(self: AnyRef): Int = Native.identityHash(self)
  def equals(self: AnyRef, other: AnyRef): Boolean = self eq other
  def toString(self: AnyRef): String = self.getClass().getName() + "@" + Integer.toHexString(self.hashCode())

  def clone(self: AnyRef): AnyRef =
    if (self.isInstanceOf[java.lang.Cloneable]) Native.cloneObject(self)
    else throw new CloneNotSupportedException(self.getClass().getName())

  def finalize(self: AnyRef): Unit = ()
  def notify(self: AnyRef): Unit = WaitSets.wake(self, false)
  def notifyAll(self: AnyRef): Unit = WaitSets.wake(self, true)
  def wait(self: AnyRef): Unit = WaitSets.await(self, 0L)
  def wait(self: AnyRef, milliseconds: Long): Unit = wait(self, milliseconds, 0)
  def wait(self: AnyRef, milliseconds: Long, nanoseconds: Int): Unit = WaitSets.await(self, Timeouts.of(milliseconds, nanoseconds))
}
