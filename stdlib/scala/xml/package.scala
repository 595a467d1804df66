package scala

/** XML trees, which XML literals (SLS 10) construct, and their parsing and printing. */
package object xml {
  final val XercesClassName = "org.apache.xerces.parsers.SAXParser"

  type SAXException = org.xml.sax.SAXException
  type SAXParseException = org.xml.sax.SAXParseException
  type EntityResolver = org.xml.sax.EntityResolver
  type InputSource = org.xml.sax.InputSource
  type SAXParser = javax.xml.parsers.SAXParser
}
