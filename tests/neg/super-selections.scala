abstract class Base { def declared: Int; val value = 1; var variable = 1 }
class Calls extends Base {
  def declared = super.declared // error
  def inherited = super.value // error
  def changing = super.variable // error
}
