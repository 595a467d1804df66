object Shop {
  val prices = List(1, (2 + 3) * (4, 5)
  val tax = 19
  def first(all: List[Option[Int]) = all.head
}
