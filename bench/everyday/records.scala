// Queries over case classes: grouping, sorting, joining and summing.
object Records {
  final case class Order(id: Int, customer: String, region: String, price: Double, quantity: Int, tags: Set[String])

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(7)
    val (regions, tags) = (Seq("north", "south", "east", "west"), Seq("new", "gift", "bulk", "late", "paid"))
    val orders = List.tabulate(50000) { id =>
      Order(id, "c" + random.nextInt(3000), regions(random.nextInt(4)), random.nextInt(40000) / 4.0, 1 + random.nextInt(9),
        tags.filter(_ => random.nextBoolean()).toSet)
    }
    var total = 0.0
    for (round <- 0 until scale / 8) {
      val revenue = orders.groupBy(_.customer).view.mapValues(_.map(o => o.price * o.quantity).sum).toMap
      total += revenue.toSeq.sortBy(-_._2).take(10).map(_._2).sum
      total += orders.groupMapReduce(o => (o.region, o.quantity))(_.price)(_ + _).values.max
      total += orders.sortBy(o => (o.region, o.price)).map(_.id).apply(round) + orders.sortWith(_.price > _.price).head.price
      val (gifts, others) = orders.partition(_.tags("gift"))
      total += gifts.flatMap(_.tags).distinct.size + others.map(o => o.copy(id = 0, price = 0)).toSet.size
      total += orders.collect { case o if revenue(o.customer) > 400000 => o.quantity }.scanLeft(0)(_ + _).last
      total += orders.zip(orders.tail).count { case (a, b) => a.tags == b.tags } + orders.minBy(_.price).id
    }
    println(total.toLong)
  }
}
