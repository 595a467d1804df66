package java.util.stream

import java.lang.Math
import java.util.{Arrays, LongSummaryStatistics, OptionalLong, OptionalDouble, PrimitiveIterator}
import java.util.function._

trait LongStream extends BaseStream[java.lang.Long, LongStream] with Piped[Long] {
  import LongStream.over

  def iterator(): PrimitiveIterator.OfLong = new PrimitiveIterator.OfLong {
    private[this] val elements = pipe.iterator
    def hasNext(): Boolean = elements.hasNext()
    def nextLong(): Long = elements.next()
  }

  def sequential(): LongStream = { pipe.shared.parallel = false; this }
  def parallel(): LongStream = { pipe.shared.parallel = true; this }

  def filter(wanted: LongPredicate): LongStream = over(pipe.filter(wanted.test(_)))
  def map(f: LongUnaryOperator): LongStream = over(pipe.map(f.applyAsLong(_)))
  def mapToObj[U](f: LongFunction[U]): Stream[U] = Stream.over(pipe.map(f.apply(_)))
  def mapToInt(f: LongToIntFunction): IntStream = IntStream.over(pipe.map(f.applyAsInt(_)))
  def mapToDouble(f: LongToDoubleFunction): DoubleStream = DoubleStream.over(pipe.map(f.applyAsDouble(_)))
  def asDoubleStream(): DoubleStream = DoubleStream.over(pipe.map(_.toDouble))
  def boxed(): Stream[Long] = Stream.over(pipe.map(x => x))
  def flatMap(f: LongFunction[LongStream]): LongStream = over(pipe.flatMap[Long](f.apply(_)))
  def distinct(): LongStream = over(pipe.distinct)
  def sorted(): LongStream = over(pipe.sorted(null))
  def peek(action: LongConsumer): LongStream = over(pipe.map { x => action.accept(x); x })
  def limit(count: Long): LongStream = over(pipe.limit(count))
  def skip(count: Long): LongStream = over(pipe.skip(count))
  def takeWhile(wanted: LongPredicate): LongStream = over(pipe.takeWhile(wanted.test(_)))
  def dropWhile(unwanted: LongPredicate): LongStream = over(pipe.dropWhile(unwanted.test(_)))

  def forEach(action: LongConsumer): Unit = pipe.foreach(action.accept(_))
  def forEachOrdered(action: LongConsumer): Unit = forEach(action)
  def reduce(start: Long, f: LongBinaryOperator): Long = pipe.fold(start)(f.applyAsLong(_, _))
  def reduce(f: LongBinaryOperator): OptionalLong = new OptionalLong(pipe.reduce(f.applyAsLong(_, _)))
  def sum(): Long = pipe.fold(0L)(_ + _)
  def min(): OptionalLong = new OptionalLong(pipe.reduce(Math.min(_, _)))
  def max(): OptionalLong = new OptionalLong(pipe.reduce(Math.max(_, _)))
  def count(): Long = pipe.count
  def anyMatch(test: LongPredicate): Boolean = pipe.exists(test.test(_))
  def allMatch(test: LongPredicate): Boolean = !pipe.exists(!test.test(_))
  def noneMatch(test: LongPredicate): Boolean = !anyMatch(test)
  def findFirst(): OptionalLong = new OptionalLong(pipe.first)
  def findAny(): OptionalLong = findFirst()

  def collect[R](start: Supplier[R], add: ObjLongConsumer[R], merge: BiConsumer[R, R]): R =
    pipe.into(start.get())(add.accept(_, _))

  def summaryStatistics(): LongSummaryStatistics = pipe.into(new LongSummaryStatistics)(_.accept(_))

  def average(): OptionalDouble = {
    val summary = summaryStatistics()
    if (summary.getCount() == 0) OptionalDouble.empty() else OptionalDouble.of(summary.getAverage())
  }

  def toArray(): Array[Long] = {
    val elements = pipe.toList
    val array = new Array[Long](elements.size())
    Arrays.forRange(0, array.length)(i => array(i) = elements.get(i))
    array
  }
}

object LongStream {
  trait Builder extends LongConsumer {
    def add(x: Long): Builder = { accept(x); this }
    def build(): LongStream
  }

  def builder(): Builder = new Builder {
    private[this] val elements = new Gathering[Long]
    def accept(x: Long): Unit = elements.add(x)
    def build(): LongStream = over(elements.finish())
  }

  def empty(): LongStream = of(new Array[Long](0))
  def of(x: Long): LongStream = over(Pipe.tabulate(1)(_ => x))
  def of(elements: Array[Long]): LongStream = Arrays.stream(elements)
  def concat(a: LongStream, b: LongStream): LongStream = over(Pipe.concat(a.pipe, b.pipe))
  def generate(next: LongSupplier): LongStream = over(Pipe.generate(next.getAsLong()))
  def iterate(first: Long, next: LongUnaryOperator): LongStream = over(Pipe.iterate(first)(next.applyAsLong(_)))

  def iterate(first: Long, wanted: LongPredicate, next: LongUnaryOperator): LongStream =
    iterate(first, next).takeWhile(wanted)

  def range(from: Long, until: Long): LongStream = if (from >= until) empty() else rangeClosed(from, until - 1)

  def rangeClosed(from: Long, to: Long): LongStream =
    if (from > to) empty() else over(Pipe.tabulate(to - from + 1)(i => from + i))

  private[java] def over(stages: Pipe[Long]): LongStream =
    new LongStream { private[stream] def pipe: Pipe[Long] = stages }
}
