import java.io._
import java.time.{LocalDate, Period}
import java.util.{ArrayList, Arrays, HashMap, Optional}
import scala.collection.JavaConversions._
import Workshop._

case class Tag(name: String)
class Greeter(end: String) { def greet(name: String) = "hello " + name + end }
object Greeter { def standard = new Greeter(".") }
trait Talker { def name: String; def talk = "I am " + name }
class Own(message: String) extends RuntimeException(message)

class Doubler extends Machine("doubler") {
  protected def step(input: Double) = input * 2
  override def label = "my " + super.label + " after " + runs
}

object Test {
  def values() {
    println(primitives(true, -1, -2, 'é', -4, -5L << 33, 6.5f, -7.25) + " " + half(3f))
    println(kinds(int2Integer(1), double2Double(2), "s", null, Array(1), new java.math.BigInteger("7")))
    println(boxes.toList.map { case i: java.lang.Integer => "int " + i; case s: String => "string " + s; case other => other })
    val (grid, names) = (Array(Array(1), Array(2)), Array("a", "b"))
    fill(grid, names)
    println(grid(1)(0) + " " + names.toList)
    println(doubled(Optional.of(new java.math.BigDecimal("1.25"))) + " " + beside(java.nio.file.Paths.get("a/b")).getFileName)
    val date = later(LocalDate.of(2020, 1, 31), Period.ofMonths(1))
    println(date + " " + LocalDate.of(2020, 3, 1).isAfter(date))
  }

  def objects() {
    val (shop, tag) = (new Workshop, Tag("t"))
    shop.title = "mine"
    made += 10
    println(new shop.Shelf().owner + " " + made)
    shop.keep(tag)
    println(List(shop.kept eq tag, same(tag, tag), same(tag, Tag("t")), distinct(tag, Tag("t"), Tag("u"))))
    shop.keep(shop)
    println(List(shop.kept eq shop, shop.kept.isInstanceOf[Workshop], shop.kept.isInstanceOf[Runnable], shop.kept.getClass.getName))
    try shop.kept.asInstanceOf[Rule[String]].accepts("") catch { case _: ClassCastException => println("no rule") }
    println(Grade.values.toList + " " + (Grade.valueOf("HIGH") eq Grade.HIGH) + " " + Grade.HIGH.ordinal)
    println(new Part("a", 1) + " " + Set(new Part("a", 1), new Part("a", 1)).size)
  }

  def collections() {
    val (list, map) = (new ArrayList[String](Arrays.asList("pear", "apple")), new HashMap[String, java.lang.Integer])
    grow(list, map)
    println(List(list, map))
    val all = new ArrayList[Part](parts)
    all.addAll(parts)
    println(all.map(_.grams).sum + " " + (all.subList(0, 2) == parts) + " " + (parts == all.subList(2, 4)))
    println(table.toList.map { case (key, numbers) => key -> numbers.toList } + " " + new java.util.TreeMap(table: java.util.Map[String, java.util.List[java.lang.Integer]]))
    val long = new java.util.function.Predicate[String] { def test(word: String) = word.length > 3 }
    println(words.filter(long).count + " " + total(Arrays.asList[java.lang.Integer](1, 2, 3).stream))
    val out = new StringWriter
    shout(new ByteArrayInputStream("quiet".getBytes), out)
    println(out + " " + new BufferedReader(reader).readLine)
    print("Scala, "); say("then Java")
  }

  def exceptions() {
    try jam() catch { case e: Jam => println(e.getMessage + " " + e.code + " " + e.getStackTrace()(0).getMethodName) }
    try jam() catch { case e: IOException => println(e) }
    try divide(1, 0) catch { case e: ArithmeticException => println(e.getMessage) }
    println(guard(new Runnable { def run() { throw new IllegalStateException("mine") } }))
    val own = new Own("through")
    try guard(new Runnable { def run() { throw own } }) catch { case e: Own => println(e eq own) }
    try (null: Workshop).kept catch { case _: NullPointerException => println("null") }
  }

  def callbacks() {
    val even = new Rule[Tag] { def accepts(tag: Tag) = tag.name.length % 2 == 0 }
    println(ask(even, Tag("ab")) + ", " + even.describe(Tag("a")) + ", " + shorterThan(2).describe("abc"))
    val machine = new Doubler
    println(inspect(machine) + ", " + machine.run(1) + ", " + machine.label + ", " + machine.name)
    println(greet(new Greeter("!")))
    println(onThreads(new java.util.function.IntToLongFunction {
      def applyAsLong(n: Int) = List.range(0, 50000).map(_.toLong * n).sum + new Part("p", n).grams
    }))
    val sizes = new Array[Int](2)
    val threads = for (i <- 0 until 2) yield new Thread { override def run() { for (_ <- 1 to 5000) sizes(i) += parts.size } }
    threads.foreach(_.start()); threads.foreach(_.join())
    println(sizes.toList)
  }

  def sharedState() {
    val shop = new Workshop
    shop.counts(1) += 5
    labels(0) = "y"
    println(shop.counts.toList + " " + labels.toList + " " + new Polite().talk + " " + java.lang.Enum.valueOf(classOf[Grade], "LOW"))
    System.setProperty("of.scala", "set")
    println((thread eq Thread.currentThread) + " " + System.getProperty("of.java"))
    println(stamp(java.security.MessageDigest.getInstance("SHA3-256")) + " " + next(java.util.OptionalInt.of(4)))
    for (failure <- List(new MatchError(1), new IllegalArgumentException(new IOException("cause"))))
      println(classOfFailure(new Runnable { def run() { throw failure } }))
    // The JDK asks who is calling.
    println(java.util.logging.Logger.getLogger("log").getName)
    val (properties, more) = (new java.util.Properties, new java.util.Properties)
    more.put("k", "v")
    properties.putAll(more)
    println(properties)
  }

  def main(args: Array[String]) { values(); objects(); collections(); exceptions(); callbacks(); sharedState() }
}
