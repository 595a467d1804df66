import org.apache.commons.lang3._
import org.apache.commons.lang3.builder.{ToStringBuilder, ToStringStyle}
import org.apache.commons.lang3.concurrent.LazyInitializer
import org.apache.commons.lang3.exception.ExceptionUtils
import org.apache.commons.lang3.math.Fraction
import org.apache.commons.lang3.mutable.MutableInt
import org.apache.commons.lang3.tuple.Pair

class Size(val width: Int, val unit: String)

object Lang {
  def main(args: Array[String]) {
    println(List(StringUtils.capitalize("élan"), StringUtils.abbreviate("abcdefghij", 6), StringUtils.split("a b  c").toList))
    println(StringUtils.join(java.util.Arrays.asList("x", "y"), "-") + " " + StringUtils.isAnyBlank("a", " "))
    val numbers = Array(1, 2, 3)
    ArrayUtils.reverse(numbers)
    println(numbers.toList + " " + ArrayUtils.addAll(numbers, 4, 5).toList)
    val pair = Pair.of("key", List(1, 2))
    println(pair + " " + pair.getRight.sum + " " + (pair == Pair.of("key", List(1, 2))))
    println(Fraction.getFraction(1, 2).add(Fraction.ONE_THIRD) + " " + Fraction.ONE_HALF.doubleValue)
    val counter = new MutableInt(4)
    counter.increment()
    println((counter: Number).intValue)
    println(ToStringBuilder.reflectionToString(new Size(3, "cm"), ToStringStyle.SHORT_PREFIX_STYLE))
    val answer = new LazyInitializer[String] { override def initialize() = { println("computing"); "forty-two" } }
    println(answer.get + " " + answer.get)
    println(ExceptionUtils.getRootCauseMessage(new RuntimeException("outer", new IllegalStateException("inner"))))
    try Validate.isTrue(false, "%d is too many", 7L) catch { case e: IllegalArgumentException => println(e.getMessage) }
  }
}
