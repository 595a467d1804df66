// Regular expressions, sources, pickles and pretty-printed documents.
import java.io.{ByteArrayInputStream, StringWriter}
import scala.io.{BytePickle, Position, Source}
import scala.text.Document._
import scala.util.matching.Regex

object LibraryText {
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " | ", "")) }
  def thrown(body: => Any) = try { body; "nothing" } catch { case e: Throwable => e.toString }

  def main(args: Array[String]) {
    val Setting = new Regex("(\\w+)=(\\d+)?", "key", "value")
    val found = Setting.findFirstMatchIn("; a= b=2").get
    show("regex", found.subgroups, found.group("key"), found.before, found.after, found.start(2), Setting.findPrefixOf(" a="),
      Setting.findAllIn("a=1 b=2").matchData.toList.map(_.group(2)), "k=9" match { case Setting(k, v) => k + v })
    show("replace", Setting.replaceAllIn("a=1 b=2", m => m.group(2) + "$1"),
      Setting.replaceSomeIn("a=1 b=2", m => if (m.group(1) == "b") Some("-") else None), thrown(found.group("other")))

    val lines = "one\r\ntwo\r\rlong line\nlast"
    def buffered(size: Int) = Source.createBufferedSource(new ByteArrayInputStream(lines.getBytes("UTF-8")), size)("UTF-8")
    show("lines", Source.fromString(lines).getLines.toList, (1 to 9).map(buffered(_).getLines.toList).distinct.toList, buffered(2).length)
    val source = Source.fromString("a\tb\nc")
    show("positions", List.fill(5) { source.next; Position.toString(source.pos) }, source.reset.length)
    show("bad bytes", thrown(Source.fromInputStream(new ByteArrayInputStream(Array[Byte](-1)), "UTF-8").mkString))

    val pickler = BytePickle.list(BytePickle.pair(BytePickle.string, BytePickle.nat))
    val bytes = BytePickle.pickle(pickler, List(("ab", 300), ("ab", 1)))
    show("pickle", bytes.toList, BytePickle.unpickle(pickler, bytes))

    val document = group("call(" :: nest(2, break :: group("a," :/: text("b,")) :/: text("other")) :/: text(")"))
    for (width <- List(19, 18, 5)) {
      val out = new StringWriter
      document.format(width, out)
      show("width " + width, out.toString.replace('\n', '/'))
    }
  }
}
