package java.util.function

import java.util.{Comparator, Objects}

trait Supplier[T] {
  def get(): T
}

trait Consumer[T] { self =>
  def accept(x: T): Unit

  def andThen(after: Consumer[T]): Consumer[T] =
    new Consumer[T] { def accept(x: T): Unit = { self.accept(x); after.accept(x) } }
}

trait BiConsumer[T, U] { self =>
  def accept(x: T, y: U): Unit

  def andThen(after: BiConsumer[T, U]): BiConsumer[T, U] =
    new BiConsumer[T, U] { def accept(x: T, y: U): Unit = { self.accept(x, y); after.accept(x, y) } }
}

trait Function[T, R] { self =>
  def apply(x: T): R

  def andThen[V](after: Function[R, V]): Function[T, V] =
    new Function[T, V] { def apply(x: T): V = after.apply(self.apply(x)) }

  def compose[V](before: Function[V, T]): Function[V, R] = before.andThen(this)
}

object Function {
  def identity[T](): Function[T, T] = UnaryOperator.identity[T]()
}

trait UnaryOperator[T] extends Function[T, T]

object UnaryOperator {
  def identity[T](): UnaryOperator[T] = new UnaryOperator[T] { def apply(x: T): T = x }
}

trait BiFunction[T, U, R] { self =>
  def apply(x: T, y: U): R

  def andThen[V](after: Function[R, V]): BiFunction[T, U, V] =
    new BiFunction[T, U, V] { def apply(x: T, y: U): V = after.apply(self.apply(x, y)) }
}

trait BinaryOperator[T] extends BiFunction[T, T, T]

object BinaryOperator {
  def minBy[T](order: Comparator[T]): BinaryOperator[T] = of[T]((a, b) => if (order.compare(a, b) <= 0) a else b)
  def maxBy[T](order: Comparator[T]): BinaryOperator[T] = of[T]((a, b) => if (order.compare(a, b) >= 0) a else b)

  private[java] def of[T](f: (T, T) => T): BinaryOperator[T] =
    new BinaryOperator[T] { def apply(a: T, b: T): T = f(a, b) }
}

trait Predicate[T] { self =>
  def test(x: T): Boolean
  def negate(): Predicate[T] = new Predicate[T] { def test(x: T): Boolean = !self.test(x) }

  def and(other: Predicate[T]): Predicate[T] =
    new Predicate[T] { def test(x: T): Boolean = self.test(x) && other.test(x) }

  def or(other: Predicate[T]): Predicate[T] =
    new Predicate[T] { def test(x: T): Boolean = self.test(x) || other.test(x) }
}

object Predicate {
  def not[T](predicate: Predicate[T]): Predicate[T] = predicate.negate()
  def isEqual[T](wanted: Any): Predicate[T] = new Predicate[T] { def test(x: T): Boolean = Objects.equals(wanted, x) }
}

trait BiPredicate[T, U] { self =>
  def test(x: T, y: U): Boolean
  def negate(): BiPredicate[T, U] = new BiPredicate[T, U] { def test(x: T, y: U): Boolean = !self.test(x, y) }

  def and(other: BiPredicate[T, U]): BiPredicate[T, U] =
    new BiPredicate[T, U] { def test(x: T, y: U): Boolean = self.test(x, y) && other.test(x, y) }

  def or(other: BiPredicate[T, U]): BiPredicate[T, U] =
    new BiPredicate[T, U] { def test(x: T, y: U): Boolean = self.test(x, y) || other.test(x, y) }
}
