// Strings, builders, characters and Math on seeded input, with the messages of their failures. The expected output is the JDK's.
import java.lang.{Math, StringBuilder}
import java.util.{Locale, Random}

object Strings {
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

  val random = new Random(7)
  def text(most: Int) = Array.fill(random.nextInt(most + 1))("aab ,ΣßÉ\ud83c\udf32".charAt(random.nextInt(10))).mkString
  def index = random.nextInt(10) - 1
  def all(values: (() => Any)*) = values.map(value => attempt(value())).mkString("|").map(c => if (Character.isSurrogate(c)) (c >> 10).toChar else c)
  def double = List(0.0, -0.0, 0.5, -2.5, 1.0, 0.0 / 0, 1.0 / 0, 4.9e-324, 0.49999999999999994, 1e19, random.nextDouble * 4 - 2, random.nextDouble * 1e9)(random.nextInt(12))
  def bits(x: Double) = java.lang.Double.toHexString(x)

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("strings", 2000) { _ =>
      val (a, b, i, j) = (text(8), text(2), index, index)
      all(() => a, () => b, () => a.substring(i, j), () => a.indexOf(b, i), () => a.lastIndexOf(b, i), () => a.indexOf(0x1f332, i), () => a.lastIndexOf('a', j),
        () => a.replace(b, "-"), () => a.compareTo(b), () => a.startsWith(b, i), () => a.regionMatches(true, i, b, 0, j), () => a.trim, () => a.hashCode,
        () => a.toUpperCase(Locale.US), () => a.split(",", i).mkString("/"), () => a.codePointCount(0, a.length), () => new String(a.toCharArray, i, j),
        () => new String(a.getBytes("UTF-8"), "ISO-8859-1"), () => new String(a.getBytes("UTF-16"), "UTF-16"))
    }
    val builder = new StringBuilder
    digest("builder", 1500) { n =>
      val (b, i, j) = (text(3), index, index)
      all(() => n % 8 match {
        case 0 => builder.append(random.nextLong >> n).append(b)
        case 1 => builder.insert(i, b)
        case 2 => builder.delete(i, j * 4)
        case 3 => builder.replace(i, j, b)
        case 4 => builder.reverse()
        case 5 => builder.deleteCharAt(i)
        case 6 => builder.setLength(i); builder.indexOf(b)
        case _ => builder.append(b, 0, j).charAt(i)
      })
    }
    digest("characters", 0x500) { n =>
      val c = (if (n < 0x180) n else if (n < 0x200) n + 0x240 else if (n < 0x240) n + 0x460 else if (n < 0x280) n + 0x1dc0 else 0xff10 + n % 74).toChar
      List[Any](Character.getType(c), Character.isLetterOrDigit(c), Character.isUpperCase(c), Character.isWhitespace(c), Character.isJavaIdentifierPart(c),
        Character.toUpperCase(c).toInt, Character.toLowerCase(c).toInt, Character.toTitleCase(c).toInt, Character.digit(c, 36), Character.getNumericValue(c))
    }
    digest("math", 1500) { i =>
      val (x, y) = (double, double)
      List(x, y, Math.max(x, y), Math.min(x, y), Math.signum(x), Math.rint(x), Math.ulp(x), Math.nextAfter(x, y), Math.scalb(x, i * 3 - 2200), Math.copySign(1, x + 0),
        Math.IEEEremainder(x, y), Math.toRadians(x), Math.toDegrees(x)).filter(v => x == x).map(bits) + " " +
        List(Math.cbrt(x), Math.hypot(x, y), StrictMath.exp(x), Math.sinh(x), Math.log1p(x), Math.atan2(x, y), StrictMath.sin(x), StrictMath.log(x)).map(v => bits(v.toFloat)) +
        " " + Math.round(x) + " " + Math.round(x.toFloat) + " " + java.lang.Double.compare(x, y) + " " + Math.pow(x, y).toFloat
    }
    digest("bits", 300) { i =>
      val n = random.nextLong >> i
      List(Integer.reverse(n.toInt), Integer.reverseBytes(n.toInt), Integer.highestOneBit(n.toInt), Integer.numberOfTrailingZeros(n.toInt), Integer.rotateLeft(n.toInt, i),
        java.lang.Long.reverse(n), java.lang.Long.numberOfLeadingZeros(n), java.lang.Long.valueOf(n).hashCode)
    }
    show("sigma", "ΟΔΟΣ ΣΟΦΟΣ Σ".toLowerCase(Locale.US))
    show("turkish", "Iıİi".toUpperCase(new Locale("tr")) + "Iİ".toLowerCase(new Locale("tr")))
    show("null number", Integer.parseInt(null))
    show("character at", "abc".charAt(3))
  }
}
