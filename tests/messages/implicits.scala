trait Show[T]
object Shop {
  implicit def showList[T](implicit each: Show[T]): Show[List[T]] = null
  def show[T](value: T)(implicit how: Show[T]) = ()
  show(List(1))
}
