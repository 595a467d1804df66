object Shop {
  val stock: Map[String, List[(Int, Option[String])]] = Map[String, List[(Int, Option[Double])]]()
}
