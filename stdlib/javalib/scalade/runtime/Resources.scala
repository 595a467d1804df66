package scalade.runtime

import java.io.{ByteArrayInputStream, InputStream}
import java.net.{URI, URL}

/** The files that the build has put into the executable. */
object Resources {
  /** As on the JVM, their addresses are those of a jar's entries. */
  private final val Jar = "file:/proc/self/exe!/"

  /** The address of their number. Each then has a name and its contents, both after a length of four bytes. */
  @native def embeddedResources(): Long

  /** Null if there is none. */
  def open(name: String): InputStream = {
    val found = find(name)
    if (found == 0) null else new ByteArrayInputStream(bytesAt(found))
  }

  def locate(name: String): URL = if (find(name) == 0) null else new URL("jar:" + Jar + new URI(null, null, "/" + name, null).getRawPath().substring(1))

  /** The name of the resource that the path of a `jar:` address leads to, or null. */
  def nameIn(path: String): String = if (path.startsWith(Jar)) path.substring(Jar.length()) else null

  /** The name that a class means by a relative one. */
  def resolve(owner: Class[_], name: String): String =
    if (name.startsWith("/")) name.substring(1)
    else if (owner.getPackageName().isEmpty()) name
    else owner.getPackageName().replace('.', '/') + "/" + name

  /** The address of the contents, or 0. */
  private def find(name: String): Long = {
    val wanted = name.getBytes()
    var left = Memory.peekInt(embeddedResources())
    var at = embeddedResources() + 4
    while (left > 0 && !(Memory.peekInt(at) == wanted.length && java.util.Arrays.equals(bytesAt(at), wanted))) {
      at = after(after(at))
      left -= 1
    }
    if (left > 0) after(at) else 0L
  }

  private def after(address: Long): Long = address + 4 + Memory.peekInt(address)

  private def bytesAt(address: Long): Array[Byte] = {
    val bytes = new Array[Byte](Memory.peekInt(address))
    var i = 0
    while (i < bytes.length) {
      bytes(i) = Memory.peekByte(address + 4 + i)
      i += 1
    }
    bytes
  }
}
