package scala.xml

import java.io.{File, FileDescriptor, FileInputStream, FileOutputStream, InputStream, Reader, StringReader, Writer}

/** Loads and saves documents. */
object XML extends factory.XMLLoader[Elem] {
  final val xml = "xml"
  final val xmlns = "xmlns"
  final val namespace = "http://www.w3.org/XML/1998/namespace"
  final val preserve = "preserve"
  final val space = "space"
  final val lang = "lang"
  final val encoding = "ISO-8859-1"

  override def load(source: InputSource): Elem = parsing.TreeBuilder.parse(parsing.DocumentText.of(source))

  /** A loader that parses with `p` in place of the library's own parser. */
  def withSAXParser(p: SAXParser): factory.XMLLoader[Elem] = new factory.XMLLoader[Elem] {
    override def parser: SAXParser = p
  }

  final def write(w: Writer, node: Node, enc: String, xmlDecl: Boolean, doctype: dtd.DocType): Unit = {
    if (xmlDecl) w.write("<?xml version='1.0' encoding='" + enc + "'?>\n")
    if (doctype ne null) w.write(doctype.toString + "\n")
    w.write(node.toString)
  }

  /** Encodes the whole text before it opens the file, so a character that `enc` lacks leaves the file as it was. */
  final def save(filename: String, node: Node, enc: String = encoding, xmlDecl: Boolean = false,
      doctype: dtd.DocType = null): Unit = {
    val text = new java.io.StringWriter
    write(text, node, enc, xmlDecl, doctype)
    val bytes = scala.io.Codec(enc).encoder.encode(java.nio.CharBuffer.wrap(text.toString))
    val file = new FileOutputStream(filename)
    try { file.write(bytes.array, bytes.arrayOffset, bytes.remaining) } finally { file.close() }
  }

  @deprecated("use save")
  final def saveFull(filename: String, node: Node, xmlDecl: Boolean, doctype: dtd.DocType): Unit =
    save(filename, node, encoding, xmlDecl, doctype)
  @deprecated("use save")
  final def saveFull(filename: String, node: Node, enc: String, xmlDecl: Boolean, doctype: dtd.DocType): Unit =
    save(filename, node, enc, xmlDecl, doctype)
}

/** Makes the inputs that `XML.load` takes. */
object Source {
  def fromFile(file: File): InputSource = fromInputStream(new FileInputStream(file))
  def fromFile(fd: FileDescriptor): InputSource = fromInputStream(new FileInputStream(fd))
  def fromFile(name: String): InputSource = fromInputStream(new FileInputStream(name))
  def fromInputStream(is: InputStream): InputSource = new InputSource(is)
  def fromReader(reader: Reader): InputSource = new InputSource(reader)
  def fromString(string: String): InputSource = fromReader(new StringReader(string))
  def fromSysId(sysID: String): InputSource = new InputSource(sysID)
}
