package java.net

import java.io.{FileInputStream, FileNotFoundException, IOException, InputStream}
import java.util.Objects
import scalade.runtime.Resources

class MalformedURLException(message: String) extends IOException(message) {
  def this() = this(null)
}

class UnknownServiceException(message: String) extends IOException(message) {
  def this() = this(null)
}

/** Only `file:` addresses and resources can be opened: native programs have no network library. */
final class URL(context: URL, spec: String) extends java.io.Serializable {
  private val parts: Reference = {
    val own = Reference.parse(if (spec eq null) throw new MalformedURLException() else spec.trim())
    if (context eq null) own else context.parts.resolve(own)
  }
  if (parts.scheme eq null) throw new MalformedURLException("no protocol: " + spec)
  if (!" file http https ftp jar mailto ".contains(" " + getProtocol() + " "))
    throw new MalformedURLException("unknown protocol: " + getProtocol())
  private[this] val port =
    try { parts.port } catch { case e: NumberFormatException => throw new MalformedURLException(e.getMessage()) }

  def this(spec: String) = this(null, spec)

  def this(protocol: String, host: String, port: Int, file: String) =
    this(protocol + ":" + Reference.marked("//", Reference.authorityOf(null, host, port)) + file)

  def this(protocol: String, host: String, file: String) = this(protocol, host, -1, file)

  def getProtocol(): String = parts.scheme.toLowerCase()
  def getAuthority(): String = parts.authority
  def getUserInfo(): String = parts.userInfo
  def getHost(): String = Objects.toString(parts.host, "")
  def getPort(): Int = port
  def getPath(): String = parts.path
  def getQuery(): String = parts.query
  def getFile(): String = parts.file
  def getRef(): String = parts.fragment
  def toURI(): URI = new URI(toString())
  def toExternalForm(): String = getProtocol() + parts.toString.substring(getProtocol().length())
  override def toString(): String = toExternalForm()
  override def equals(other: Any): Boolean = other.isInstanceOf[URL] && toString().equals(other.toString)
  override def hashCode(): Int = toString().hashCode

  def getDefaultPort(): Int = getProtocol() match {
    case "http" => 80
    case "https" => 443
    case "ftp" => 21
    case _ => -1
  }

  def openStream(): InputStream = {
    val path = Escapes.decode(getPath(), java.nio.charset.Charset.defaultCharset())
    val resource = if (getProtocol().equals("jar")) Resources.nameIn(path) else null
    if (resource ne null) {
      val stream = Resources.open(resource)
      if (stream eq null) throw new FileNotFoundException(toString()) else stream
    } else if (getProtocol().equals("file") && (getHost().isEmpty() || getHost().equals("localhost"))) new FileInputStream(path)
    else throw new UnknownServiceException("a native program can open only local file: addresses, not " + this)
  }
}
