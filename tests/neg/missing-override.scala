// A concrete method is redefined without the override modifier.
class Animal {
  def sound = "..."
}

class Dog extends Animal {
  def sound = "woof" // error
}

object MissingOverride {
  def main(args: Array[String]) { println(new Dog().sound) }
}
