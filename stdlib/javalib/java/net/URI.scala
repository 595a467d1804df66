package java.net

import java.util.{ArrayList, Arrays, Objects}

class URISyntaxException(input: String, reason: String, index: Int) extends Exception(reason) {
  def this(input: String, reason: String) = this(input, reason, -1)

  def getInput(): String = input
  def getReason(): String = reason
  def getIndex(): Int = index
  override def getMessage(): String = reason + (if (index >= 0) " at index " + index else "") + ": " + input
}

/** The five components of RFC 3986, still escaped. All but the path may be null. */
private[net] final class Reference(
  val scheme: String, val authority: String, val path: String, val query: String, val fragment: String) {
  def isOpaque: Boolean = (scheme ne null) && (authority eq null) && !path.startsWith("/")
  def file: String = path + Reference.marked("?", query)
  def specificPart: String = Reference.marked("//", authority) + file
  def withPath(newPath: String): Reference = new Reference(scheme, authority, newPath, query, fragment)

  override def toString(): String =
    (if (scheme eq null) "" else scheme + ":") + specificPart + Reference.marked("#", fragment)

  private def hostStart: Int = authority.lastIndexOf('@'.toInt) + 1

  private def hostEnd: Int = {
    val colon = authority.lastIndexOf(':'.toInt)
    if (colon < hostStart || authority.endsWith("]")) authority.length() else colon
  }

  def userInfo: String = if ((authority eq null) || hostStart == 0) null else authority.substring(0, hostStart - 1)
  def host: String = if (authority eq null) null else authority.substring(hostStart, hostEnd)

  def port: Int =
    if ((authority eq null) || hostEnd + 1 >= authority.length()) -1
    else Integer.parseInt(authority.substring(hostEnd + 1))

  def resolve(child: Reference): Reference =
    if ((child.scheme ne null) || isOpaque) child
    else if (child.authority ne null) new Reference(scheme, child.authority, child.path, child.query, child.fragment)
    else if (child.file.isEmpty() && (child.fragment ne null))
      new Reference(scheme, authority, path, query, child.fragment)
    else {
      val directory =
        if (path.isEmpty() && (authority ne null) && !child.path.isEmpty()) "/"
        else path.substring(0, path.lastIndexOf('/'.toInt) + 1)
      new Reference(scheme, authority, if (child.path.startsWith("/")) child.path
        else Reference.withoutDots(directory + child.path), child.query, child.fragment)
    }
}

private[net] object Reference {
  def marked(mark: String, part: String): String = if (part eq null) "" else mark + part

  def parse(text: String): Reference = {
    def firstOf(from: Int, delimiters: String): Int =
      if (from == text.length() || delimiters.indexOf(text.charAt(from).toInt) >= 0) from
      else firstOf(from + 1, delimiters)
    val colon = firstOf(0, ":/?#")
    val start = if (text.startsWith(":", colon)) colon + 1 else 0
    val path = if (text.startsWith("//", start)) firstOf(start + 2, "/?#") else start
    val query = firstOf(path, "?#")
    val fragment = firstOf(query, "#")
    new Reference(if (start > 0) text.substring(0, colon) else null,
      if (path > start + 2) text.substring(start + 2, path) else null, text.substring(path, query),
      if (query < fragment) text.substring(query + 1, fragment)
      else null, if (fragment < text.length()) text.substring(fragment + 1)
      else null)
  }

  def authorityOf(userInfo: String, host: String, port: Int): String =
    if (host eq null) null
    else (if (userInfo eq null) "" else userInfo + "@") +
      (if (host.contains(":") && !host.startsWith("[")) "[" + host + "]" else host) + (if (port < 0) "" else ":" + port)

  def withoutDots(path: String): String = {
    val kept = new ArrayList[CharSequence]()
    val segments = path.splitAt('/', -1)
    var directory = false
    Arrays.forRange(0, segments.length) { i =>
      val up = segments(i).equals("..") && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")
      directory = up || segments(i).isEmpty() || segments(i).equals(".")
      if (up) kept.remove(kept.size() - 1) else if (!directory) kept.add(segments(i))
    }
    (if (path.startsWith("/")) "/" else "") + String.join("/", kept) + (if (directory && !kept.isEmpty()) "/" else "")
  }
}

final class URI private (private val parts: Reference, text: String) extends Comparable[URI] with java.io.Serializable {
  private def this(parts: Reference) = this(parts, parts.toString)
  def this(text: String) = this(URI.checked(text), text)

  def this(scheme: String, authority: String, path: String, query: String, fragment: String) =
    this(new Reference(scheme, URI.escaped(authority, "[]"), URI.escaped(URI.checkedPath(scheme, path), "/"),
      URI.escaped(query, "/?[]"), URI.escaped(fragment, "/?[]")).toString)

  def this(scheme: String, userInfo: String, host: String, port: Int, path: String, query: String, fragment: String) =
    this(scheme, Reference.authorityOf(userInfo, host, port), path, query, fragment)

  def this(scheme: String, host: String, path: String, fragment: String) =
    this(scheme, null, host, -1, path, null, fragment)

  def this(scheme: String, specificPart: String, fragment: String) =
    this(new Reference(scheme, null, URI.escaped(specificPart, "/?[]"), null, URI.escaped(fragment, "/?[]")).toString)

  def isAbsolute(): Boolean = parts.scheme ne null
  def isOpaque(): Boolean = parts.isOpaque
  def getScheme(): String = parts.scheme
  def getHost(): String = if (hasServer) parts.host else null
  def getPort(): Int = if (hasServer) parts.port else -1
  def getRawSchemeSpecificPart(): String = parts.specificPart
  def getRawAuthority(): String = parts.authority
  def getRawUserInfo(): String = if (hasServer) parts.userInfo else null
  def getRawPath(): String = if (isOpaque()) null else parts.path
  def getRawQuery(): String = if (isOpaque()) null else parts.query
  def getRawFragment(): String = parts.fragment
  def getSchemeSpecificPart(): String = URI.unescaped(getRawSchemeSpecificPart())
  def getAuthority(): String = URI.unescaped(getRawAuthority())
  def getUserInfo(): String = URI.unescaped(getRawUserInfo())
  def getPath(): String = URI.unescaped(getRawPath())
  def getQuery(): String = URI.unescaped(getRawQuery())
  def getFragment(): String = URI.unescaped(getRawFragment())

  def normalize(): URI = if (isOpaque()) this else new URI(parts.withPath(Reference.withoutDots(parts.path)))
  def resolve(child: String): URI = resolve(URI.create(child))
  def resolve(child: URI): URI = if (child.isAbsolute()) child else new URI(parts.resolve(child.parts))
  def toURL(): URL = if (isAbsolute()) new URL(text) else throw new IllegalArgumentException("URI is not absolute")
  def toASCIIString(): String = Escapes.encode(text, java.nio.charset.StandardCharsets.UTF_8)(_ < 128)
  override def toString(): String = text

  def relativize(child: URI): URI = {
    val base = normalize().parts.path
    val path = child.normalize().parts.path
    val prefix = if (base.equals(path) || base.endsWith("/")) base else base + "/"
    val related =
      !isOpaque() && !child.isOpaque() && Objects.equals(getScheme(), child.getScheme()) &&
        Objects.equals(getAuthority(), child.getAuthority())
    if (related && path.startsWith(prefix))
      new URI(new Reference(null, null, path.substring(prefix.length()), child.parts.query, child.parts.fragment))
    else child
  }

  def compareTo(other: URI): Int = canonical.compareTo(other.canonical)
  override def equals(other: Any): Boolean = other.isInstanceOf[URI] && compareTo(other.asInstanceOf[URI]) == 0
  override def hashCode(): Int = canonical.hashCode

  /** The case of the scheme and of the host does not count. */
  private def canonical: String = {
    val authority =
      if (hasServer) Reference.authorityOf(parts.userInfo, parts.host.toLowerCase(), parts.port) else parts.authority
    new Reference(if (isAbsolute()) parts.scheme.toLowerCase() else null, authority, parts.path, parts.query,
      parts.fragment).toString
  }

  private def hasServer: Boolean =
    (parts.authority ne null) && URI.firstIllegal(parts.host, "-.[]:") < 0 &&
      (try { parts.port >= -1 } catch { case _: NumberFormatException => false })
}

object URI {
  /** Allowed in every component but the scheme. */
  private final val Punctuation = "-_.!~*'(),;:$&+=@"

  def create(text: String): URI =
    try { new URI(text) } catch { case e: URISyntaxException => throw new IllegalArgumentException(e.getMessage(), e) }

  private def isAllowed(c: Int, punctuation: String): Boolean =
    Character.asciiDigit(c, 36) >= 0 || punctuation.indexOf(c) >= 0 ||
      c > 0xa0 && punctuation.startsWith(Punctuation) && !Character.isSpaceChar(c)

  private def firstIllegal(part: String, punctuation: String): Int = {
    var i = 0
    while (i < part.length() && (isAllowed(part.charAt(i).toInt, punctuation) || Escapes.byteAt(part, i) >= 0)) i += 1
    if (i < part.length()) i else -1
  }

  private def escaped(part: String, extra: String): String =
    if (part eq null) null
    else Escapes.encode(part, java.nio.charset.StandardCharsets.UTF_8)(isAllowed(_, Punctuation + extra))

  private def unescaped(part: String): String =
    if (part eq null) null else Escapes.decode(part, java.nio.charset.StandardCharsets.UTF_8)

  private def checkedPath(scheme: String, path: String): String =
    if (path eq null) ""
    else if ((scheme ne null) && !path.isEmpty() && !path.startsWith("/"))
      throw new URISyntaxException(scheme + ":" + path, "Relative path in absolute URI")
    else path

  private def checked(text: String): Reference = {
    val parts = Reference.parse(text)
    var from = 0
    def check(name: String, part: String, punctuation: String): Unit = if (part ne null) {
      val start = text.indexOf(part, from)
      val bad =
        if (name.equals("scheme name") && Character.asciiDigit(part.charAt(0).toInt, 36) < 10) 0
        else firstIllegal(part, punctuation)
      if (bad >= 0)
        throw new URISyntaxException(
          text, if (part.charAt(bad) == '%') "Malformed escape pair" else "Illegal character in " + name, start + bad)
      from = start + part.length()
    }
    if (text.startsWith(":")) throw new URISyntaxException(text, "Expected scheme name", 0)
    check("scheme name", parts.scheme, "+-.")
    if (text.startsWith("//", if (from == 0) 0 else from + 1) && parts.specificPart.isEmpty())
      throw new URISyntaxException(text, "Expected authority", text.length())
    if (parts.isOpaque && parts.file.isEmpty())
      throw new URISyntaxException(text, "Expected scheme-specific part", from + 1)
    check("authority", parts.authority, Punctuation + "[]")
    if (parts.isOpaque) check("opaque part", parts.file, Punctuation + "/?[]")
    else {
      check("path", parts.path, Punctuation + "/")
      check("query", parts.query, Punctuation + "/?[]")
    }
    check("fragment", parts.fragment, Punctuation + "/?[]")
    parts
  }
}
