object Shop {
  val prices = new ArrayBuffer[Int]
  val total = List(1, 2).lenght
  def twice(amount: Int) = 2 * amuont
}

//> error: not found: type `ArrayBuffer`
//>  --> misspelt-names.scala:2:20
//>   |
//> 2 |   val prices = new ArrayBuffer[Int]
//>   |                    ^^^^^^^^^^^
//>   |
//>   = note: `import scala.collection.mutable.ArrayBuffer` would bring it in
//>
//> error: `lenght` is not a member of `List[Int]`
//>  --> misspelt-names.scala:3:26
//>   |
//> 3 |   val total = List(1, 2).lenght
//>   |               ^^^^^^^^^^^^^^^^^
//>   |
//>   = note: did you mean `length`?
//>
//> error: not found: value `amuont`
//>  --> misspelt-names.scala:4:32
//>   |
//> 4 |   def twice(amount: Int) = 2 * amuont
//>   |                                ^^^^^^
//>   |
//>   = note: did you mean `amount`?
//>
//> 3 errors
