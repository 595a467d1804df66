// XML trees, their equality and printing, the three parsers, and validation.
import scala.io.{Source => Chars}
import scala.xml._
import scala.xml.dtd._
import scala.xml.parsing.ConstructingParser
import scala.xml.transform.{RewriteRule, RuleTransformer}

object LibraryXml {
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " | ", "").replace('\n', '/')) }
  def load(text: String) = try { XML.loadString(text).toString } catch { case _: SAXParseException => "malformed" }

  def main(args: Array[String]) {
    val point = <p x="1" y="2"/>
    show("attributes", point % Attribute(null, "y", "3", Attribute(null, "z", "<\"", Null)), Utility.sort(point),
      point.attributes.remove("x"), point.attributes.asAttrMap("y"), <a k={ None: Option[Seq[Node]] }/>)
    show("equality", point == <p y="2" x="1"/>, point.## == <p y="2" x="1"/>.##, <a>{ "x" }</a> == <a>x</a>, <a>x</a> == "x", <a>x</a> xml_== "x",
      (point \ "@x") == Text("1"), (point \ "@x") xml_== Text("1"))
    show("content", <a>{ 1 }{ 2 }</a>, <a>{ List(1, 2) }b{ () }{ null }</a>, <a>&lt;&x;</a>.text, PCData("<"), Unparsed("<"), ProcInstr("t", "d"),
      Xhtml.toXhtml(<p><br/><i/></p>), Utility.toXML(<a><!--c--><b/></a>, stripComments = true, minimizeTags = true))
    val tree = <r xmlns:n="urn:n"> <a n:k="1"> x  y </a> <b><a k="2"/></b> </r>
    show("projections", tree \\ "a" \\ "@k", (tree \ "a") \ "@{urn:n}k", (tree \\ "_").map(_.label), tree \ "b" \ "a", Utility.trim(tree))
    show("pretty", new PrettyPrinter(30, 2).format(<r><a>short</a> <b>a text that is too long for one line</b><c><d/></c></r>))
    val rename = new RewriteRule {
      override def transform(n: Node): Seq[Node] = n match { case <a>{ inner @ _* }</a> => <z>{ inner }</z>; case _ => n }
    }
    show("rewrite", new RuleTransformer(rename).apply(<a><b><a>t</a></b></a>))

    show("load", load("<a x='1\n2' xmlns:p='u'><!--c-->t&amp;&#x41;<![CDATA[<]]>\r\n<p:b/><?pi d?></a>"),
      load("<!DOCTYPE a [<!ELEMENT a (#PCDATA|b)*><!ENTITY e 'x<b/>&f;'><!ENTITY f \"'\"><!ATTLIST b k CDATA '1'>]><a q='&f;'>&e;</a>"),
      XML.load(new java.io.ByteArrayInputStream("<?xml version='1.0' encoding='ISO-8859-1'?><a>\u00e9</a>".getBytes("ISO-8859-1"))).text(0).toInt)
    show("malformed", List("", "<a>", "<a></b>", "<a/><b/>", "<a x='1' x='2'/>", "<a>&u;</a>", "<a>&#0;</a>", "<a><!-- -- --></a>", "t<a/>",
      "<a x='<'/>", "<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>").map(load).distinct)
    val nested = (1 to 9).map(n => "<!ENTITY e" + n + " '" + ("&e" + (n - 1) + ";") * 10 + "'>").mkString
    show("entities", load("<!DOCTYPE a [<!ENTITY e0 'x'>" + nested + "]><a>&e9;</a>"),
      try { load("<!DOCTYPE a [<!ENTITY e SYSTEM 'no-such-file.txt'>]><a>&e;</a>") } catch { case _: java.io.IOException => "file opened" })

    val markup = "<?xml version='1.0'?><a k='&amp;'> t  u &lt;<!--c--><b/>&z;</a>"
    show("constructing", List(true, false).map(ConstructingParser.fromSource(Chars.fromString(markup), _).document))
    show("events", new pull.XMLEventReader(Chars.fromString(markup)).toList)

    val validator = new ElementValidator
    validator.setContentModel(ContentModel.parse("(a,(b|c)*)"))
    validator.setMetaData(List(AttrDecl("k", "CDATA", REQUIRED)))
    show("valid", List(<r k=""><a/><c/><b/></r>, <r k=""><b/></r>, <r><a/></r>, <r k="" z=""><a/></r>).map(validator))
    val written = new java.io.StringWriter
    XML.write(written, <a/>, "UTF-8", true, DocType("a", PublicID("p", "s"), Nil))
    show("write", written)
  }
}
