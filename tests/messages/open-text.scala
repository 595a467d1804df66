object Shop {
  val name = "corner shop
  /* closed on Sundays
  val tax = 19
}
