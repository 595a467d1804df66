// The second typing must not try both types of each enclosing call.
object Nested {
  val xs = scala.collection.mutable.Queue(1)
  val all = for {
    x0 <- xs.filter(_ > 0).reverse
    x1 <- xs.filter(_ > 1).reverse
    x2 <- xs.filter(_ > 2).reverse
    x3 <- xs.filter(_ > 3).reverse
    x4 <- xs.filter(_ > 4).reverse
    x5 <- xs.filter(_ > 5).reverse
    x6 <- xs.filter(_ > 6).reverse
    x7 <- xs.filter(_ > 7).reverse
    x8 <- xs.filter(_ > 8).reverse
    x9 <- xs.filter(_ > 9).reverse
    x10 <- xs.filter(_ > 10).reverse
    x11 <- xs.filter(_ > 11).reverse
    x12 <- xs.filter(_ > 12).reverse
    x13 <- xs.filter(_ > 13).reverse
    x14 <- xs.filter(_ > 14).reverse
    x15 <- xs.filter(_ > 15).reverse
    x16 <- xs.filter(_ > 16).reverse
    x17 <- xs.filter(_ > 17).reverse
    x18 <- xs.filter(_ > 18).reverse
    x19 <- xs.filter(_ > 19).reverse
    x20 <- xs.filter(_ > 20).reverse
    x21 <- xs.filter(_ > 21).reverse
    x22 <- xs.filter(_ > 22).reverse
    x23 <- xs.filter(_ > 23).reverse
    x24 <- xs.filter(_ > 24).reverse
    x25 <- xs.filter(_ > 25).reverse
    x26 <- xs.filter(_ > 26).reverse
    x27 <- xs.filter(_ > 27).reverse
    x28 <- xs.filter(_ > 28).reverse
    x29 <- xs.filter(_ > 29).reverse
  } yield x1.missing // error
}
