package java.util.stream

import java.util.{Arrays, Collections, Comparator, Iterator, List, Objects, Optional, Spliterator, Spliterators}
import java.util.function._

private[java] trait Piped[T] {
  private[stream] def pipe: Pipe[T]
}

trait BaseStream[T, S <: BaseStream[T, S]] extends AutoCloseable {
  private[stream] def pipe: Pipe[_]

  def iterator(): Iterator[T]
  def sequential(): S
  def parallel(): S

  def spliterator(): Spliterator[T] = Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED)
  def isParallel(): Boolean = pipe.shared.parallel
  def unordered(): S = this.asInstanceOf[S]
  def close(): Unit = pipe.shared.close()

  def onClose(closer: Runnable): S = {
    pipe.checkUnused()
    pipe.shared.closers.add(Objects.requireNonNull(closer))
    this.asInstanceOf[S]
  }
}

trait Stream[T] extends BaseStream[T, Stream[T]] with Piped[T] {
  import Stream.over

  def iterator(): Iterator[T] = pipe.iterator
  def sequential(): Stream[T] = { pipe.shared.parallel = false; this }
  def parallel(): Stream[T] = { pipe.shared.parallel = true; this }

  def filter(wanted: Predicate[T]): Stream[T] = over(pipe.filter(wanted.test(_)))
  def map[R](f: Function[T, R]): Stream[R] = over(pipe.map(f.apply(_)))
  def mapToInt(f: ToIntFunction[T]): IntStream = IntStream.over(pipe.map(f.applyAsInt(_)))
  def mapToLong(f: ToLongFunction[T]): LongStream = LongStream.over(pipe.map(f.applyAsLong(_)))
  def mapToDouble(f: ToDoubleFunction[T]): DoubleStream = DoubleStream.over(pipe.map(f.applyAsDouble(_)))
  def flatMap[R](f: Function[T, Stream[R]]): Stream[R] = over(pipe.flatMap[R](f.apply(_)))
  def flatMapToInt(f: Function[T, IntStream]): IntStream = IntStream.over(pipe.flatMap[Int](f.apply(_)))
  def flatMapToLong(f: Function[T, LongStream]): LongStream = LongStream.over(pipe.flatMap[Long](f.apply(_)))
  def flatMapToDouble(f: Function[T, DoubleStream]): DoubleStream = DoubleStream.over(pipe.flatMap[Double](f.apply(_)))
  def distinct(): Stream[T] = over(pipe.distinct)
  def sorted(): Stream[T] = over(pipe.sorted(null))
  def sorted(order: Comparator[T]): Stream[T] = over(pipe.sorted(Objects.requireNonNull(order)))
  def peek(action: Consumer[T]): Stream[T] = over(pipe.map { x => action.accept(x); x })
  def limit(count: Long): Stream[T] = over(pipe.limit(count))
  def skip(count: Long): Stream[T] = over(pipe.skip(count))
  def takeWhile(wanted: Predicate[T]): Stream[T] = over(pipe.takeWhile(wanted.test(_)))
  def dropWhile(unwanted: Predicate[T]): Stream[T] = over(pipe.dropWhile(unwanted.test(_)))

  def mapMulti[R](f: BiConsumer[T, Consumer[R]]): Stream[R] = over(pipe.flatMap[R] { x =>
    val results = Stream.builder[R]()
    f.accept(x, results)
    results.build()
  })

  def forEach(action: Consumer[T]): Unit = pipe.foreach(action.accept(_))
  def forEachOrdered(action: Consumer[T]): Unit = forEach(action)
  def toArray(): Array[AnyRef] = pipe.toList.toArray()
  def toArray(allocate: IntFunction[Array[AnyRef]]): Array[AnyRef] = pipe.toList.toArray(allocate)
  def toList(): List[T] = Collections.unmodifiableList(pipe.toList)
  def reduce(start: T, f: BinaryOperator[T]): T = pipe.fold(start)(f.apply(_, _))
  def reduce(f: BinaryOperator[T]): Optional[T] = pipe.reduce(f.apply(_, _))
  def reduce[U](start: U, f: BiFunction[U, T, U], merge: BinaryOperator[U]): U = pipe.fold(start)(f.apply(_, _))
  def min(order: Comparator[T]): Optional[T] = reduce(BinaryOperator.minBy(order))
  def max(order: Comparator[T]): Optional[T] = reduce(BinaryOperator.maxBy(order))
  def count(): Long = pipe.count
  def anyMatch(test: Predicate[T]): Boolean = pipe.exists(test.test(_))
  def allMatch(test: Predicate[T]): Boolean = !pipe.exists(!test.test(_))
  def noneMatch(test: Predicate[T]): Boolean = !anyMatch(test)
  def findFirst(): Optional[T] = pipe.first
  def findAny(): Optional[T] = findFirst()

  def collect[R](start: Supplier[R], add: BiConsumer[R, T], merge: BiConsumer[R, R]): R =
    pipe.into(start.get())(add.accept(_, _))

  def collect[A, R](collector: Collector[T, A, R]): R = (collector: AnyRef) match {
    case own: Gatherer[_, _] => own.asInstanceOf[Gatherer[T, R]].run(pipe)
    case _ =>
      val container = collect(collector.supplier(), collector.accumulator(), null)
      if (collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH)) container.asInstanceOf[R]
      else collector.finisher().apply(container)
  }
}

object Stream {
  trait Builder[T] extends Consumer[T] {
    def add(x: T): Builder[T] = { accept(x); this }
    def build(): Stream[T]
  }

  def builder[T](): Builder[T] = new Builder[T] {
    private[this] val elements = new Gathering[T]
    def accept(x: T): Unit = elements.add(x)
    def build(): Stream[T] = over(elements.finish())
  }

  def empty[T](): Stream[T] = Collections.emptyList[T]().stream()
  def of[T](x: T): Stream[T] = over(Pipe.tabulate(1)(_ => x))
  def of[T <: AnyRef](elements: Array[T]): Stream[T] = Arrays.stream(elements)
  def ofNullable[T](x: T): Stream[T] = if (Objects.isNull(x)) empty[T]() else of[T](x)
  def concat[T](a: Stream[T], b: Stream[T]): Stream[T] = over(Pipe.concat(a.pipe, b.pipe))
  def generate[T](next: Supplier[T]): Stream[T] = over(Pipe.generate(next.get()))
  def iterate[T](first: T, next: UnaryOperator[T]): Stream[T] = over(Pipe.iterate(first)(next.apply(_)))
  def iterate[T](first: T, wanted: Predicate[T], next: UnaryOperator[T]): Stream[T] = iterate(first, next).takeWhile(wanted)

  private[java] def over[T](stages: Pipe[T]): Stream[T] = new Stream[T] { private[stream] def pipe: Pipe[T] = stages }
}

final class StreamSupport private ()

object StreamSupport {
  def stream[T](source: Spliterator[T], parallel: Boolean): Stream[T] = {
    val stream = Stream.over(new Pipe[T](Cursor.of(source)))
    if (parallel) stream.parallel() else stream
  }
}
