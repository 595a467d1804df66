trait Wants { type Co[+x]; type Free[x] }
trait Invariant extends Wants { type Co[x] = Set[x] } // error
trait Bounded extends Wants { type Free[x <: String] = List[x] } // error
trait Fits extends Wants { type Co[+x] = List[x]; type Free[+x] = List[x] }
