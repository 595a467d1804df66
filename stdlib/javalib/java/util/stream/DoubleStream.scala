package java.util.stream

import java.lang.Math
import java.util.{Arrays, DoubleSummaryStatistics, OptionalDouble, PrimitiveIterator}
import java.util.function._

trait DoubleStream extends BaseStream[java.lang.Double, DoubleStream] with Piped[Double] {
  import DoubleStream.over

  def iterator(): PrimitiveIterator.OfDouble = new PrimitiveIterator.OfDouble {
    private[this] val elements = pipe.iterator
    def hasNext(): Boolean = elements.hasNext()
    def nextDouble(): Double = elements.next()
  }

  def sequential(): DoubleStream = { pipe.shared.parallel = false; this }
  def parallel(): DoubleStream = { pipe.shared.parallel = true; this }

  def filter(wanted: DoublePredicate): DoubleStream = over(pipe.filter(wanted.test(_)))
  def map(f: DoubleUnaryOperator): DoubleStream = over(pipe.map(f.applyAsDouble(_)))
  def mapToObj[U](f: DoubleFunction[U]): Stream[U] = Stream.over(pipe.map(f.apply(_)))
  def mapToInt(f: DoubleToIntFunction): IntStream = IntStream.over(pipe.map(f.applyAsInt(_)))
  def mapToLong(f: DoubleToLongFunction): LongStream = LongStream.over(pipe.map(f.applyAsLong(_)))
  def boxed(): Stream[Double] = Stream.over(pipe.map(x => x))
  def flatMap(f: DoubleFunction[DoubleStream]): DoubleStream = over(pipe.flatMap[Double](f.apply(_)))
  def distinct(): DoubleStream = over(pipe.distinct)
  def sorted(): DoubleStream = over(pipe.sorted(null))
  def peek(action: DoubleConsumer): DoubleStream = over(pipe.map { x => action.accept(x); x })
  def limit(count: Long): DoubleStream = over(pipe.limit(count))
  def skip(count: Long): DoubleStream = over(pipe.skip(count))
  def takeWhile(wanted: DoublePredicate): DoubleStream = over(pipe.takeWhile(wanted.test(_)))
  def dropWhile(unwanted: DoublePredicate): DoubleStream = over(pipe.dropWhile(unwanted.test(_)))

  def forEach(action: DoubleConsumer): Unit = pipe.foreach(action.accept(_))
  def forEachOrdered(action: DoubleConsumer): Unit = forEach(action)
  def reduce(start: Double, f: DoubleBinaryOperator): Double = pipe.fold(start)(f.applyAsDouble(_, _))
  def reduce(f: DoubleBinaryOperator): OptionalDouble = new OptionalDouble(pipe.reduce(f.applyAsDouble(_, _)))
  def sum(): Double = summaryStatistics().getSum()
  def min(): OptionalDouble = new OptionalDouble(pipe.reduce(Math.min(_, _)))
  def max(): OptionalDouble = new OptionalDouble(pipe.reduce(Math.max(_, _)))
  def count(): Long = pipe.count
  def anyMatch(test: DoublePredicate): Boolean = pipe.exists(test.test(_))
  def allMatch(test: DoublePredicate): Boolean = !pipe.exists(!test.test(_))
  def noneMatch(test: DoublePredicate): Boolean = !anyMatch(test)
  def findFirst(): OptionalDouble = new OptionalDouble(pipe.first)
  def findAny(): OptionalDouble = findFirst()

  def collect[R](start: Supplier[R], add: ObjDoubleConsumer[R], merge: BiConsumer[R, R]): R =
    pipe.into(start.get())(add.accept(_, _))

  def summaryStatistics(): DoubleSummaryStatistics = pipe.into(new DoubleSummaryStatistics)(_.accept(_))

  def average(): OptionalDouble = {
    val summary = summaryStatistics()
    if (summary.getCount() == 0) OptionalDouble.empty() else OptionalDouble.of(summary.getAverage())
  }

  def toArray(): Array[Double] = {
    val elements = pipe.toList
    val array = new Array[Double](elements.size())
    Arrays.forRange(0, array.length)(i => array(i) = elements.get(i))
    array
  }
}

object DoubleStream {
  trait Builder extends DoubleConsumer {
    def add(x: Double): Builder = { accept(x); this }
    def build(): DoubleStream
  }

  def builder(): Builder = new Builder {
    private[this] val elements = new Gathering[Double]
    def accept(x: Double): Unit = elements.add(x)
    def build(): DoubleStream = over(elements.finish())
  }

  def empty(): DoubleStream = of(new Array[Double](0))
  def of(x: Double): DoubleStream = over(Pipe.tabulate(1)(_ => x))
  def of(elements: Array[Double]): DoubleStream = Arrays.stream(elements)
  def concat(a: DoubleStream, b: DoubleStream): DoubleStream = over(Pipe.concat(a.pipe, b.pipe))
  def generate(next: DoubleSupplier): DoubleStream = over(Pipe.generate(next.getAsDouble()))
  def iterate(first: Double, next: DoubleUnaryOperator): DoubleStream = over(Pipe.iterate(first)(next.applyAsDouble(_)))

  def iterate(first: Double, wanted: DoublePredicate, next: DoubleUnaryOperator): DoubleStream =
    iterate(first, next).takeWhile(wanted)

  private[java] def over(stages: Pipe[Double]): DoubleStream =
    new DoubleStream { private[stream] def pipe: Pipe[Double] = stages }
}
