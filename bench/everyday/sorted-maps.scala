// Grows and shrinks a large TreeMap and TreeSet at random places, so that survivors are scattered among garbage.
import scala.collection.immutable.{TreeMap, TreeSet}

object SortedMaps {
  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(3)
    def key(): Int = random.nextInt(1 << 20)
    var total = 0L
    for (_ <- 1 to 4) {
      var (counts, names) = (TreeMap[Int, Int](), TreeSet[String]())
      for (i <- 1 to scale * 2000) {
        val k = key()
        counts += k -> (counts.getOrElse(k, 0) + 1)
        if (i % 4 == 0) names += "k" + k
        if (i % 3 == 0) counts -= key()
      }
      while (counts.size > scale * 1000) { total += counts.head._1; counts -= counts.head._1 }
      for (from <- List.fill(2000)(key())) total += counts.range(from, from + 500).size
      total += names.iterator.map(_.length).sum + counts.values.sum
    }
    println(total)
  }
}
