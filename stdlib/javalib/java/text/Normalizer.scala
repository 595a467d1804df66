package java.text

import scalade.runtime.Host

final class Normalizer private ()

object Normalizer {
  final class Form private (label: String, position: Int) extends Enum[Form](label, position)

  object Form {
    val NFD: Form = new Form("NFD", 0)
    val NFC: Form = new Form("NFC", 1)
    val NFKD: Form = new Form("NFKD", 2)
    val NFKC: Form = new Form("NFKC", 3)

    def values(): Array[Form] = java.util.List.of(NFD, NFC, NFKD, NFKC).toArray(new Array[Form](0))
    def valueOf(name: String): Form = Enum.named(values(), name)
  }

  def normalize(text: CharSequence, form: Form): String = {
    val source = text.toString().toCharArray()
    val result = new Array[Char](Host.normalise(source, form.ordinal(), new Array[Char](0)))
    Host.normalise(source, form.ordinal(), result)
    new String(result)
  }

  def isNormalized(text: CharSequence, form: Form): Boolean = normalize(text, form).contentEquals(text)
}
