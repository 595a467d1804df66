import scala.collection.mutable
import scala.io.Source

/** Prints the five commonest words of standard input. */
object WordCount {
  def main(args: Array[String]): Unit = {
    val counts = new mutable.HashMap[String, Int]
    for (line <- Source.stdin.getLines; word <- line.toLowerCase.split("[^a-z]+") if word != "")
      counts(word) = counts.getOrElse(word, 0) + 1
    for ((word, count) <- counts.toList.sortBy { case (word, count) => (-count, word) }.take(5))
      println("%4d %s".format(count, word))
  }
}
