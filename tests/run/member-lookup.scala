class Account(val name: String) {
  private def secret = name + "!"
  def peek(other: Savings) = other.secret
}
class Savings extends Account("savings")

class Base { def settings = "inherited" }
class Derived(settings: String) extends Base { def own = settings }

object Repeats {
  class Repeating(text: String) { def repeat[T](what: T, count: Int) = text + List.fill(count)(what).mkString }
  implicit def repeating(text: String): Repeating = new Repeating(text)
  def shown = "x".repeat[Int](7, 2)
}

object Test {
  def pick(x: => Int) = "by name"
  def pick(x: Int) = "by value"
  def wide(x: => String) = "by name"
  def wide(x: Any) = "by value"

  def main(args: Array[String]) {
    println(new Account("a").peek(new Savings))
    val derived = new Derived("parameter")
    import derived.settings
    println(settings + " " + derived.own)
    println(pick(1) + ", " + wide(""))
    println(Repeats.shown)
  }
}
