// Cheapest paths across a grid, with tuples as the keys of a map and a set and as the entries of a heap.
import scala.collection.mutable

object GridPaths {
  type Place = (Int, Int)

  def cheapest(cost: Array[Array[Int]]): Int = {
    val best = mutable.Map((0, 0) -> 0).withDefaultValue(Int.MaxValue)
    val queue = mutable.PriorityQueue((0, (0, 0)))(Ordering.by((entry: (Int, Place)) => -entry._1))
    val done = mutable.Set[Place]()
    while (queue.nonEmpty) {
      val (sum, (x, y)) = queue.dequeue()
      if (done.add((x, y))) for ((dx, dy) <- List((1, 0), (0, 1), (-1, 0), (0, -1))) {
        val (u, v) = (x + dx, y + dy)
        if (cost.isDefinedAt(u) && cost.isDefinedAt(v) && sum + cost(u)(v) < best((u, v))) {
          best((u, v)) = sum + cost(u)(v)
          queue.enqueue((sum + cost(u)(v), (u, v)))
        }
      }
    }
    best((cost.length - 1, cost.length - 1))
  }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(9)
    for (_ <- 1 to 3) println(cheapest(Array.fill(scale * 6, scale * 6)(1 + random.nextInt(9))))
  }
}
