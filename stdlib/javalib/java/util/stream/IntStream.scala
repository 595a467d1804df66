package java.util.stream

import java.lang.Math
import java.util.{Arrays, IntSummaryStatistics, OptionalInt, OptionalDouble, PrimitiveIterator}
import java.util.function._

trait IntStream extends BaseStream[Integer, IntStream] with Piped[Int] {
  import IntStream.over

  def iterator(): PrimitiveIterator.OfInt = new PrimitiveIterator.OfInt {
    private[this] val elements = pipe.iterator
    def hasNext(): Boolean = elements.hasNext()
    def nextInt(): Int = elements.next()
  }

  def sequential(): IntStream = { pipe.shared.parallel = false; this }
  def parallel(): IntStream = { pipe.shared.parallel = true; this }

  def filter(wanted: IntPredicate): IntStream = over(pipe.filter(wanted.test(_)))
  def map(f: IntUnaryOperator): IntStream = over(pipe.map(f.applyAsInt(_)))
  def mapToObj[U](f: IntFunction[U]): Stream[U] = Stream.over(pipe.map(f.apply(_)))
  def mapToLong(f: IntToLongFunction): LongStream = LongStream.over(pipe.map(f.applyAsLong(_)))
  def mapToDouble(f: IntToDoubleFunction): DoubleStream = DoubleStream.over(pipe.map(f.applyAsDouble(_)))
  def asLongStream(): LongStream = LongStream.over(pipe.map(_.toLong))
  def asDoubleStream(): DoubleStream = DoubleStream.over(pipe.map(_.toDouble))
  def boxed(): Stream[Int] = Stream.over(pipe.map(x => x))
  def flatMap(f: IntFunction[IntStream]): IntStream = over(pipe.flatMap[Int](f.apply(_)))
  def distinct(): IntStream = over(pipe.distinct)
  def sorted(): IntStream = over(pipe.sorted(null))
  def peek(action: IntConsumer): IntStream = over(pipe.map { x => action.accept(x); x })
  def limit(count: Long): IntStream = over(pipe.limit(count))
  def skip(count: Long): IntStream = over(pipe.skip(count))
  def takeWhile(wanted: IntPredicate): IntStream = over(pipe.takeWhile(wanted.test(_)))
  def dropWhile(unwanted: IntPredicate): IntStream = over(pipe.dropWhile(unwanted.test(_)))

  def forEach(action: IntConsumer): Unit = pipe.foreach(action.accept(_))
  def forEachOrdered(action: IntConsumer): Unit = forEach(action)
  def reduce(start: Int, f: IntBinaryOperator): Int = pipe.fold(start)(f.applyAsInt(_, _))
  def reduce(f: IntBinaryOperator): OptionalInt = new OptionalInt(pipe.reduce(f.applyAsInt(_, _)))
  def sum(): Int = pipe.fold(0)(_ + _)
  def min(): OptionalInt = new OptionalInt(pipe.reduce(Math.min(_, _)))
  def max(): OptionalInt = new OptionalInt(pipe.reduce(Math.max(_, _)))
  def count(): Long = pipe.count
  def anyMatch(test: IntPredicate): Boolean = pipe.exists(test.test(_))
  def allMatch(test: IntPredicate): Boolean = !pipe.exists(!test.test(_))
  def noneMatch(test: IntPredicate): Boolean = !anyMatch(test)
  def findFirst(): OptionalInt = new OptionalInt(pipe.first)
  def findAny(): OptionalInt = findFirst()

  def collect[R](start: Supplier[R], add: ObjIntConsumer[R], merge: BiConsumer[R, R]): R =
    pipe.into(start.get())(add.accept(_, _))

  def summaryStatistics(): IntSummaryStatistics = pipe.into(new IntSummaryStatistics)(_.accept(_))

  def average(): OptionalDouble = {
    val summary = summaryStatistics()
    if (summary.getCount() == 0) OptionalDouble.empty() else OptionalDouble.of(summary.getAverage())
  }

  def toArray(): Array[Int] = {
    val elements = pipe.toList
    val array = new Array[Int](elements.size())
    Arrays.forRange(0, array.length)(i => array(i) = elements.get(i))
    array
  }
}

object IntStream {
  trait Builder extends IntConsumer {
    def add(x: Int): Builder = { accept(x); this }
    def build(): IntStream
  }

  def builder(): Builder = new Builder {
    private[this] val elements = new Gathering[Int]
    def accept(x: Int): Unit = elements.add(x)
    def build(): IntStream = over(elements.finish())
  }

  def empty(): IntStream = of(new Array[Int](0))
  def of(x: Int): IntStream = over(Pipe.tabulate(1)(_ => x))
  def of(elements: Array[Int]): IntStream = Arrays.stream(elements)
  def concat(a: IntStream, b: IntStream): IntStream = over(Pipe.concat(a.pipe, b.pipe))
  def generate(next: IntSupplier): IntStream = over(Pipe.generate(next.getAsInt()))
  def iterate(first: Int, next: IntUnaryOperator): IntStream = over(Pipe.iterate(first)(next.applyAsInt(_)))

  def iterate(first: Int, wanted: IntPredicate, next: IntUnaryOperator): IntStream =
    iterate(first, next).takeWhile(wanted)

  def range(from: Int, until: Int): IntStream = if (from >= until) empty() else rangeClosed(from, until - 1)

  def rangeClosed(from: Int, to: Int): IntStream =
    if (from > to) empty() else over(Pipe.tabulate(to.toLong - from + 1)(i => (from + i).toInt))

  private[java] def over(stages: Pipe[Int]): IntStream =
    new IntStream { private[stream] def pipe: Pipe[Int] = stages }
}
