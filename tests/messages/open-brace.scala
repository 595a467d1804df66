object Shop {
  def total(prices: List[Int]) = {
    if (prices.isEmpty) {
      0
    else prices.sum
  }

  def tax = 19
}
