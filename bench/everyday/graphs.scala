// Shortest paths, search and components on a random graph. Stresses PriorityQueue, Queue, sets and tuples.
import scala.collection.mutable

object Graphs {
  final case class Edge(to: Int, weight: Int)
  type Graph = Map[Int, List[Edge]]

  def dijkstra(graph: Graph, start: Int): Long = {
    val distance = mutable.Map(start -> 0)
    val queue = mutable.PriorityQueue((0, start))(Ordering.by[(Int, Int), Int](_._1).reverse)
    while (queue.nonEmpty) {
      val (d, node) = queue.dequeue()
      if (d <= distance(node))
        for (Edge(to, weight) <- graph.getOrElse(node, Nil) if d + weight < distance.getOrElse(to, Int.MaxValue)) {
          distance(to) = d + weight
          queue.enqueue((d + weight, to))
        }
    }
    distance.values.map(_.toLong).sum
  }

  def breadthFirst(graph: Graph, start: Int): Int = {
    val seen = mutable.Set(start)
    val queue = mutable.Queue((start, 0))
    var total = 0
    while (queue.nonEmpty) {
      val (node, depth) = queue.dequeue()
      total += depth
      for (edge <- graph(node) if seen.add(edge.to)) queue.enqueue((edge.to, depth + 1))
    }
    total
  }

  @annotation.tailrec
  def reach(graph: Graph, frontier: Set[Int], seen: Set[Int]): Int =
    if (frontier.isEmpty) seen.size
    else {
      val next = frontier.flatMap(graph(_).map(_.to)) -- seen
      reach(graph, next, seen ++ next)
    }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val (random, size) = (new scala.util.Random(2), 20000)
    val graph = (0 until size).map(n => n -> List.fill(5)(Edge(random.nextInt(size), 1 + random.nextInt(99)))).toMap
    println((0 until scale / 3).map(n => dijkstra(graph, n) + breadthFirst(graph, n) + reach(graph, Set(n), Set(n))).sum)
  }
}
