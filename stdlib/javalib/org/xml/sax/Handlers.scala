package org.xml.sax

trait Attributes {
  def getLength(): Int
  def getURI(index: Int): String
  def getLocalName(index: Int): String
  def getQName(index: Int): String
  def getType(index: Int): String
  def getValue(index: Int): String
  def getIndex(name: String): Int
  def getIndex(uri: String, localName: String): Int
  def getValue(name: String): String
  def getValue(uri: String, localName: String): String
}

trait ContentHandler {
  def startDocument(): Unit
  def endDocument(): Unit
  def startPrefixMapping(prefix: String, uri: String): Unit
  def endPrefixMapping(prefix: String): Unit
  def startElement(uri: String, localName: String, name: String, attributes: Attributes): Unit
  def endElement(uri: String, localName: String, name: String): Unit
  def characters(text: Array[Char], start: Int, length: Int): Unit
  def ignorableWhitespace(text: Array[Char], start: Int, length: Int): Unit
  def processingInstruction(target: String, data: String): Unit
  def skippedEntity(name: String): Unit
}

trait ErrorHandler {
  def warning(fault: SAXParseException): Unit
  def error(fault: SAXParseException): Unit
  def fatalError(fault: SAXParseException): Unit
}
