trait Show[T]
object Shop {
  implicit def showList[T](implicit each: Show[T]): Show[List[T]] = null
  def show[T](value: T)(implicit how: Show[T]) = ()
  show(List(1))
}

//> error: no implicit value of type `Show[List[Int]]` is found for the parameter `how` of method `show`
//>  --> implicits.scala:5:7
//>   |
//> 5 |   show(List(1))
//>   |   ^^^^^^^^^^^^^
//>   |
//>   = note: `showList` needs an implicit `Show[Int]`, which is not found
