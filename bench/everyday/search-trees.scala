// A red-black tree by pattern matching, a leftist heap, and the library's sorted maps and sets.
import scala.collection.immutable.{TreeMap, TreeSet}
import scala.collection.mutable

object SearchTrees {
  sealed trait Color
  case object Red extends Color
  case object Black extends Color
  sealed trait Tree[+A]
  case object Leaf extends Tree[Nothing]
  final case class Node[A](color: Color, left: Tree[A], value: A, right: Tree[A]) extends Tree[A]

  def balance[A](color: Color, left: Tree[A], value: A, right: Tree[A]): Tree[A] = (color, left, value, right) match {
    case (Black, Node(Red, Node(Red, a, x, b), y, c), z, d) => Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d))
    case (Black, Node(Red, a, x, Node(Red, b, y, c)), z, d) => Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d))
    case (Black, a, x, Node(Red, Node(Red, b, y, c), z, d)) => Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d))
    case (Black, a, x, Node(Red, b, y, Node(Red, c, z, d))) => Node(Red, Node(Black, a, x, b), y, Node(Black, c, z, d))
    case _ => Node(color, left, value, right)
  }

  def insert[A](tree: Tree[A], x: A)(implicit order: Ordering[A]): Tree[A] = {
    def into(tree: Tree[A]): Tree[A] = tree match {
      case Leaf => Node(Red, Leaf, x, Leaf)
      case Node(color, left, y, right) =>
        if (order.lt(x, y)) balance(color, into(left), y, right)
        else if (order.gt(x, y)) balance(color, left, y, into(right))
        else tree
    }
    into(tree) match { case Node(_, left, y, right) => Node(Black, left, y, right); case Leaf => Leaf }
  }

  def height[A](tree: Tree[A]): Int = tree match { case Leaf => 0; case Node(_, l, _, r) => 1 + (height(l) max height(r)) }

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(6)
    var total = 0L
    for (_ <- 0 until scale / 10) {
      val keys = List.fill(50000)(random.nextInt(200000))
      total += height(keys.foldLeft(Leaf: Tree[Int])(insert(_, _)))
      val map = keys.foldLeft(TreeMap.empty[Int, Int])((map, key) => map.updated(key, map.getOrElse(key, 0) + 1))
      total += map.range(1000, 90000).values.sum + keys.take(20000).foldLeft(map)(_ - _).size
      total += (TreeSet.empty[String] ++ keys.take(20000).map(_.toString)).head.length
      val queue = mutable.TreeSet.empty[(Int, Int)]
      for (key <- keys) { queue += ((key % 1000, key)); if (queue.size > 5000) queue -= queue.head }
      total += queue.head._2
    }
    println(total)
  }
}
