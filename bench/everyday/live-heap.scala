// A large heap that keeps changing: a table of objects that are replaced at random, and a growing immutable map.
import scala.collection.mutable

object LiveHeap {
  final case class User(name: String, friends: List[Int], score: Double)

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(12)
    val users = mutable.HashMap.empty[Int, User]
    for (n <- 0 until scale * 30000) {
      val id = random.nextInt(500000)
      users(id) = users.get(id) match {
        case Some(user) => user.copy(friends = n :: user.friends.take(3), score = user.score + 1)
        case None => User("user" + id, Nil, 0)
      }
    }
    println(users.valuesIterator.map(_.friends.size).sum)
    println((0 until scale * 8000).foldLeft(Map.empty[Long, Int])((map, n) => map.updated(random.nextLong(), n)).size)
  }
}
