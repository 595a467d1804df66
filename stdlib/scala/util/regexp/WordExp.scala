package scala.util.regexp

class SyntaxError(e: String) extends RuntimeException(e)

/** The operators of regular expressions, over leaves that a subclass supplies. */
abstract class Base {
  type _regexpT <: RegExp

  abstract class RegExp {
    /** Whether this matches the empty word. */
    val isNullable: Boolean
  }

  class Alt private[Base] (val rs: Seq[_regexpT]) extends RegExp {
    final val isNullable: Boolean = rs.exists(_.isNullable)
  }

  object Alt {
    def apply(rs: _regexpT*): Alt =
      if (rs.length < 2) throw new SyntaxError("need at least 2 branches in Alt") else new Alt(rs)
    def unapplySeq(x: Alt): Some[Seq[_regexpT]] = Some(x.rs)
  }

  class Sequ private[Base] (val rs: Seq[_regexpT]) extends RegExp {
    final val isNullable: Boolean = rs.forall(_.isNullable)
  }

  object Sequ {
    def apply(rs: _regexpT*): RegExp = if (rs.isEmpty) Eps else new Sequ(rs)
    def unapplySeq(x: Sequ): Some[Seq[_regexpT]] = Some(x.rs)
  }

  case class Star(r: _regexpT) extends RegExp {
    final val isNullable: Boolean = true
  }

  case object Eps extends RegExp {
    final val isNullable: Boolean = true
  }
}

/** Regular expressions over words of labels. */
abstract class WordExp extends Base {
  abstract class Label
  type _labelT <: Label

  case class Letter(a: _labelT) extends RegExp {
    final val isNullable: Boolean = false
  }

  case class Wildcard() extends RegExp {
    final val isNullable: Boolean = false
  }
}
