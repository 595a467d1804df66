package org.xml.sax

import java.io.{InputStream, Reader}

/** Where a document comes from: characters, else bytes, else the place that its system id names. */
class InputSource() {
  private[this] var characters: Reader = null
  private[this] var bytes: InputStream = null
  private[this] var systemId: String = null
  private[this] var publicId: String = null
  private[this] var encoding: String = null

  def this(reader: Reader) = { this(); setCharacterStream(reader) }
  def this(stream: InputStream) = { this(); setByteStream(stream) }
  def this(id: String) = { this(); setSystemId(id) }

  def getCharacterStream(): Reader = characters
  def setCharacterStream(reader: Reader): Unit = characters = reader
  def getByteStream(): InputStream = bytes
  def setByteStream(stream: InputStream): Unit = bytes = stream
  def getSystemId(): String = systemId
  def setSystemId(id: String): Unit = systemId = id
  def getPublicId(): String = publicId
  def setPublicId(id: String): Unit = publicId = id
  def getEncoding(): String = encoding
  def setEncoding(name: String): Unit = encoding = name
}
