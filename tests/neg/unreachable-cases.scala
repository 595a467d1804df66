object Unreachable {
  def afterWildcard(x: Int) = x match {
    case _ => 0
    case 1 => 1 // error
  }
  def sameLiteral(x: Char) = x match {
    case 'a' | 'b' => 0
    case 'b' => 1 // error
  }
  def narrowerType(x: Any) = x match {
    case _: Number => 0
    case _: java.lang.Integer => 1 // error
  }
  def narrowerParts(x: Option[Int]) = x match {
    case Some(_) => 0
    case Some(1) => 1 // error
    case None => 2
  }
  def longerSequence(x: Seq[Int]) = x match {
    case Seq(_, _*) => 0
    case Seq(_, _) => 1 // error
  }
  def sameString(x: String) = x match {
    case "a" => 0
    case "a" => 1 // error
  }
  def guarded(x: Int) = x match {
    case n if n > 0 => 0
    case 1 => 1
  }
}
