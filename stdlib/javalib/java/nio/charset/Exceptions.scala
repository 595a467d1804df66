package java.nio.charset

class CharacterCodingException extends java.io.IOException

class MalformedInputException(length: Int) extends CharacterCodingException {
  def getInputLength(): Int = length
  override def getMessage(): String = "Input length = " + length
}

class UnmappableCharacterException(length: Int) extends CharacterCodingException {
  def getInputLength(): Int = length
  override def getMessage(): String = "Input length = " + length
}

class IllegalCharsetNameException(name: String) extends IllegalArgumentException(String.valueOf(name)) {
  def getCharsetName(): String = name
}

class UnsupportedCharsetException(name: String) extends IllegalArgumentException(String.valueOf(name)) {
  def getCharsetName(): String = name
}
