// Builds, formats, searches and parses strings.
object Strings {
  def encode(text: String): String = {
    val out = new StringBuilder
    var i = 0
    while (i < text.length) {
      val run = text.segmentLength(_ == text(i), i)
      out.append(run).append(text.charAt(i))
      i += run
    }
    out.toString
  }

  def caesar(text: String, shift: Int): String = text.map(c => if (c.isLower) ('a' + (c - 'a' + shift) % 26).toChar else c)

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    var total = 0L
    for (_ <- 0 until scale / 10) total += (1 to 42).foldLeft("1")((text, _) => encode(text)).length
    for (i <- 0 until scale * 10000) {
      val line = s"item-$i,${i * 7L},${i % 2 == 0},name ${i % 100}"
      val fields = line.split(',')
      total += fields(1).toLong + fields(0).substring(5).toInt + line.indexOf("name") + fields(3).toUpperCase.hashCode
      if (line.startsWith("item-1") && line.endsWith("7")) total += 1
    }
    for (i <- 0 until scale * 1500) total += f"$i%6d ${i / 7.0}%.3f ${"x"}%-4s".length + (i / 3.0).toString.toDouble.toLong
    val pangram = "the quick brown fox jumps over the lazy dog " * 20
    for (i <- 0 until scale * 200) total += caesar(pangram, i).count("aeiou".contains(_)) + (if (pangram.reverse == pangram) 1 else 0)
    println(total)
  }
}
