// Counts the windows of a long string in a hash map, and searches its complement line by line.
import scala.collection.mutable

object Windows {
  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(42)
    val motif = List.fill(140000)("acgt".charAt(random.nextInt(4))).mkString
    val text = motif * (scale / 10)
    for (width <- List(1, 2, 4, 8, 12, 18)) {
      val counts = mutable.HashMap[String, Int]()
      for (window <- text.sliding(width)) counts(window) = counts.getOrElse(window, 0) + 1
      println(counts.size + " " + counts.toList.sortBy { case (window, count) => (-count, window) }.head)
    }
    val complement = text.reverse.map { case 'a' => 't'; case 't' => 'a'; case 'c' => 'g'; case _ => 'c' }
    println(complement.grouped(60).count(_.contains("gattaca")))
  }
}
