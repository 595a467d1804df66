package scala.util.parsing.combinator

import scala.util.parsing.input.{Position, Reader}

/** Parsers that remember their results, which gives linear time and allows left recursion.
 *
 *  A rule that reaches itself without consuming input is first answered with a failure. It is then run again and
 *  again, with its previous result as that answer, for as long as it gets further.
 */
trait PackratParsers extends Parsers {
  /** What is known of one rule at one position. `depth` is its place among the rules running there, or -1. */
  private final class Attempt(val rule: AnyRef, var depth: Int) {
    var outcome: ParseResult[Any] = null
    var recursive: Boolean = false
  }

  /** There is one reader for each position, and it holds the results for that position. */
  class PackratReader[+T](underlying: Reader[T]) extends Reader[T] {
    private[PackratParsers] val table: AnyRef = new Table

    override def source: CharSequence = underlying.source
    override def offset: Int = underlying.offset
    def first: T = underlying.first
    lazy val rest: Reader[T] = new PackratReader[T](underlying.rest)
    def pos: Position = underlying.pos
    def atEnd: Boolean = underlying.atEnd
  }

  private final class Table {
    private[this] var attempts: List[Attempt] = Nil
    private[this] var running = 0

    /** The least depth of an unfinished rule whose provisional result the innermost running rule has used. */
    private[this] var dependsOn = Int.MaxValue

    def result(rule: Parser[Any], in: Input): ParseResult[Any] = attempts.find(_.rule eq rule) match {
      case None => run(rule, in)
      case Some(known) =>
        if (known.depth >= 0) {
          known.recursive = true
          dependsOn = java.lang.Math.min(dependsOn, known.depth)
          if (known.outcome eq null) known.outcome = Failure("Base Failure", in)
        }
        known.outcome
    }

    private def run(rule: Parser[Any], in: Input): ParseResult[Any] = {
      val attempt = new Attempt(rule, running)
      val outerDependency = dependsOn
      attempts ::= attempt
      running += 1
      dependsOn = Int.MaxValue
      attempt.outcome = rule(in)
      if (attempt.recursive && attempt.outcome.successful) grow(attempt, rule, in)
      running -= 1
      // A result that rests on a provisional one is provisional too, and must be worked out afresh.
      val provisional = dependsOn < attempt.depth
      if (provisional) attempts = attempts.filter(_ ne attempt)
      dependsOn = if (provisional) java.lang.Math.min(dependsOn, outerDependency) else outerDependency
      attempt.depth = -1
      attempt.outcome
    }

    private def grow(attempt: Attempt, rule: Parser[Any], in: Input): Unit = {
      var longer = rule(in)
      while (longer.successful && attempt.outcome.next.pos < longer.next.pos) {
        attempt.outcome = longer
        longer = rule(in)
      }
      if (longer.isInstanceOf[Error]) attempt.outcome = longer
    }
  }

  abstract class PackratParser[+T] extends Parser[T]

  private def onPackratReader[T](parse: PackratReader[Elem] => ParseResult[T]): PackratParser[T] =
    new PackratParser[T] {
      def apply(in: Input): ParseResult[T] =
        parse(if (in.isInstanceOf[PackratReader[_]]) in.asInstanceOf[PackratReader[Elem]] else new PackratReader(in))
    }

  override def phrase[T](p: Parser[T]): PackratParser[T] = onPackratReader[T](super.phrase(p))

  def memo[T](p: Parser[T]): PackratParser[T] =
    onPackratReader[T](in => in.table.asInstanceOf[Table].result(p, in).asInstanceOf[ParseResult[T]])

  /** `p` is evaluated on first use, so rules can refer to each other and to themselves. */
  implicit def parser2packrat[T](p: => Parser[T]): PackratParser[T] = {
    lazy val rule = p
    memo(Parser[T](in => rule(in)))
  }
}
