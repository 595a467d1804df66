// Only the mistake is reported, and not what the types of Scala 2.8 would make of the rest.
object Main {
  val flat = Option(Option(1)).flatten
  val fine: Int = flat.getOrElse(2)
  val wrong: String = flat.get // error
}
