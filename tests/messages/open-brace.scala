object Shop {
  def total(prices: List[Int]) = {
    if (prices.isEmpty) {
      0
    else prices.sum
  }

  def tax = 19
}

//> error: a closing brace is missing: expected `}` here
//>  --> open-brace.scala:5:5
//>   |
//> 3 |     if (prices.isEmpty) {
//>   |                         - this `{` is never closed
//> 4 |       0
//> 5 |     else prices.sum
//>   |     ^^^^
