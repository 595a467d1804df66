object Declares {
  def method: Int // error
  type Member // error
  val instance = new AnyRef { val field: Int } // error
}
