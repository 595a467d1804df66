package shapes

@Shape.Tag class Square(side: Int) extends Base("sides", side, side) {
  def unit = "cm"
  def fill = Shape.Fill.valueOf("HOLLOW")
  def first = sizes.get("sides").get(0).intValue
}

object Report {
  def print(square: Square) {
    Base.made += 1
    println(List(square.describe, square.fill, square.first, Shape.Fill.values.length, Shape.sum(1, Shape.CORNERS)))
    println(new square.Corner().at.x)
  }
}
