package javax.xml.parsers

import java.io.{File, InputStream}
import org.xml.sax.{InputSource, SAXNotRecognizedException, SAXNotSupportedException}
import org.xml.sax.helpers.DefaultHandler

class ParserConfigurationException(message: String) extends Exception(message) {
  def this() = this(null)
}

/** The parser of `scala.xml`, which neither validates nor reads external entities. */
abstract class SAXParser protected () {
  def isNamespaceAware(): Boolean
  def isValidating(): Boolean
  def parse(source: InputSource, handler: DefaultHandler): Unit = new scala.xml.parsing.SaxDriver(handler, isNamespaceAware()).parse(source)
  def parse(stream: InputStream, handler: DefaultHandler): Unit = parse(new InputSource(stream), handler)
  def parse(uri: String, handler: DefaultHandler): Unit = parse(new InputSource(uri), handler)
  def parse(file: File, handler: DefaultHandler): Unit = parse(file.getPath(), handler)
}

abstract class SAXParserFactory protected () {
  private[this] var namespaceAware, validating = false

  def isNamespaceAware(): Boolean = namespaceAware
  def setNamespaceAware(on: Boolean): Unit = namespaceAware = on
  def isValidating(): Boolean = validating
  def setValidating(on: Boolean): Unit = validating = on
  def setFeature(name: String, on: Boolean): Unit
  def newSAXParser(): SAXParser
}

object SAXParserFactory {
  def newDefaultInstance(): SAXParserFactory = newInstance()

  def newInstance(): SAXParserFactory = new SAXParserFactory {
    def setFeature(name: String, on: Boolean): Unit = name.substring(name.lastIndexOf("/") + 1) match {
      case "namespaces" => setNamespaceAware(on)
      case "validation" => setValidating(on)
      case "secure-processing" =>
      case "external-general-entities" | "external-parameter-entities" | "load-external-dtd" | "disallow-doctype-decl" =>
        if (on) throw new SAXNotSupportedException(name + " cannot be turned on in a native program")
      case _ => throw new SAXNotRecognizedException("Feature '" + name + "' is not recognized.")
    }

    def newSAXParser(): SAXParser = {
      if (isValidating()) throw new ParserConfigurationException("a native program has no validating parser")
      val aware = isNamespaceAware()
      new SAXParser {
        def isNamespaceAware(): Boolean = aware
        def isValidating(): Boolean = false
      }
    }
  }
}
