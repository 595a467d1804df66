// k-means over short Vectors of Double. Stresses zip, map and sum on small collections, and groupBy among garbage.
object Clusters {
  final case class Point(xs: Vector[Double]) {
    def +(o: Point): Point = Point(xs.zip(o.xs).map { case (a, b) => a + b })
    def /(k: Double): Point = Point(xs.map(_ / k))
    def distance(o: Point): Double = math.sqrt(xs.zip(o.xs).map { case (a, b) => (a - b) * (a - b) }.sum)
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(4)
    val points = List.fill(20000)(Point(Vector.fill(6)(random.nextDouble() + random.nextInt(3))))
    var centres = points.take(12)
    for (_ <- 0 until scale / 3) {
      val groups = points.groupBy(point => centres.map(_.distance(point)).zipWithIndex.min._2)
      centres = groups.toList.sortBy(_._1).map { case (_, members) => members.reduceLeft(_ + _) / members.size }
    }
    println(f"${centres.map(_.xs.sum).sum}%.5f")
  }
}
