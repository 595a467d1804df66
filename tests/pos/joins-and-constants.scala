object Joins {
  abstract class Shape { type Self }
  class Circle extends Shape { type Self = Circle }
  class Square extends Shape { type Self = Square }
  def either = if (true) new Circle else new Square
  val bounded: Shape { type Self <: Shape } = either
}

object Constants {
  class Holds(value: Class[_]) extends ClassfileAnnotation
  final val Text = classOf[String]
  @Holds(Text) def annotated = 1
}

object PartialByMatch {
  val positive: PartialFunction[List[Int], Int] = list => list.sum match { case n if n > 0 => n }
}

object EarlyImport {
  class Settings(size: Long) { type Size = Long }
  val settings = new Settings(BigInt(1).longValue max 2)
  import settings._
  implicit val limit: Int = 1
}
