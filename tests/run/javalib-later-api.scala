// Methods that came after Java 7, and users' subclasses of library classes. The expected output is the JDK's.
import java.math.{BigDecimal => Decimal, BigInteger, MathContext}
import java.util.{AbstractList, ArrayList, Base64, Collections, Comparator, Objects, Optional, Properties, Random, TreeMap}
import java.util.function.{BiFunction, Predicate}

object LaterApi {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.getClass.getName })) }

  class Squares(count: Int) extends AbstractList[Int] {
    def size = count
    def get(index: Int) = index * index
  }

  // These names are also those of helpers inside javalib's PrintWriter.
  class Shouting(target: java.io.Writer) extends java.io.PrintWriter(target) {
    def isOpen = false
    def printText(text: String) { error("not to be called") }
    override def print(text: String) { super.print(text.toUpperCase) }
  }

  def main(args: Array[String]) {
    val squares: java.util.List[Int] = new Squares(6)
    val copy = new ArrayList[Int](squares)
    show("own list", squares + " " + squares.equals(copy) + " " + squares.hashCode + " " + squares.subList(1, 3))
    copy.removeIf(new Predicate[Int] { def test(n: Int) = n % 2 == 1 })
    copy.sort(new Comparator[Int] { def compare(a: Int, b: Int) = a - b }.reversed)
    show("default methods", copy)
    val counts = new TreeMap[String, Int]
    for (word <- "b a b".split(" ")) counts.merge(word, 1, new BiFunction[Int, Int, Int] { def apply(a: Int, b: Int) = a + b })
    show("merged", Collections.unmodifiableMap[String, Int](counts) + " " + counts.getOrDefault("z", -1))
    val text = new java.io.StringWriter
    new Shouting(text).println("quiet")
    show("own writer", text.toString.trim)
    val properties = new Properties
    properties.setProperty("key", "value")
    show("properties", properties + " " + (properties == properties.clone))
    show("optional", Optional.of("x") + " " + Optional.ofNullable[String](null).orElse("none") + " " + Objects.hash("a", "b"))
    show("strings", String.join("-", "a", "b") + "ab".repeat(2) + " x ".strip + " ".isBlank)
    show("unsigned", java.lang.Long.toUnsignedString(-1L) + " " + java.lang.Long.parseUnsignedLong("18446744073709551614") + " " + Integer.divideUnsigned(-1, 7))
    show("exact", java.lang.Math.floorMod(-7, 3) + " " + java.lang.Math.multiplyHigh(-5L << 60, 77L))
    show("overflow", java.lang.Math.multiplyExact(1L << 40, 1L << 23))
    val random = new Random(8)
    show("ranges", List[Any](random.nextInt(-5, 1500000000), random.nextInt(8, 24), random.nextLong(1000000007L), random.nextDouble(2, 3)))
    show("integer root", BigInteger.TEN.pow(81).sqrt)
    for (n <- List("2", "6.25", "4E+3", "0.0400")) show("root of " + n, new Decimal(n).sqrt(MathContext.DECIMAL32))
    for (n <- 4 to 6) {
      val encoded = Base64.getEncoder.encodeToString("é?>~z".getBytes("UTF-8").take(n))
      show("base 64", encoded + " " + Base64.getDecoder.decode(encoded).mkString(","))
    }
    show("normal forms", java.text.Normalizer.Form.values.map(java.text.Normalizer.normalize("\u00e9\ufb01", _).length).mkString)
    show("directions", "a1 \u05d0".map(Character.getDirectionality(_)).mkString(" "))
    show("indentation", List(" a\n  b".indent(2), " a\n  b".indent(-1), "  a \n\n   b\n ".stripIndent).map(_.replace('\n', '/')))
    show("random streams", random.ints(3, 0, 10).boxed.toList + " " + random.longs(2).sum + " " + random.doubles(1, 2).findFirst + " " + random.nextFloat(3))
    show("tokens", new java.util.Scanner("a b").tokens.toList + " " + java.util.regex.Pattern.compile("a+").matcher("aa a").results.count)
    show("array order", java.util.Arrays.compare(Array(1, 2), Array(1, 3)) + " " + java.util.Arrays.compare(Array('a'), Array('a', 'b', 'c')))
    val shared = new java.util.concurrent.ConcurrentHashMap[Int, Int]
    show("concurrent order", List.tabulate(400) { i => shared.put(random.nextInt(5000), i); shared.keySet.toString }.hashCode)
    show("bits", java.util.BitSet.valueOf(Array(10L)).stream.boxed.toList)
    show("lines of base 64", Base64.getMimeEncoder(9, "|".getBytes).encodeToString(new Array[Byte](14)))
    show("bad base 64", Base64.getDecoder.decode("a b"))
  }
}
