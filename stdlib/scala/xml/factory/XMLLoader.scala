package scala.xml
package factory

import java.io.{File, FileDescriptor, InputStream, Reader}
import scala.xml.parsing.{FactoryAdapter, NoBindingFactoryAdapter}

/** Parses documents into trees. Malformed input throws `SAXParseException`; no external entity is ever read. */
trait XMLLoader[T <: Node] {
  def adapter: FactoryAdapter = new NoBindingFactoryAdapter

  def parser: SAXParser = {
    val parsers = javax.xml.parsers.SAXParserFactory.newInstance()
    parsers.setFeature("http://xml.org/sax/features/external-general-entities", false)
    parsers.setFeature("http://xml.org/sax/features/external-parameter-entities", false)
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false)
    parsers.newSAXParser()
  }

  def load(source: InputSource): T = loadXML(source, parser)

  def loadString(string: String): T = load(Source.fromString(string))
  def loadFile(file: File): T = load(Source.fromFile(file))
  def loadFile(fd: FileDescriptor): T = load(Source.fromFile(fd))
  def loadFile(name: String): T = load(Source.fromFile(name))
  def load(is: InputStream): T = load(Source.fromInputStream(is))
  def load(reader: Reader): T = load(Source.fromReader(reader))
  def load(url: java.net.URL): T = load(url.openStream())
  def load(sysID: String): T =
    if (sysID.contains("://")) load(new java.net.URL(sysID)) else load(Source.fromSysId(sysID))

  /** The settings of `parser` decide what it reads. */
  def loadXML(source: InputSource, parser: SAXParser): T = {
    val builder = adapter
    parser.parse(source, builder)
    builder.rootElem.asInstanceOf[T]
  }
}
