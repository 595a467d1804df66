object Shop {
  def price(name: String): Int = 1
  def price(code: Int): Int = 2
  price(1.5)
}

//> error: no alternative of method `price` takes `(Double)`
//>  --> overloads.scala:4:3
//>   |
//> 4 |   price(1.5)
//>   |   ^^^^^
//>   |
//>   = note: `def price(name: String): Int` needs `String` as argument 1, not `Double`
//>   = note: `def price(code: Int): Int` needs `Int` as argument 1, not `Double`
