// Appends to, updates, slices and transforms Vectors.
object Vectors {
  def step(grid: Vector[Vector[Int]]): Vector[Vector[Int]] = Vector.tabulate(grid.size, grid.size) { (row, column) =>
    val around = for (r <- row - 1 to row + 1; c <- column - 1 to column + 1 if grid.indices.contains(r) && grid(r).isDefinedAt(c))
      yield grid(r)(c)
    if (around.sum == 3 || around.sum == 4 && grid(row)(column) == 1) 1 else 0
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    var total = 0L
    for (round <- 0 until scale) {
      var v = Vector.empty[Int]
      for (i <- 0 until 30000) v = v :+ i
      for (i <- 0 until 10000) v = i +: v
      for (i <- 0 until 20000) v = v.updated(i * 31 % v.size, i + round)
      var i = 0
      while (i < v.length) { total += v(i); i += 1 }
      total += v.map(_ * 2).filter(_ % 3 == 0).foldLeft(0L)(_ + _) + v.zipWithIndex.count { case (a, b) => a > b }
      total += (v.take(5000) ++ v.drop(30000)).reverse.sliding(3).map(_.sum).max + v.grouped(100).map(_.last).sum
      while (v.size > 20000) { total += v.head; v = v.tail }
    }
    val random = new scala.util.Random(3)
    println(total)
    println(Iterator.iterate(Vector.fill(60, 60)(random.nextInt(2)))(step).drop(scale * 2).next().flatten.sum)
  }
}
