package scala.compat

/** Services of the host, under names that do not depend on it. */
object Platform {
  type StackOverflowError = java.lang.StackOverflowError
  type ConcurrentModificationException = java.util.ConcurrentModificationException

  lazy val EOL: String = System.getProperty("line.separator", "\n")

  def arraycopy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit =
    System.arraycopy(src, srcPos, dest, destPos, length)
  def createArray(elemClass: Class[_], length: Int): AnyRef = java.lang.reflect.Array.newInstance(elemClass, length)
  def arrayclear(arr: Array[Int]): Unit = java.util.Arrays.fill(arr, 0)
  def getClassForName(name: String): Class[_] = java.lang.Class.forName(name)
  def currentTime: Long = System.currentTimeMillis()
  def collectGarbage(): Unit = System.gc()
  def defaultCharsetName: String = java.nio.charset.Charset.defaultCharset.name
}
