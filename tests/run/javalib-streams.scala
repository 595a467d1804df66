// Charsets, streams, scanning, properties and digests. The expected output is the JDK's.
import java.io._
import java.nio.{ByteBuffer, ByteOrder}
import java.nio.charset.Charset
import java.security.MessageDigest
import java.util.{Locale, Properties, Random, Scanner, StringTokenizer, TreeMap}
import java.util.zip.{Adler32, CRC32}

object Streams {
  var verbose = false
  def attempt(value: => Any) = try { "" + value } catch { case e: Exception => e.getClass.getName + ": " + e.getMessage }
  def show(label: String, value: => Any) { println(label + ": " + attempt(value)) }

  // Prints a digest of many results; with any argument, the program prints the results themselves.
  def digest(label: String, count: Int)(result: Int => Any) {
    var hash = 0
    for (i <- 0 until count) {
      val line = attempt(result(i))
      if (verbose) println(label + " " + i + ": " + line)
      hash = hash * 31 + line.hashCode
    }
    println(label + ": " + hash)
  }

  val random = new Random(6)
  val charsets = "UTF-8 ISO-8859-1 US-ASCII UTF-16 UTF-16LE windows-1252".split(" ").map(Charset.forName(_))
  def text(chars: String, most: Int) = Array.fill(random.nextInt(most + 1))(chars.charAt(random.nextInt(chars.length))).mkString
  def hex(bytes: Array[Byte]) = bytes.map(byte => Integer.toHexString(byte & 0xff)).mkString(" ")
  def units(text: String) = text.map(c => Integer.toHexString(c)).mkString(" ")
  def drain(reader: Reader) = Iterator.continually(reader.read).takeWhile(_ >= 0).map(_.toChar).mkString

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("encode", 1200) { i =>
      val (charset, chars) = (charsets(i % 6), text("aé€ж" + 0xd83c.toChar + 0xdf32.toChar, 6))
      val written = new ByteArrayOutputStream
      val writer = new OutputStreamWriter(written, charset)
      chars.foreach(writer.write(_))
      writer.close()
      charset + " " + units(chars) + " : " + hex(written.toByteArray) + " " + charset.encode(chars).remaining + " " + charset.newEncoder.canEncode(chars)
    }
    digest("decode", 3000) { i =>
      val interesting = Array(0x41, 0, 0x80, 0x81, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xd8, 0xdc, 0xe0, 0xe2, 0xed, 0xf0, 0xf4)
      val (charset, bytes) = (charsets(i % 12 % 7 % 6), Array.fill(random.nextInt(7))(interesting(random.nextInt(16)).toByte))
      charset + " " + hex(bytes) + " : " + units(drain(new InputStreamReader(new ByteArrayInputStream(bytes), charset))) + " " +
        attempt(charset.newDecoder.decode(ByteBuffer.wrap(bytes)).length)
    }
    digest("lines", 500) { i =>
      val reader = new BufferedReader(new StringReader(text("ab\n\r", 14)), 1 + i % 5)
      List[Any](reader.readLine, { reader.mark(20); reader.read }, reader.readLine, { reader.reset(); reader.readLine }, units(drain(reader)))
    }
    digest("scanner", 1500) { i =>
      val input = text("1234,,.-a  \n", 14)
      val scanner = new Scanner(input).useLocale(Locale.US)
      if (i % 4 == 0) scanner.useDelimiter(",")
      def step() = if (scanner.hasNextInt) "int " + scanner.nextInt else if (scanner.hasNextDouble) "double " + scanner.nextDouble else if (i % 3 == 0) scanner.nextLine else scanner.next
      List(input, attempt(step()), attempt(step()), attempt(scanner.nextLong), attempt(scanner.findInLine("\\d+")), attempt(scanner.nextLine)).mkString("|").replace("\n", "\\n")
    }
    digest("properties", 800) { _ =>
      val input = text("abé=: \\#\nt", 16) + "z"
      val properties = new Properties
      properties.load(new StringReader(input))
      val stored = new ByteArrayOutputStream
      properties.store(stored, "note")
      (input + " " + new TreeMap[AnyRef, AnyRef](properties) + stored.toString("ISO-8859-1").split("\n").drop(2).toList.sorted).replace("\n", "\\n")
    }
    digest("tokens", 200)(i => { val tokens = new StringTokenizer(text("ab, ", 9), ", ", i % 2 == 0); tokens.countTokens + tokens.nextToken + tokens.hasMoreTokens })
    for (name <- List("MD5", "SHA-1", "SHA-224", "SHA-256", "SHA-384", "SHA-512")) {
      val hasher = MessageDigest.getInstance(name)
      digest(name, 260) { i => hasher.update(i.toByte); hex(hasher.digest(Array.fill(i)(random.nextInt.toByte))) }
    }
    for (checksum <- List[java.util.zip.Checksum](new CRC32, new Adler32)) show("checksum", { checksum.update(Array.fill(70000)(random.nextInt.toByte), 3, 69000); checksum.getValue })
    val buffer = ByteBuffer.allocate(20).putInt(-2).order(ByteOrder.LITTLE_ENDIAN).putDouble(1.5).putChar('x')
    show("buffer", buffer + " " + hex(buffer.array) + " " + buffer.getShort(3) + " " + buffer.hashCode + " " + buffer.slice.capacity)
    show("overflow", buffer.putLong(1))
    show("position", buffer.position(21))
    show("paths", List("a//b/", "/", "/a", "../x/./y").map(new File(_)).map(file => file + "|" + file.getName + "|" + file.getParent + "|" + file.hashCode))
    show("numbered", { val reader = new LineNumberReader(new StringReader("a\r\nb\rc")); units(drain(reader)) + " " + reader.getLineNumber })
    show("missing", new FileReader("/no/such/file"))
  }
}
