package org.xml.sax

class SAXException(message: String, cause: Exception) extends Exception(message, cause) {
  def this(message: String) = this(message, null)
  def this(cause: Exception) = this(null, cause)
  def this() = this(null, null)

  def getException(): Exception = cause
  override def getMessage(): String = if ((message eq null) && (cause ne null)) cause.getMessage else message
  override def toString(): String = if (cause eq null) super.toString else super.toString + "\n" + cause
}

/** A malformed document. An unknown line or column is -1. */
class SAXParseException(message: String, publicId: String, systemId: String, line: Int, column: Int, cause: Exception)
    extends SAXException(message, cause) {
  def this(message: String, publicId: String, systemId: String, line: Int, column: Int) =
    this(message, publicId, systemId, line, column, null)

  def getPublicId(): String = publicId
  def getSystemId(): String = systemId
  def getLineNumber(): Int = line
  def getColumnNumber(): Int = column

  override def toString(): String = {
    def part(known: Boolean, text: String): String = if (known) text else ""
    getClass.getName + part(publicId ne null, "publicId: " + publicId) +
      part(systemId ne null, "; systemId: " + systemId) + part(line != -1, "; lineNumber: " + line) +
      part(column != -1, "; columnNumber: " + column) + part(getLocalizedMessage ne null, "; " + getLocalizedMessage)
  }
}

class SAXNotRecognizedException(message: String) extends SAXException(message)
class SAXNotSupportedException(message: String) extends SAXException(message)
