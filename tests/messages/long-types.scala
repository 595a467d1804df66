object Shop {
  val stock: Map[String, List[(Int, Option[String])]] = Map[String, List[(Int, Option[Double])]]()
}

//> error: type mismatch: expected `Map[String, List[(Int, Option[String])]]`, found `Map[String, List[(Int, Option[Double])]]`
//>  --> long-types.scala:2:97
//>   |
//> 2 |   val stock: Map[String, List[(Int, Option[String])]] = Map[String, List[(Int, Option[Double])]]()
//>   |                                                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
//>   |
//>   = note: the difference: `Double` stands where `String` is expected
