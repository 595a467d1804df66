// A type argument does not conform to the upper bound of its parameter.
class Animal
class Cat extends Animal

object BoundViolated {
  def adopt[A <: Animal](pet: A) = List(pet)

  def main(args: Array[String]) {
    adopt[Cat](new Cat)
    adopt[String]("rock") // error
  }
}
