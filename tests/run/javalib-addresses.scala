// URIs, pipes, buffers of numbers and the stream tokenizer. The expected output is the JDK's.
import java.io._
import java.net.{URI, URL, URLDecoder, URLEncoder}
import java.nio.{ByteBuffer, ByteOrder, DoubleBuffer}

object Addresses {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage })) }

  def main(args: Array[String]) {
    val base = new URI("http://ann@example.org:81/a/b/c%20d?q=1#top")
    show("parts", List[Any](base.getScheme, base.getUserInfo, base.getHost, base.getPort, base.getPath, base.getRawPath, base.getQuery, base.getFragment))
    for (child <- "x ./ ../../../x/./y /z #end ?r //other mailto:ann@example.org".split(" ")) show(child, base.resolve(child))
    for (bad <- List("a b", "x://h/%zz", ":x", "1a:b", "s:", "s://h/?^")) show(bad, new URI(bad))
    show("relative", new URI("file:/a/b").relativize(new URI("file:/a/b/../b/c?x")))
    show("built", new URI("s", "h", "/é 1%", "f g").toASCIIString)
    show("file", new File("/no/such dir/f").toURI + " " + new File(new URI("file:///x%20y")))
    show("url", new URL(new URL("HTTP://example.org/a/b?q"), "../c#r") + " " + new URL("file:/x").getHost.length)
    show("no protocol", new URL("nothing"))
    show("form", URLEncoder.encode("a b&é*", "UTF-8") + " " + URLDecoder.decode("a+b%26%C3%A9", "UTF-8"))

    val source = new PipedOutputStream
    val sink = new BufferedReader(new InputStreamReader(new PipedInputStream(source, 7), "UTF-8"))
    new Thread { override def run() { val out = new PrintStream(source); for (n <- 1 to 3) out.println("line number " + n); out.close() } }.start()
    show("piped", List.fill(4)(sink.readLine))

    val bytes = ByteBuffer.allocate(17).order(ByteOrder.LITTLE_ENDIAN)
    bytes.get
    val ints = bytes.asIntBuffer.put(Array(1, -2, 3))
    ints.flip()
    show("view", ints.get + " " + ints.compact.position() + " " + bytes.getInt(1) + " " + ints.capacity + " " + ints.hasArray)
    val doubles = DoubleBuffer.wrap(Array(1.5, 2.5, 3.5), 1, 2)
    show("doubles", doubles + " " + bytes.asDoubleBuffer.put(doubles).get(1) + " " + doubles.remaining)
    show("underflow", doubles.get(new Array[Double](1)))

    val tokens = new StreamTokenizer(new StringReader("word-2 -1.25 - .5.5 'q\\t\\101' /* x\n*/ + \r\n\"open\n// rest\né"))
    tokens.slashStarComments(true)
    tokens.eolIsSignificant(true)
    while (tokens.nextToken != -1) show("token", tokens)
  }
}
