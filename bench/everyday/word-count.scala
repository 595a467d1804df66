// Splits generated text into words, counts and ranks them. Stresses String methods, groupBy and sorting by key.
import scala.collection.mutable

object WordCount {
  def text(lines: Int, random: scala.util.Random): Vector[String] = {
    val words = Vector.fill(5000)((0 until 2 + random.nextInt(8)).map(_ => ('a' + random.nextInt(26)).toChar).mkString)
    def word(): String = words(random.nextInt(1 + random.nextInt(words.size)))
    Vector.fill(lines)(Seq.fill(12)(word()).mkString(" ").capitalize + ".")
  }

  def ranked(lines: Seq[String]): List[(String, Int)] =
    lines.flatMap(_.toLowerCase.split(" ")).map(_.filter(_.isLetter)).groupBy(identity)
      .map { case (word, all) => (word, all.size) }.toList.sortBy { case (word, count) => (-count, word) }

  def pairs(lines: Seq[String]): Int = {
    val counts = mutable.Map.empty[(String, String), Int].withDefaultValue(0)
    for (line <- lines; words = line.split("\\s+"); pair <- words.zip(words.tail)) counts(pair) += 1
    counts.values.max + counts.size
  }

  def anagrams(words: Seq[String]): Int = words.groupBy(_.toSeq.sorted.mkString).values.count(_.size > 1)

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(1)
    var total = 0L
    for (_ <- 0 until scale / 5) {
      val lines = text(8000, random)
      val words = ranked(lines)
      total += words.take(10).map(_._2).sum + pairs(lines) + anagrams(words.map(_._1))
      total += lines.count(_.contains("ab")) + lines.map(_.replace("e", "EE").reverse.trim.length).sum
    }
    println(total)
  }
}
