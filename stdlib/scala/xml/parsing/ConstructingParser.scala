package scala.xml
package parsing

class ConstructingParser(val input: scala.io.Source, val preserveWS: Boolean)
    extends ConstructingHandler with ExternalSources with MarkupParser {
  /** Library jars of format 1 call it with this class as its erased result. */
  override def initialize: this.type = super.initialize
}

object ConstructingParser {
  def fromSource(inp: scala.io.Source, preserveWS: Boolean): ConstructingParser =
    new ConstructingParser(inp, preserveWS).initialize
  def fromFile(inp: java.io.File, preserveWS: Boolean): ConstructingParser =
    fromSource(scala.io.Source.fromFile(inp), preserveWS)
}

/** A parser that knows the entities of XHTML and keeps white space. */
class XhtmlParser(source: scala.io.Source) extends ConstructingParser(source, true) {
  override def replacementText(entityName: String): scala.io.Source = XhtmlEntities.entMap.get(entityName) match {
    case Some(c) => scala.io.Source.fromChar(c)
    case None => super.replacementText(entityName)
  }
}

object XhtmlParser {
  def apply(source: scala.io.Source): NodeSeq = new XhtmlParser(source).document()
}
