// The order of attributes in literals, and parsing through handlers: SAX and `MarkupHandler`.
import javax.xml.parsers.SAXParserFactory
import org.xml.sax.Attributes
import scala.io.{Source => Chars}
import scala.xml._
import scala.xml.parsing._

object XmlHandlers {
  val markup = "<p:a xmlns:p='u' p:k='1' j='2'>t<b>x &amp; y</b><?do it?></p:a>"

  def parser(namespaceAware: Boolean) = {
    val parsers = SAXParserFactory.newInstance
    parsers.setNamespaceAware(namespaceAware)
    parsers.newSAXParser
  }

  object Printer extends org.xml.sax.helpers.DefaultHandler {
    override def startPrefixMapping(prefix: String, uri: String) { print(prefix + "=" + uri + " ") }
    override def startElement(uri: String, local: String, name: String, attributes: Attributes) {
      print(List(uri, local, name, attributes.getLength, attributes.getValue("u", "k"), attributes.getValue("j")).mkString("(", ",", ")"))
    }
  }

  object Shouting extends factory.XMLLoader[Elem] {
    override def adapter = new NoBindingFactoryAdapter { override def createText(text: String) = Text(text.toUpperCase) }
  }

  class Validator(text: String) extends ValidatingMarkupHandler with MarkupParser with ExternalSources {
    val (input, preserveWS) = (Chars.fromString("<!DOCTYPE a [<!ELEMENT a (b,b?)><!ELEMENT b EMPTY>]>" + text), false)
    def elem(pos: Int, pre: String, label: String, attrs: MetaData, scope: NamespaceBinding, args: NodeSeq) = Elem(pre, label, attrs, scope)
    def procInstr(pos: Int, target: String, text: String) = NodeSeq.Empty
    def comment(pos: Int, text: String) = NodeSeq.Empty
    def entityRef(pos: Int, name: String) = NodeSeq.Empty
    def text(pos: Int, text: String) = NodeSeq.Empty
    override def reportValidationError(pos: Int, message: String) { print(message + "; ") }
  }

  def main(args: Array[String]) {
    println(<a xmlns="u" xmlns:p="v" xmlns:q="w" href="x" id="2" class="3" style="s" title="t" p:y="1"/>)
    println(<a a1="" a2="" a3="" a4="" a5="" a6="" a7="" a8="" a9="" b1="" b2="" b3="" b4="" b5="" b6=""/>)
    for (aware <- List(false, true)) {
      parser(aware).parse(Source.fromString(markup), Printer)
      println(" " + XML.withSAXParser(parser(aware)).loadString(markup))
    }
    println(Shouting.loadString(markup))
    println(ConstructingParser.fromSource(Chars.fromString("a<b/>&lt;<c/>"), true).content(TopScope).mkString("|"))
    for (text <- List("<a><b/></a>", "<a/>", "<b/>", "<a><b><c/></b></a>")) println(new Validator(text).initialize.document.docElem.label)
  }
}
