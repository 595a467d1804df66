class Strict(other: AnyRef)
class Delayed(other: => AnyRef)
object Early extends Strict(Early) // error
object Late extends Delayed(Late)
