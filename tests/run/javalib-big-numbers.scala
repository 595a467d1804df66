// Big integers and decimals on seeded operands, long enough for each algorithm. The expected output is the JDK's.
import java.math.{BigDecimal => Decimal, BigInteger, MathContext, RoundingMode}
import java.util.Random

object BigNumbers {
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

  val random = new Random(2)

  // Long runs of equal bits provoke carries and wrong estimates.
  def integer(most: Int): BigInteger = {
    val bits = random.nextInt(most)
    val magnitude = random.nextInt(4) match {
      case 0 => BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE.shiftLeft(random.nextInt(bits + 1) / 64 * 64))
      case 1 => BigInteger.ONE.shiftLeft(bits / 64 * 64).add(BigInteger.valueOf(random.nextInt(3) - 1))
      case _ => new BigInteger(bits, random)
    }
    if (random.nextBoolean) magnitude.negate else magnitude
  }

  def decimal = new Decimal(integer(if (random.nextBoolean) 14 else 90).multiply(BigInteger.TEN.pow(random.nextInt(3))), random.nextInt(24) - 9)
  def context = new MathContext(random.nextInt(12), RoundingMode.valueOf(random.nextInt(7)))
  def all(values: (() => Any)*) = values.map(value => try { "" + value() } catch { case e: ArithmeticException => "fails" }).mkString(" ")

  def main(args: Array[String]) {
    verbose = args.length > 0
    digest("arithmetic", 2000) { _ =>
      val (a, b) = (integer(500), integer(300))
      all(() => a, () => b, () => a.add(b), () => a.subtract(b), () => a.multiply(b), () => a.divide(b), () => a.remainder(b), () => a.mod(b), () => a.gcd(b), () => a.compareTo(b))
    }
    digest("bits", 1000) { i =>
      val (a, b) = (integer(300), integer(200))
      List[Any](a, a.and(b), a.or(b), a.xor(b), a.andNot(b), a.not, a.shiftLeft(i % 300 - 150), a.testBit(i % 320), a.flipBit(i % 200), a.bitLength,
        a.bitCount, a.getLowestSetBit, a.hashCode, a.longValue, a.doubleValue, a.floatValue.toDouble, a.toByteArray.mkString(","), new BigInteger(a.toByteArray),
        a.toString(2 + i % 35), new BigInteger(b.toString(2 + i % 35), 2 + i % 35)).mkString(" ")
    }
    digest("long operands", 60) { i =>
      val (a, b) = (integer(if (i < 45) 24000 else 120000), integer(if (i < 45) 12000 else 70000).setBit(0))
      val parts = a.divideAndRemainder(b)
      List[Any](a.multiply(b).hashCode, parts(0).hashCode, parts(1).hashCode, b.toString.hashCode, new BigInteger(b.toString) == b, if (i < 10) a.gcd(b).hashCode else 0)
    }
    digest("modular", 300) { _ =>
      val (a, e, m) = (integer(400), integer(150), integer(300).abs)
      all(() => a.modPow(e, m), () => a.modInverse(m), () => a.pow(3), () => m.shiftRight(220).nextProbablePrime)
    }
    digest("primes", 600)(i => BigInteger.valueOf(i * (1 + i % 2 * 997L)).isProbablePrime(50))
    digest("decimal arithmetic", 3000) { _ =>
      val (a, b, c) = (decimal, decimal, context)
      all(() => a, () => b, () => c, () => a.add(b), () => a.multiply(b, c), () => a.subtract(b, c), () => a.divide(b), () => a.divide(b, c),
        () => a.divide(b, 3, c.getRoundingMode), () => a.divideToIntegralValue(b), () => a.remainder(b), () => a.compareTo(b), () => a.pow(b.scale, c))
    }
    digest("decimal forms", 2000) { i =>
      val (a, c) = (decimal, context)
      all(() => a, () => a.toPlainString, () => a.toEngineeringString, () => a.precision, () => a.stripTrailingZeros, () => a.round(c), () => a.setScale(i % 9 - 3, c.getRoundingMode),
        () => a.movePointLeft(i % 7 - 3), () => a.toBigInteger, () => a.intValueExact, () => a.doubleValue, () => a.hashCode, () => new Decimal(a.toString) == a, () => new Decimal(a.doubleValue))
    }
    for (text <- List("1.2.3", "x", ".", "1e99999999999", "+.5e-3", "-0.00")) show("decimal " + text, new Decimal(text))
    for (text <- List("", "-", "1-2", "12x", "+007")) show("integer " + text, new BigInteger(text))
    show("context", new MathContext("precision=5 roundingMode=FLOOR"))
  }
}
