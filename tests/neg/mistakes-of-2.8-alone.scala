// Later versions allow this, but nothing else shows that the program is written for them.
object Halves { def unapply(text: String): Option[(Int, Int)] = None }
object Main { "ab" match { case Halves(pair) => } } // error
