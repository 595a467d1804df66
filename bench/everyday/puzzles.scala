// Searches with immutable lists and sets: queens, permutations, the game of life and a functional quicksort.
object Puzzles {
  def queens(n: Int): List[List[Int]] = {
    def isSafe(column: Int, placed: List[Int]): Boolean =
      placed.zipWithIndex.forall { case (other, row) => other != column && (other - column).abs != row + 1 }
    def place(k: Int): List[List[Int]] =
      if (k == 0) List(Nil) else for (placed <- place(k - 1); column <- 0 until n if isSafe(column, placed)) yield column :: placed
    place(n)
  }

  def life(cells: Set[(Int, Int)]): Set[(Int, Int)] = {
    def around(cell: (Int, Int)): Seq[(Int, Int)] =
      for (dx <- -1 to 1; dy <- -1 to 1 if dx != 0 || dy != 0) yield (cell._1 + dx, cell._2 + dy)
    (cells ++ cells.flatMap(around)).filter { cell => val n = around(cell).count(cells); n == 3 || n == 2 && cells(cell) }
  }

  def quicksort(numbers: List[Int]): List[Int] = numbers match {
    case Nil => Nil
    case pivot :: rest => val (low, high) = rest.partition(_ < pivot); quicksort(low) ::: pivot :: quicksort(high)
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    println((0 until scale / 25).map(_ => queens(10).size).sum)
    println(Iterator.iterate(Set((1, 0), (2, 0), (0, 1), (1, 1), (1, 2)))(life).drop(scale * 10).next().size)
    println((0 until scale / 50).map(_ => (1 to 9).toList.permutations.count(p => p.head < p.last)).sum)
    println((0 until scale / 25).map(_ => (1 to 22).combinations(6).count(_.sum % 7 == 0)).sum)
    val random = new scala.util.Random(8)
    println((0 until scale / 10).map(_ => quicksort(List.fill(100000)(random.nextInt(1000000)))(500)).sum)
  }
}
