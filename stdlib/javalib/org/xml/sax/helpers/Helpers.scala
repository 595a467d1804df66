package org.xml.sax
package helpers

import java.util.ArrayList

/** Ignores everything but fatal errors. */
class DefaultHandler extends ContentHandler with ErrorHandler {
  def startDocument(): Unit = ()
  def endDocument(): Unit = ()
  def startPrefixMapping(prefix: String, uri: String): Unit = ()
  def endPrefixMapping(prefix: String): Unit = ()
  def startElement(uri: String, localName: String, name: String, attributes: Attributes): Unit = ()
  def endElement(uri: String, localName: String, name: String): Unit = ()
  def characters(text: Array[Char], start: Int, length: Int): Unit = ()
  def ignorableWhitespace(text: Array[Char], start: Int, length: Int): Unit = ()
  def processingInstruction(target: String, data: String): Unit = ()
  def skippedEntity(name: String): Unit = ()
  def warning(fault: SAXParseException): Unit = ()
  def error(fault: SAXParseException): Unit = ()
  def fatalError(fault: SAXParseException): Unit = throw fault
}

class AttributesImpl extends Attributes {
  private final class Entry(val uri: String, val localName: String, val name: String, val kind: String, val value: String)

  private[this] val entries = new ArrayList[Entry]()
  private[this] val absent = new Entry(null, null, null, null, null)

  private def at(index: Int): Entry = if (index >= 0 && index < entries.size()) entries.get(index) else absent

  private def indexWhere(wanted: Entry => Boolean): Int = {
    var index = 0
    while (index < entries.size() && !wanted(at(index))) index += 1
    if (index < entries.size()) index else -1
  }

  def addAttribute(uri: String, localName: String, name: String, kind: String, value: String): Unit =
    entries.add(new Entry(uri, localName, name, kind, value))

  def clear(): Unit = entries.clear()
  def getLength(): Int = entries.size()
  def getURI(index: Int): String = at(index).uri
  def getLocalName(index: Int): String = at(index).localName
  def getQName(index: Int): String = at(index).name
  def getType(index: Int): String = at(index).kind
  def getValue(index: Int): String = at(index).value
  def getIndex(name: String): Int = indexWhere(_.name.equals(name))
  def getIndex(uri: String, localName: String): Int = indexWhere(entry => entry.uri.equals(uri) && entry.localName.equals(localName))
  def getValue(name: String): String = getValue(getIndex(name))
  def getValue(uri: String, localName: String): String = getValue(getIndex(uri, localName))
}
