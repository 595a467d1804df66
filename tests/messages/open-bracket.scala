object Shop {
  val prices = List(1, (2 + 3) * (4, 5)
  val tax = 19
  def first(all: List[Option[Int]) = all.head
}

//> error: expected `)`, found `val`
//>  --> open-bracket.scala:3:3
//>   |
//> 2 |   val prices = List(1, (2 + 3) * (4, 5)
//>   |                    - this `(` is still open
//> 3 |   val tax = 19
//>   |   ^^^
//>
//> error: expected `]`, found `)`
//>  --> open-bracket.scala:4:34
//>   |
//> 4 |   def first(all: List[Option[Int]) = all.head
//>   |                      -           ^
//>   |                      |
//>   |                      this `[` is still open
//>
//> 2 errors
