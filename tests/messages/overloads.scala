object Shop {
  def price(name: String): Int = 1
  def price(code: Int, count: Int): Int = 2
  price(1.5)
}
