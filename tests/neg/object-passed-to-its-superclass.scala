class Strict(other: AnyRef)
class Delayed(other: => AnyRef)
object Early extends Strict(Early) // error
object Late extends Delayed(Late)

class Settings(val name: String = "default")
object Settings extends Settings() // error
