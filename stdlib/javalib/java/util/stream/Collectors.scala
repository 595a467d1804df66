package java.util.stream

import java.lang.Constants
import java.util.{ArrayList, Arrays, Collection, Collections, Comparator, HashMap, HashSet, LinkedHashMap, List, Map}
import java.util.{DoubleSummaryStatistics, IntSummaryStatistics, LongSummaryStatistics}
import java.util.{Objects, Optional, Set, StringJoiner}
import java.util.concurrent.ConcurrentHashMap
import java.util.function._

trait Collector[T, A, R] {
  def supplier(): Supplier[A]
  def accumulator(): BiConsumer[A, T]
  def combiner(): BinaryOperator[A]
  def finisher(): Function[A, R]
  def characteristics(): Set[Collector.Characteristics]
}

object Collector {
  final class Characteristics private (label: String, position: Int) extends Enum[Characteristics](label, position)

  object Characteristics extends Constants[Characteristics](new Array[Characteristics](3)) {
    val CONCURRENT: Characteristics = define(new Characteristics("CONCURRENT", 0))
    val UNORDERED: Characteristics = define(new Characteristics("UNORDERED", 1))
    val IDENTITY_FINISH: Characteristics = define(new Characteristics("IDENTITY_FINISH", 2))
    def values(): Array[Characteristics] = all.clone()
    def valueOf(name: String): Characteristics = Enum.named(all, name)
  }

  def of[T, R](
      start: Supplier[R], add: BiConsumer[R, T], merge: BinaryOperator[R],
      traits: Array[Characteristics]): Collector[T, R, R] = of(start, add, merge, Function.identity[R](), traits)

  def of[T, A, R](
      start: Supplier[A], add: BiConsumer[A, T], merge: BinaryOperator[A], finish: Function[A, R],
      traits: Array[Characteristics]): Collector[T, A, R] = new Collector[T, A, R] {
    def supplier(): Supplier[A] = start
    def accumulator(): BiConsumer[A, T] = add
    def combiner(): BinaryOperator[A] = merge
    def finisher(): Function[A, R] = finish
    def characteristics(): Set[Characteristics] = Set.copyOf(Arrays.asList(traits))
  }
}

/** A collector whose containers hold the elements themselves, and which finishes by running a stream of them. So one
 *  short function defines it, and any two containers can be merged.
 */
private final class Gatherer[T, R](finish: Pipe[T] => R) extends Collector[T, ArrayList[T], R] {
  def run(elements: Pipe[T]): R = finish(elements)
  def supplier(): Supplier[ArrayList[T]] = new Supplier[ArrayList[T]] { def get(): ArrayList[T] = new ArrayList[T]() }
  def combiner(): BinaryOperator[ArrayList[T]] = BinaryOperator.of[ArrayList[T]] { (a, b) => a.addAll(b); a }
  def characteristics(): Set[Collector.Characteristics] = Collections.emptySet[Collector.Characteristics]()

  def accumulator(): BiConsumer[ArrayList[T], T] =
    new BiConsumer[ArrayList[T], T] { def accept(elements: ArrayList[T], x: T): Unit = elements.add(x) }

  def finisher(): Function[ArrayList[T], R] =
    new Function[ArrayList[T], R] { def apply(elements: ArrayList[T]): R = finish(Pipe.of(elements)) }
}

final class Collectors private ()

object Collectors {
  private type Of[T, R] = Collector[T, _, R]

  private def by[T, R](finish: Pipe[T] => R): Of[T, R] = new Gatherer[T, R](finish)
  private def run[T, R](collector: Of[T, R], elements: Pipe[T]): R = Stream.over(elements).collect(collector)
  private def supply[A](value: => A): Supplier[A] = new Supplier[A] { def get(): A = value }

  // Collections

  def toCollection[T, C <: Collection[T]](start: Supplier[C]): Of[T, C] = by[T, C](_.into(start.get())(_.add(_)))
  def toList[T](): Of[T, List[T]] = by[T, List[T]](_.toList)
  def toSet[T](): Of[T, Set[T]] = toCollection[T, Set[T]](supply(new HashSet[T]()))
  def toUnmodifiableList[T](): Of[T, List[T]] = by[T, List[T]](all => List.copyOf(all.toList))
  def toUnmodifiableSet[T](): Of[T, Set[T]] = by[T, Set[T]](all => Set.copyOf(all.toList))
  def joining(): Of[CharSequence, String] = joining("")
  def joining(separator: CharSequence): Of[CharSequence, String] = joining(separator, "", "")

  def joining(separator: CharSequence, prefix: CharSequence, suffix: CharSequence): Of[CharSequence, String] =
    by[CharSequence, String](_.into(new StringJoiner(separator, prefix, suffix))(_.add(_)).toString)

  // Adapters

  def mapping[T, U, R](f: Function[T, U], next: Of[U, R]): Of[T, R] = by[T, R](all => run(next, all.map(f.apply(_))))

  def flatMapping[T, U, R](f: Function[T, Stream[U]], next: Of[U, R]): Of[T, R] =
    by[T, R](all => run(next, all.flatMap[U](f.apply(_))))

  def filtering[T, R](wanted: Predicate[T], next: Of[T, R]): Of[T, R] =
    by[T, R](all => run(next, all.filter(wanted.test(_))))

  def collectingAndThen[T, R, S](first: Of[T, R], f: Function[R, S]): Of[T, S] =
    by[T, S](all => f.apply(run(first, all)))

  def teeing[T, A, B, R](a: Of[T, A], b: Of[T, B], f: BiFunction[A, B, R]): Of[T, R] = by[T, R] { all =>
    val elements = all.toList
    f.apply(run(a, Pipe.of(elements)), run(b, Pipe.of(elements)))
  }

  // Reductions

  def counting[T](): Of[T, Long] = by[T, Long](_.fold(0L)((n, _) => n + 1))
  def minBy[T](order: Comparator[T]): Of[T, Optional[T]] = reducing(BinaryOperator.minBy(order))
  def maxBy[T](order: Comparator[T]): Of[T, Optional[T]] = reducing(BinaryOperator.maxBy(order))
  def reducing[T](f: BinaryOperator[T]): Of[T, Optional[T]] = by[T, Optional[T]](_.reduce(f.apply(_, _)))
  def reducing[T](start: T, f: BinaryOperator[T]): Of[T, T] = by[T, T](_.fold(start)(f.apply(_, _)))
  def reducing[T, U](start: U, value: Function[T, U], f: BinaryOperator[U]): Of[T, U] = mapping(value, reducing(start, f))

  def summingInt[T](f: ToIntFunction[T]): Of[T, Int] = by[T, Int](Stream.over(_).mapToInt(f).sum())
  def summingLong[T](f: ToLongFunction[T]): Of[T, Long] = by[T, Long](Stream.over(_).mapToLong(f).sum())
  def summingDouble[T](f: ToDoubleFunction[T]): Of[T, Double] = by[T, Double](Stream.over(_).mapToDouble(f).sum())
  def averagingInt[T](f: ToIntFunction[T]): Of[T, Double] = by[T, Double](run(summarizingInt(f), _).getAverage())
  def averagingLong[T](f: ToLongFunction[T]): Of[T, Double] = by[T, Double](run(summarizingLong(f), _).getAverage())

  def averagingDouble[T](f: ToDoubleFunction[T]): Of[T, Double] =
    by[T, Double](run(summarizingDouble(f), _).getAverage())

  def summarizingInt[T](f: ToIntFunction[T]): Of[T, IntSummaryStatistics] =
    by[T, IntSummaryStatistics](Stream.over(_).mapToInt(f).summaryStatistics())

  def summarizingLong[T](f: ToLongFunction[T]): Of[T, LongSummaryStatistics] =
    by[T, LongSummaryStatistics](Stream.over(_).mapToLong(f).summaryStatistics())

  def summarizingDouble[T](f: ToDoubleFunction[T]): Of[T, DoubleSummaryStatistics] =
    by[T, DoubleSummaryStatistics](Stream.over(_).mapToDouble(f).summaryStatistics())

  // Maps

  def groupingBy[T, K](key: Function[T, K]): Of[T, Map[K, List[T]]] = groupingBy(key, toList[T]())

  def groupingBy[T, K, D](key: Function[T, K], next: Of[T, D]): Of[T, Map[K, D]] =
    groupingBy[T, K, D](key, supply(new HashMap[K, D]()), next)

  def groupingBy[T, K, D](key: Function[T, K], start: Supplier[Map[K, D]], next: Of[T, D]): Of[T, Map[K, D]] =
    by[T, Map[K, D]] { all =>
      val collector = next.asInstanceOf[Collector[T, D, D]]
      val open = new Function[K, D] { def apply(key: K): D = collector.supplier().get() }
      val add = collector.accumulator()
      val groups = all.into(start.get()) { (groups, x) =>
        val found = Objects.requireNonNull(key.apply(x), "element cannot be mapped to a null key")
        add.accept(groups.computeIfAbsent(found, open), x)
      }
      groups.replaceAll(new BiFunction[K, D, D] { def apply(key: K, group: D): D = collector.finisher().apply(group) })
      groups
    }

  def groupingByConcurrent[T, K](key: Function[T, K]): Of[T, Map[K, List[T]]] = groupingByConcurrent(key, toList[T]())

  def groupingByConcurrent[T, K, D](key: Function[T, K], next: Of[T, D]): Of[T, Map[K, D]] =
    groupingBy[T, K, D](key, supply(new ConcurrentHashMap[K, D]()), next)

  def partitioningBy[T](test: Predicate[T]): Of[T, Map[Boolean, List[T]]] = partitioningBy(test, toList[T]())

  def partitioningBy[T, D](test: Predicate[T], next: Of[T, D]): Of[T, Map[Boolean, D]] = by[T, Map[Boolean, D]] { all =>
    val passed, failed = new ArrayList[T]()
    all.foreach(x => (if (test.test(x)) passed else failed).add(x))
    val parts = new LinkedHashMap[Boolean, D]()
    parts.put(false, run(next, Pipe.of(failed)))
    parts.put(true, run(next, Pipe.of(passed)))
    Collections.unmodifiableMap(parts)
  }

  def toMap[T, K, V](key: Function[T, K], value: Function[T, V]): Of[T, Map[K, V]] =
    withUniqueKeys(key, value, new HashMap[K, V]())

  def toMap[T, K, V](key: Function[T, K], value: Function[T, V], merge: BinaryOperator[V]): Of[T, Map[K, V]] =
    toMap[T, K, V](key, value, merge, supply(new HashMap[K, V]()))

  def toMap[T, K, V](
      key: Function[T, K], value: Function[T, V], merge: BinaryOperator[V],
      start: Supplier[Map[K, V]]): Of[T, Map[K, V]] =
    by[T, Map[K, V]](_.into(start.get())((map, x) => map.merge(key.apply(x), value.apply(x), merge)))

  def toConcurrentMap[T, K, V](key: Function[T, K], value: Function[T, V]): Of[T, Map[K, V]] =
    withUniqueKeys(key, value, new ConcurrentHashMap[K, V]())

  def toConcurrentMap[T, K, V](key: Function[T, K], value: Function[T, V], merge: BinaryOperator[V]): Of[T, Map[K, V]] =
    toMap[T, K, V](key, value, merge, supply(new ConcurrentHashMap[K, V]()))

  def toUnmodifiableMap[T, K, V](key: Function[T, K], value: Function[T, V]): Of[T, Map[K, V]] =
    by[T, Map[K, V]](all => Map.copyOf(run(toMap(key, value), all)))

  def toUnmodifiableMap[T, K, V](key: Function[T, K], value: Function[T, V], merge: BinaryOperator[V]): Of[T, Map[K, V]] =
    by[T, Map[K, V]](all => Map.copyOf(run(toMap(key, value, merge), all)))

  private def withUniqueKeys[T, K, V](key: Function[T, K], value: Function[T, V], start: => Map[K, V]): Of[T, Map[K, V]] =
    by[T, Map[K, V]](_.into(start) { (map, x) =>
      val k = key.apply(x)
      val v = Objects.requireNonNull(value.apply(x))
      val old = map.putIfAbsent(k, v)
      if (Objects.nonNull(old))
        throw new IllegalStateException("Duplicate key " + k + " (attempted merging values " + old + " and " + v + ")")
    })
}
