object Shop {
  val prices = new ArrayBuffer[Int]
  val total = List(1, 2).lenght
  def twice(amount: Int) = 2 * amuont
}
