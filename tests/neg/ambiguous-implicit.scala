// Two implicit values fit equally well.
class Currency(val code: String)

object AmbiguousImplicit {
  implicit val euro: Currency = new Currency("EUR")
  implicit val yen: Currency = new Currency("JPY")
  def price(n: Int)(implicit c: Currency) = n + " " + c.code

  def main(args: Array[String]) {
    println(price(5)) // error
  }
}
