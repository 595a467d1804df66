object Expressions {
  val unbound: Int = _ // error
  val wildcard: _ = 1 // error
  val mixed = 1 +: 2 + 3 // error
  val parameter = (1, x) => x // error
  1 = 2 // error
  type Hidden = List[T] forSome { def f: Int } // error
  Nil match {
    case List(_*, last) => // error
    case _ => println(1, ) // error
    case _ => <a b="1" b="2"/> // error
  }
  val fine = List(1).map(_ + 1)
  val tags = <a><b></a></b> // error
}
