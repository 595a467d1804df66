// Numbers as text, format strings and decimal patterns, on seeded input. The expected output is the JDK's.
import java.math.{BigDecimal => Decimal, BigInteger, RoundingMode}
import java.text.{DecimalFormat, DecimalFormatSymbols, MessageFormat, ParsePosition}
import java.util.{Locale, Random}

object NumberText {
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

  val random = new Random(1)
  def pick(words: String) = { val all = words.split(" "); all(random.nextInt(all.length)).replace("_", " ").replace("~", "") }
  def anyDouble = java.lang.Double.longBitsToDouble(random.nextLong)
  def everyday = (random.nextInt(2000000) - 1000000) / math.pow(10, random.nextInt(9))
  def ofChars(chars: String, most: Int) = Array.fill(random.nextInt(most + 1))(chars.charAt(random.nextInt(chars.length))).mkString

  def argument(conversion: Char): AnyRef = ((if (random.nextInt(12) == 0) 's' else conversion.toLower) match {
    case 'd' | 'x' | 'o' => List[Any](random.nextInt >> random.nextInt(32), random.nextLong, random.nextInt.toByte, new BigInteger(90, random).negate)(random.nextInt(4))
    case 'f' | 'e' | 'g' => List[Any](everyday, everyday.toFloat, Decimal.valueOf(random.nextInt(99999) + 1L, random.nextInt(8)), 1.0 / 0, -1.0 / 0, 0.0, 99.9996)(random.nextInt(7))
    case 'a' => everyday
    case 'c' => List[Any]('x', 0x1f332, -5)(random.nextInt(3))
    case _ => List[Any]("text", null, true, 5)(random.nextInt(4))
  }).asInstanceOf[AnyRef]

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("doubles", 3000)(_ => java.lang.Double.toString(anyDouble))
    digest("everyday doubles", 3000)(_ => java.lang.Double.toString(everyday * everyday))
    digest("large doubles", 3000)(i => java.lang.Double.toString((random.nextLong >> i % 64).toDouble * (1 + i % 3 * 1e6)))
    digest("powers of two", 2098)(i => java.lang.Double.toString(math.pow(2, i - 1074)))
    digest("powers of ten", 2400)(i => java.lang.Double.toString(java.lang.Double.parseDouble((i % 4 * 2 + 1) + "e" + (i / 4 - 300))))
    digest("floats", 5000)(_ => java.lang.Float.toString(java.lang.Float.intBitsToFloat(random.nextInt & ~(1 << 27))))
    digest("float powers", 230)(i => java.lang.Float.toString(math.pow(2, i - 149).toFloat) + java.lang.Float.toString(("1e" + (i % 83 - 45)).toFloat))
    digest("hexadecimal", 500)(i => java.lang.Double.toHexString(anyDouble / (1 + i % 2 * 1e300)) + java.lang.Float.toHexString((everyday / (1 + i % 2 * 1e40)).toFloat))
    digest("parse hexadecimal", 500) { _ =>
      val text = "0x" + new BigInteger(random.nextInt(70), random).toString(16) + ".8p" + (random.nextInt(2300) - 1200) / (1 + random.nextInt(8))
      java.lang.Double.toHexString(java.lang.Double.parseDouble(text)) + java.lang.Float.toHexString(java.lang.Float.parseFloat(text))
    }
    digest("parse doubles", 3000) { _ => val text = ofChars("0123456789019.e-+f ", 7); text + " " + attempt(java.lang.Double.toHexString(java.lang.Double.parseDouble(text))) }
    digest("parse integers", 2000) { i =>
      val text = pick("~ ~ - + 214748364 -214748364 922337203685477580 0x #") + ofChars("0123456789a-", 3)
      text + " " + attempt(java.lang.Integer.parseInt(text, 10 + i % 2 * 6)) + attempt(java.lang.Long.parseLong(text)) + attempt(java.lang.Byte.parseByte(text))
    }
    digest("radixes", 500)(i => java.lang.Long.toString(random.nextLong >> i, i % 40) + java.lang.Integer.toOctalString(java.lang.Integer.reverse(random.nextInt)))
    digest("format", 8000) { _ =>
      val conversion = pick("d d x X o f f f e E g G a s S c b h % n y")
      val pattern = "%" + pick("~ ~ ~ ~ 1$") + pick("~ ~ ~ ~ - 0 + _ , ( # ,0 (, -+ +_ -0") + pick("~ 3 14") + pick("~ ~ ~ .0 .2 .9") + conversion
      val value = argument(conversion.charAt(0))
      pattern + " " + value + " " + attempt(String.format(if (random.nextInt(9) == 0) Locale.GERMANY else Locale.US, pattern, value))
    }
    digest("decimal patterns", 4000) { _ =>
      val pattern = pick("~ ~ $ '#'") + pick("0 # #,##0 00 #,### ##0 #,#00 ~") + pick(".## .00 .0# . .###") + pick("~ ~ ~ E0 E00 % _m ;(#)")
      val format = new DecimalFormat(pattern, new DecimalFormatSymbols(Locale.US))
      if (random.nextInt(4) == 0) format.setRoundingMode(RoundingMode.valueOf(random.nextInt(6) + 1))
      val value = if (random.nextInt(20) == 0) 0.0 else (random.nextInt(200000) - 50000) / math.pow(10, random.nextInt(4)) + (if (pattern.contains("E")) 0.0625 else 0.0)
      val text = format.format(value)
      List[Any](pattern, format.getRoundingMode, value, text, format.format(value.toLong), format.parse(text, new ParsePosition(0)), format.toPattern).mkString(" ")
    }
    val message = new MessageFormat("{0} has {1,choice,0#no files|1#one file|1<{1,number,integer} files}, it''s '{'{2,number,#.#}} {5}", Locale.US)
    for (count <- List(0, 1, 12345)) show("message", message.format(Array[Any]("disk", count, 2.55)))
    show("message parsed", new MessageFormat("{0} and {1,number}!", Locale.US).parse("this and 1,200.5!").mkString("|"))
  }
}
