package scala.xml
package parsing

/** The classes of characters in the XML grammar. */
trait TokenTests {
  final def isSpace(ch: Char): Boolean = ch == ' ' || ch == '\n' || ch == '\t' || ch == '\r'
  final def isSpace(cs: Seq[Char]): Boolean = !cs.isEmpty && cs.forall((c: Char) => isSpace(c))

  def isAlpha(c: Char): Boolean = 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
  def isAlphaDigit(c: Char): Boolean = isAlpha(c) || '0' <= c && c <= '9'

  // XML 1.0, fifth edition, productions 4 and 4a. Surrogates stand for the supplementary planes.
  def isNameStart(ch: Char): Boolean =
    if (ch < 0xC0) isAlpha(ch) || ch == '_'
    else if (ch < 0x2000) ch != 0xD7 && ch != 0xF7 && ch != 0x37E && (ch < 0x300 || ch > 0x36F)
    else ch == 0x200C || ch == 0x200D || ch >= 0x2070 && ch <= 0x218F || ch >= 0x2C00 && ch <= 0x2FEF ||
      ch >= 0x3001 && ch <= 0xDFFF || ch >= 0xF900 && ch <= 0xFDCF || ch >= 0xFDF0 && ch <= 0xFFFD

  def isNameChar(ch: Char): Boolean =
    isNameStart(ch) || isAlphaDigit(ch) || ch == '-' || ch == '.' || ch == ':' || ch == 0xB7 ||
      ch >= 0x300 && ch <= 0x36F || ch == 0x203F || ch == 0x2040

  def isName(s: String): Boolean = s.length > 0 && isNameStart(s.charAt(0)) && s.forall(isNameChar(_))
  def isPubIDChar(ch: Char): Boolean = isAlphaDigit(ch) || " \r\n-'()+,./:=?;!*#@$_%".indexOf(ch) >= 0

  def isValidIANAEncoding(ianaEncoding: Seq[Char]): Boolean =
    ianaEncoding.headOption.exists(isAlpha(_)) && ianaEncoding.forall(c => isAlphaDigit(c) || "._-".indexOf(c) >= 0)

  def checkSysID(s: String): Boolean = s.indexOf('"') < 0 || s.indexOf('\'') < 0
  def checkPubID(s: String): Boolean = s.forall(isPubIDChar(_))
}
