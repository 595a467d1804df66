object Hello {
  def main(args: Array[String]): Unit =
    println("Hello, " + (if (args.isEmpty) "world" else args.mkString(" ")) + "!")
}
