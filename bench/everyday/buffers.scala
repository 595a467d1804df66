// Mutable buffers, a cache, bit sets and Java's collections.
import scala.collection.mutable

object Buffers {
  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(10)
    var total = 0L
    for (round <- 0 until scale) {
      val buffer = mutable.ArrayBuffer.empty[Int]
      for (i <- 0 until 50000) buffer += i * round
      for (i <- buffer.indices) buffer(i) += buffer(buffer.length - 1 - i) % 7
      total += buffer.filter(_ % 2 == 0).map(_ / 2).sum + buffer.toArray.max
      val (stack, list, bits) = (mutable.Stack.empty[Int], mutable.ListBuffer.empty[Int], mutable.BitSet.empty)
      for (n <- buffer) { if (n % 3 == 0 && stack.nonEmpty) list += stack.pop() else stack.push(n); bits += n & 0xffff }
      total += list.toList.length + bits.size
      val cache = mutable.LinkedHashMap.empty[Int, String]
      for (_ <- 0 until 20000) {
        val key = random.nextInt(3000)
        cache(key) = cache.remove(key).getOrElse("v" + key)
        if (cache.size > 1000) cache.remove(cache.head._1)
      }
      val (counts, numbers) = (new java.util.HashMap[Int, Int], new java.util.ArrayList[java.lang.Integer])
      for (_ <- 0 until 20000) { val n = random.nextInt(9000); counts.put(n, counts.getOrDefault(n, 0) + 1); numbers.add(n) }
      java.util.Collections.sort(numbers)
      total += cache.head._1 + counts.size + numbers.get(100)
    }
    println(total)
  }
}
