package scala.xml
package factory

import java.io.{File, FileDescriptor, InputStream, Reader}
import scala.xml.parsing.{DocumentText, SaxEvents, TreeBuilder}

/** Parses documents into trees. Malformed input throws `SAXParseException`; no external entity is ever read. */
trait XMLLoader[T <: Node] {
  def load(source: InputSource): T = TreeBuilder.parse(DocumentText.of(source)).asInstanceOf[T]

  def loadString(string: String): T = load(Source.fromString(string))
  def loadFile(file: File): T = load(Source.fromFile(file))
  def loadFile(fd: FileDescriptor): T = load(Source.fromFile(fd))
  def loadFile(name: String): T = load(Source.fromFile(name))
  def load(is: InputStream): T = load(Source.fromInputStream(is))
  def load(reader: Reader): T = load(Source.fromReader(reader))
  def load(url: java.net.URL): T = load(url.openStream())
  def load(sysID: String): T =
    if (sysID.contains("://")) load(new java.net.URL(sysID)) else load(Source.fromSysId(sysID))

  /** Parses with a parser of the JDK, whose own settings decide what it reads. */
  def loadXML(source: InputSource, parser: SAXParser): T = {
    val builder = new TreeBuilder
    parser.parse(source, new SaxEvents(builder))
    builder.root.asInstanceOf[T]
  }
}
