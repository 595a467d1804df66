final class Closed
class Opens extends Closed // error
class Optional extends Option[Int] { def isEmpty = true; def get = 1 } // error
class Plain
class Other
class Two extends Plain with Other // error
trait Mark
class Twice extends Mark with Mark // error
trait NeedsPlain extends Plain
class Unrelated extends Other with NeedsPlain // error
trait Wants { self: Mark => }
class Lacks extends Wants // error
