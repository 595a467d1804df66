object Shop {
  def price(name: String): Int = 1
  def price(code: Int): Int = 2
  price(1.5)
}

//> error: type mismatch: expected `String`, found `Double`
//>  --> overloads.scala:4:9
//>   |
//> 4 |   price(1.5)
//>   |         ^^^
