package java.util.function

trait BooleanSupplier {
  def getAsBoolean(): Boolean
}

// Over Int

trait IntSupplier {
  def getAsInt(): Int
}

trait IntConsumer { self =>
  def accept(x: Int): Unit

  def andThen(after: IntConsumer): IntConsumer =
    new IntConsumer { def accept(x: Int): Unit = { self.accept(x); after.accept(x) } }
}

trait IntPredicate { self =>
  def test(x: Int): Boolean
  def negate(): IntPredicate = new IntPredicate { def test(x: Int): Boolean = !self.test(x) }

  def and(other: IntPredicate): IntPredicate =
    new IntPredicate { def test(x: Int): Boolean = self.test(x) && other.test(x) }

  def or(other: IntPredicate): IntPredicate =
    new IntPredicate { def test(x: Int): Boolean = self.test(x) || other.test(x) }
}

trait IntUnaryOperator { self =>
  def applyAsInt(x: Int): Int
  def compose(before: IntUnaryOperator): IntUnaryOperator = before.andThen(this)

  def andThen(after: IntUnaryOperator): IntUnaryOperator =
    new IntUnaryOperator { def applyAsInt(x: Int): Int = after.applyAsInt(self.applyAsInt(x)) }
}

object IntUnaryOperator {
  def identity(): IntUnaryOperator = new IntUnaryOperator { def applyAsInt(x: Int): Int = x }
}

trait IntBinaryOperator { def applyAsInt(a: Int, b: Int): Int }
trait IntFunction[R] { def apply(x: Int): R }
trait IntToLongFunction { def applyAsLong(x: Int): Long }
trait IntToDoubleFunction { def applyAsDouble(x: Int): Double }
trait ToIntFunction[T] { def applyAsInt(x: T): Int }
trait ToIntBiFunction[T, U] { def applyAsInt(x: T, y: U): Int }
trait ObjIntConsumer[T] { def accept(x: T, y: Int): Unit }

// Over Long

trait LongSupplier {
  def getAsLong(): Long
}

trait LongConsumer { self =>
  def accept(x: Long): Unit

  def andThen(after: LongConsumer): LongConsumer =
    new LongConsumer { def accept(x: Long): Unit = { self.accept(x); after.accept(x) } }
}

trait LongPredicate { self =>
  def test(x: Long): Boolean
  def negate(): LongPredicate = new LongPredicate { def test(x: Long): Boolean = !self.test(x) }

  def and(other: LongPredicate): LongPredicate =
    new LongPredicate { def test(x: Long): Boolean = self.test(x) && other.test(x) }

  def or(other: LongPredicate): LongPredicate =
    new LongPredicate { def test(x: Long): Boolean = self.test(x) || other.test(x) }
}

trait LongUnaryOperator { self =>
  def applyAsLong(x: Long): Long
  def compose(before: LongUnaryOperator): LongUnaryOperator = before.andThen(this)

  def andThen(after: LongUnaryOperator): LongUnaryOperator =
    new LongUnaryOperator { def applyAsLong(x: Long): Long = after.applyAsLong(self.applyAsLong(x)) }
}

object LongUnaryOperator {
  def identity(): LongUnaryOperator = new LongUnaryOperator { def applyAsLong(x: Long): Long = x }
}

trait LongBinaryOperator { def applyAsLong(a: Long, b: Long): Long }
trait LongFunction[R] { def apply(x: Long): R }
trait LongToIntFunction { def applyAsInt(x: Long): Int }
trait LongToDoubleFunction { def applyAsDouble(x: Long): Double }
trait ToLongFunction[T] { def applyAsLong(x: T): Long }
trait ToLongBiFunction[T, U] { def applyAsLong(x: T, y: U): Long }
trait ObjLongConsumer[T] { def accept(x: T, y: Long): Unit }

// Over Double

trait DoubleSupplier {
  def getAsDouble(): Double
}

trait DoubleConsumer { self =>
  def accept(x: Double): Unit

  def andThen(after: DoubleConsumer): DoubleConsumer =
    new DoubleConsumer { def accept(x: Double): Unit = { self.accept(x); after.accept(x) } }
}

trait DoublePredicate { self =>
  def test(x: Double): Boolean
  def negate(): DoublePredicate = new DoublePredicate { def test(x: Double): Boolean = !self.test(x) }

  def and(other: DoublePredicate): DoublePredicate =
    new DoublePredicate { def test(x: Double): Boolean = self.test(x) && other.test(x) }

  def or(other: DoublePredicate): DoublePredicate =
    new DoublePredicate { def test(x: Double): Boolean = self.test(x) || other.test(x) }
}

trait DoubleUnaryOperator { self =>
  def applyAsDouble(x: Double): Double
  def compose(before: DoubleUnaryOperator): DoubleUnaryOperator = before.andThen(this)

  def andThen(after: DoubleUnaryOperator): DoubleUnaryOperator =
    new DoubleUnaryOperator { def applyAsDouble(x: Double): Double = after.applyAsDouble(self.applyAsDouble(x)) }
}

object DoubleUnaryOperator {
  def identity(): DoubleUnaryOperator = new DoubleUnaryOperator { def applyAsDouble(x: Double): Double = x }
}

trait DoubleBinaryOperator { def applyAsDouble(a: Double, b: Double): Double }
trait DoubleFunction[R] { def apply(x: Double): R }
trait DoubleToIntFunction { def applyAsInt(x: Double): Int }
trait DoubleToLongFunction { def applyAsLong(x: Double): Long }
trait ToDoubleFunction[T] { def applyAsDouble(x: T): Double }
trait ToDoubleBiFunction[T, U] { def applyAsDouble(x: T, y: U): Double }
trait ObjDoubleConsumer[T] { def accept(x: T, y: Double): Unit }
