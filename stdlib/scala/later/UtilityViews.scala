package scala.later

import scala.annotation.later
import scala.collection.TraversableLike
import scala.collection.generic.CanBuildFrom
import scala.util.{Failure, Random, Success, Try}
import scala.util.control.Exception.Catch
import scala.util.control.TailCalls.{Sequel, TailRec, done}
import scala.util.matching.{Regex, UnanchoredRegex}

@later trait UtilityViews {
  implicit def laterRandom(random: Random): RandomOps = new RandomOps(random)
  implicit def laterRegex(regex: Regex): RegexOps = new RegexOps(regex)
  implicit def laterTailRec[A](step: TailRec[A]): TailRecOps[A] = new TailRecOps(step)
  implicit def laterPartial[A, B](pf: PartialFunction[A, B]): PartialFunctionOps[A, B] = new PartialFunctionOps(pf)
  implicit def laterCatch[T](handler: Catch[T]): CatchOps[T] = new CatchOps(handler)
  implicit def laterSubtyping[A, B](evidence: A <:< B): SubtypingOps[A, B] = new SubtypingOps(evidence)
  implicit def laterEquality[A, B](evidence: A =:= B): EqualityOps[A, B] = new EqualityOps(evidence)
  implicit def laterLifted[A, B](f: A => Option[B]): LiftedFunctionOps[A, B] = new LiftedFunctionOps(f)
}

@later final class RandomOps(random: Random) {
  private def requireOrder(ordered: Boolean): Unit = require(ordered, "Invalid bounds")

  def nextBytes(n: Int): Array[Byte] = {
    val bytes = new Array[Byte](n max 0)
    random.nextBytes(bytes)
    bytes
  }

  def nextLong(n: Long): Long = {
    require(n > 0, "n must be positive")
    between(0L, n)
  }

  // The draws are those that 2.13 is seen to make, so that a seed gives the same numbers. A width that overflows covers
  // at least half of all values, so it takes two draws on average to hit it.
  def between(minInclusive: Int, maxExclusive: Int): Int = {
    requireOrder(minInclusive < maxExclusive)
    val width = maxExclusive - minInclusive
    if (width > 0) minInclusive + random.nextInt(width)
    else Iterator.continually(random.nextInt()).filter(n => minInclusive <= n && n < maxExclusive).next()
  }

  def between(minInclusive: Long, maxExclusive: Long): Long = {
    requireOrder(minInclusive < maxExclusive)
    val width = maxExclusive - minInclusive
    if (width < 0) Iterator.continually(random.nextLong()).filter(n => minInclusive <= n && n < maxExclusive).next()
    else if (width < Int.MaxValue) minInclusive + random.nextInt(width.toInt)
    // As in 2.13, the middle value of an odd width is in neither half.
    else if (random.nextInt(2) == 0) between(maxExclusive - width / 2, maxExclusive)
    else between(minInclusive, minInclusive + width / 2)
  }

  def between(minInclusive: Float, maxExclusive: Float): Float = {
    requireOrder(minInclusive < maxExclusive)
    (minInclusive + (maxExclusive - minInclusive) * random.nextFloat()) min java.lang.Math.nextDown(maxExclusive)
  }

  def between(minInclusive: Double, maxExclusive: Double): Double = {
    requireOrder(minInclusive < maxExclusive)
    (minInclusive + (maxExclusive - minInclusive) * random.nextDouble()) min java.lang.Math.nextDown(maxExclusive)
  }

  def alphanumeric: LazyList[Char] = {
    val choices = (('A' to 'Z') ++ ('a' to 'z') ++ ('0' to '9')).mkString
    LazyList.continually(choices.charAt(random.nextInt(choices.length)))
  }

  /** For collections whose type has not the shape `CC[T]`, such as ranges and maps. */
  def shuffle[A, Repr, That](xs: TraversableLike[A, Repr])(implicit bf: CanBuildFrom[Repr, A, That]): That =
    (bf(xs.repr) ++= random.shuffle(xs.toList)).result()
}

@later final class RegexOps(self: Regex) {
  def regex: String = self.pattern.pattern
  def matches(source: CharSequence): Boolean = self.unapplySeq(source).isDefined
  def findAllMatchIn(source: CharSequence): Iterator[Regex.Match] = self.findAllIn(source).matchData
  def unanchored: UnanchoredRegex = new UnanchoredRegex(anchored)

  def anchored: Regex = self match {
    case loose: UnanchoredRegex => loose.anchored
    case _ => self
  }
}

@later final class PartialFunctionOps[A, B](pf: PartialFunction[A, B]) {
  def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1 = if (pf.isDefinedAt(x)) pf(x) else default(x)
  def runWith[U](action: B => U): A => Boolean = x => pf.isDefinedAt(x) && { action(pf(x)); true }
  def compose[R](first: PartialFunction[R, A]): PartialFunction[R, B] = Function.unlift(first.lift(_: R).flatMap(unapply))
  def unapply(x: A): Option[B] = pf.lift(x)
  def elementWise: ElementWiseExtractor[A, B] = new ElementWiseExtractor(pf)
}

/** Matches a sequence if the function is defined at all its elements. */
@later final class ElementWiseExtractor[A, B](pf: PartialFunction[A, B]) {
  def unapplySeq(xs: Seq[A]): Option[Seq[B]] = if (xs.forall(pf.isDefinedAt)) Some(xs.map(pf)) else None
}

@later final class CatchOps[T](handler: Catch[T]) {
  def toTry: Catch[Try[T]] = handler.withApply[Try[T]](thrown => Failure(thrown))
  def withTry[U >: T](body: => U): Try[U] = toTry.apply[Try[U]](Success(body))
}

@later final class SubtypingOps[A, B](evidence: A <:< B) {
  def substituteCo[F[+_]](value: F[A]): F[B] = value.asInstanceOf[F[B]]
  def substituteContra[F[-_]](value: F[B]): F[A] = value.asInstanceOf[F[A]]
  def liftCo[F[+_]]: F[A] <:< F[B] = evidence.asInstanceOf[F[A] <:< F[B]]
  def liftContra[F[-_]]: F[B] <:< F[A] = evidence.asInstanceOf[F[B] <:< F[A]]
}

@later final class EqualityOps[A, B](evidence: A =:= B) {
  def flip: B =:= A = evidence.asInstanceOf[B =:= A]
  def substituteCo[F[_]](value: F[A]): F[B] = value.asInstanceOf[F[B]]
  def substituteContra[F[_]](value: F[B]): F[A] = value.asInstanceOf[F[A]]
  def liftCo[F[_]]: F[A] =:= F[B] = evidence.asInstanceOf[F[A] =:= F[B]]
  def liftContra[F[_]]: F[B] =:= F[A] = evidence.asInstanceOf[F[B] =:= F[A]]
}

@later final class LiftedFunctionOps[A, B](f: A => Option[B]) {
  def unlift: PartialFunction[A, B] = Function.unlift(f)
}

@later final class TailRecOps[A](step: TailRec[A]) {
  def flatMap[B](f: A => TailRec[B]): TailRec[B] = new Sequel[B](step, f.asInstanceOf[Any => TailRec[B]])
  def map[B](f: A => B): TailRec[B] = flatMap(value => done(f(value)))
}
