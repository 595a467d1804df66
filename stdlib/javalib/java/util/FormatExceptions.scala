package java.util

class FormatterClosedException extends IllegalStateException

class IllegalFormatException private[util] (message: String) extends IllegalArgumentException(message)

class DuplicateFormatFlagsException(flags: String) extends IllegalFormatException("Flags = '" + flags + "'") {
  def getFlags(): String = flags
}

class IllegalFormatFlagsException(flags: String) extends IllegalFormatException("Flags = '" + flags + "'") {
  def getFlags(): String = flags
}

class FormatFlagsConversionMismatchException(flags: String, conversion: Char)
    extends IllegalFormatException("Conversion = " + conversion + ", Flags = " + flags) {
  def getFlags(): String = flags
  def getConversion(): Char = conversion
}

class IllegalFormatCodePointException(codePoint: Int)
    extends IllegalFormatException("Code point = 0x" + Integer.toHexString(codePoint)) {
  def getCodePoint(): Int = codePoint
}

class IllegalFormatConversionException(conversion: Char, argumentClass: Class[_])
    extends IllegalFormatException(String.valueOf(conversion) + " != " + argumentClass.getName()) {
  def getConversion(): Char = conversion
  def getArgumentClass(): Class[_] = argumentClass
}

class IllegalFormatPrecisionException(precision: Int) extends IllegalFormatException(Integer.toString(precision)) {
  def getPrecision(): Int = precision
}

class IllegalFormatWidthException(width: Int) extends IllegalFormatException(Integer.toString(width)) {
  def getWidth(): Int = width
}

private final class IllegalFormatArgumentIndexException(index: Int)
    extends IllegalFormatException(if (index < 0) "Format argument index: (not representable as int)"
      else "Illegal format argument index = " + index)

class MissingFormatArgumentException(specifier: String)
    extends IllegalFormatException("Format specifier '" + specifier + "'") {
  def getFormatSpecifier(): String = specifier
}

class MissingFormatWidthException(specifier: String) extends IllegalFormatException(specifier) {
  def getFormatSpecifier(): String = specifier
}

class UnknownFormatConversionException(conversion: String)
    extends IllegalFormatException("Conversion = '" + conversion + "'") {
  def getConversion(): String = conversion
}
