class Owner(hidden: Owner) {
  private class Secret
  class Inner
  def reveal: List[Secret] = Nil // error
  class Heir extends Secret // error
  val path = new hidden.Inner // error
  private def kept: Secret = new Secret
  private type Short = List[Int]
  def expanded: Short = Nil
}
