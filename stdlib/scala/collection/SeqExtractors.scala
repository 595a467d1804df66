package scala.collection

import scala.annotation.later

/** The pattern `head +: tail`. */
@later object +: {
  def unapply[A, Repr](xs: SeqLike[A, Repr]): Option[(A, Repr)] = if (xs.isEmpty) None else Some((xs.head, xs.tail))
}

/** The pattern `init :+ last`. */
@later object :+ {
  def unapply[A, Repr](xs: SeqLike[A, Repr]): Option[(Repr, A)] = if (xs.isEmpty) None else Some((xs.init, xs.last))
}
