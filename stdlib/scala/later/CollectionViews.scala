package scala.later

import scala.annotation.later
import scala.collection.{BitSet, BitSetLike, IterableView, MapLike, MapView, SeqLike, SetLike, SortedMap}
import scala.collection.{LazyZip2, LazyZip3}
import scala.collection.{SortedMapLike, SortedSet, SortedSetLike, TraversableLike, WholeView, immutable, mutable}
import scala.collection.generic.{BitSetFactory, FilterMonadic, GenericCompanion, Growable, MapFactory, Shrinkable}
import scala.collection.generic.{CanBuildFrom, GenericTraversableTemplate, SortedMapFactory, SortedSetFactory}

/** The views for whole families of collections. They yield to those of `CollectionViews` (SLS 6.26.3). */
@later trait GeneralCollectionViews extends KindViews {
  implicit def laterOnce[A](xs: TraversableOnce[A]): OnceOps[A] = new OnceOps(xs)
  implicit def laterGuard[A, Repr](guarded: FilterMonadic[A, Repr]): GuardOps[A, Repr] = new GuardOps(guarded)

  implicit def laterTraversable[A, Repr](xs: TraversableLike[A, Repr]): TraversableOps[A, Repr] =
    new TraversableOps(xs)

  implicit def laterGrowable[A, C](target: C with Growable[A]): GrowableOps[A, C] = new GrowableOps[A, C](target)

  implicit def laterShrinkable[A, C](target: C with Shrinkable[A]): ShrinkableOps[A, C] =
    new ShrinkableOps[A, C](target)

  implicit def laterGeneric[A, CC[X] <: Traversable[X]](xs: GenericTraversableTemplate[A, CC]): GenericOps[A, CC] =
    new GenericOps[A, CC](xs)

  implicit def laterShapedGuard[A, CC[X] <: Seq[X]](guarded: FilterMonadic[A, CC[A]]): ShapedGuardOps[A, CC] =
    new ShapedGuardOps[A, CC](guarded)

  implicit def laterArray[A](xs: Array[A]): SeqOps[A, Array[A]] = new SeqOps(genericArrayOps(xs))
}

@later trait CollectionViews extends GeneralCollectionViews {
  implicit def laterIterator[A](it: Iterator[A]): IteratorOps[A] = new IteratorOps(it)
  implicit def laterBuffered[A](it: BufferedIterator[A]): BufferedIteratorOps[A] = new BufferedIteratorOps(it)
  implicit def laterSeq[A, Repr](xs: SeqLike[A, Repr]): SeqOps[A, Repr] = new SeqOps(xs)

  implicit def laterShapedSeq[A, CC[X] <: Seq[X]](xs: SeqLike[A, CC[A]]): ShapedSeqOps[A, CC] =
    new ShapedSeqOps[A, CC](xs)

  implicit def laterString(text: String): StringOps = new StringOps(text)
  implicit def laterChars(chars: Seq[Char]): CharSeqOps = new CharSeqOps(chars)
  implicit def laterBuilder(text: StringBuilder): StringBuilderOps = new StringBuilderOps(text)
  implicit def laterStream[A](xs: Stream[A]): StreamOps[A] = new StreamOps(xs)
  implicit def laterRange(range: Range): RangeOps = new RangeOps(range)
  implicit def laterOption[A](option: Option[A]): OptionOps[A] = new OptionOps(option)

  // A `for` expression gives these a function of one tuple.
  implicit def laterZipped2[A, B](zipped: LazyZip2[A, B, _]): Iterable[(A, B)] = LazyZip2.lazyZip2ToIterable(zipped)

  implicit def laterZipped3[A, B, C](zipped: LazyZip3[A, B, C, _]): Iterable[(A, B, C)] =
    LazyZip3.lazyZip3ToIterable(zipped)

  implicit def laterZippedPair[A, B](zipped: Tuple2[Any, Any]#Zipped[Any, A, Any, B]): Iterable[(A, B)] = {
    val pairs = new mutable.ListBuffer[(A, B)]
    zipped.foreach((a, b) => pairs += ((a, b)))
    pairs.toList
  }

  implicit def laterZippedTriple[A, B, C](
      zipped: Tuple3[Any, Any, Any]#Zipped[Any, A, Any, B, Any, C]): Iterable[(A, B, C)] = {
    val triples = new mutable.ListBuffer[(A, B, C)]
    zipped.foreach((a, b, c) => triples += ((a, b, c)))
    triples.toList
  }

  // The commonest arrays have views of their own, which need no test of the element type.
  implicit def laterRefArray[A <: AnyRef](xs: Array[A]): SeqOps[A, Array[A]] = new SeqOps(refArrayOps(xs))
  implicit def laterIntArray(xs: Array[Int]): SeqOps[Int, Array[Int]] = new SeqOps(intArrayOps(xs))
  implicit def laterLongArray(xs: Array[Long]): SeqOps[Long, Array[Long]] = new SeqOps(longArrayOps(xs))
  implicit def laterDoubleArray(xs: Array[Double]): SeqOps[Double, Array[Double]] = new SeqOps(doubleArrayOps(xs))
  implicit def laterCharArray(xs: Array[Char]): SeqOps[Char, Array[Char]] = new SeqOps(charArrayOps(xs))

  implicit def laterArrayShape[A](xs: Array[A]): ArrayShapeOps[A] = new ArrayShapeOps(xs)
  implicit def laterArrayInPlace[A](xs: Array[A]): MutableSeqOps[A, Array[A]] = new MutableSeqOps(genericArrayOps(xs))

  implicit def laterMutableSeq[A, Repr](xs: mutable.IndexedSeqLike[A, Repr]): MutableSeqOps[A, Repr] =
    new MutableSeqOps(xs)

  implicit def laterBuffer[A, B <: mutable.Buffer[A] with mutable.BufferLike[A, B]](
      buffer: mutable.BufferLike[A, B]): BufferOps[A, B] = new BufferOps[A, B](buffer)

  implicit def laterListBuffer[A](buffer: mutable.ListBuffer[A]): ListBufferOps[A] = new ListBufferOps(buffer)
  implicit def laterQueue[A](queue: mutable.Queue[A]): QueueOps[A] = new QueueOps(queue)
  implicit def laterArrayDeque[A](deque: mutable.ArrayDeque[A]): ArrayDequeOps[A] = new ArrayDequeOps(deque)
  implicit def laterArrayStack[A](stack: mutable.ArrayStack[A]): ArrayStackOps[A] = new ArrayStackOps(stack)
  implicit def laterStack[A](stack: mutable.Stack[A]): StackOps[A] = new StackOps(stack)
  implicit def laterPriorityQueue[A](queue: mutable.PriorityQueue[A]): PriorityQueueOps[A] = new PriorityQueueOps(queue)
  implicit def laterImmutableQueue[A](queue: immutable.Queue[A]): ImmutableQueueOps[A] = new ImmutableQueueOps(queue)

  implicit def laterMap[K, V](map: scala.collection.Map[K, V]): MapOps[K, V] = new MapOps(map)

  implicit def laterImmutableMap[K, V, M <: Map[K, V] with immutable.MapLike[K, V, M]](
      map: immutable.MapLike[K, V, M]): ImmutableMapOps[K, V, M] = new ImmutableMapOps[K, V, M](map)

  implicit def laterMutableMap[K, V, M <: mutable.Map[K, V] with mutable.MapLike[K, V, M]](
      map: mutable.MapLike[K, V, M]): MutableMapOps[K, V, M] = new MutableMapOps[K, V, M](map)

  implicit def laterHashMap[K, V](map: immutable.HashMap[K, V]): HashMapOps[K, V] = new HashMapOps(map)

  /** The `view` of a map is a view of its pairs; in later versions it has the look-ups of a map too. */
  implicit def laterMapView[K, V](view: IterableView[(K, V), scala.collection.Map[_, _]]): MapView[K, V] = view match {
    case whole: WholeView[_, _] => whole.source.asInstanceOf[MapView[K, V]]
    case _ => view.toMap
  }

  implicit def laterSet[A, S <: scala.collection.Set[A] with SetLike[A, S]](set: SetLike[A, S]): SetOps[A, S] =
    new SetOps[A, S](set)

  implicit def laterMutableSet[A, S <: mutable.Set[A] with mutable.SetLike[A, S]](
      set: mutable.SetLike[A, S]): MutableSetOps[A, S] = new MutableSetOps[A, S](set)

  implicit def laterBitSet[S <: BitSet with BitSetLike[S]](set: BitSetLike[S]): BitSetOps[S] = new BitSetOps[S](set)
  implicit def laterMutableBitSet(set: mutable.BitSet): MutableBitSetOps = new MutableBitSetOps(set)

  implicit def laterSortedSet[A, S <: SortedSet[A] with SortedSetLike[A, S]](
      set: SortedSetLike[A, S]): SortedSetOps[A, S] = new SortedSetOps[A, S](set)

  implicit def laterSortedMap[K, V, M <: SortedMap[K, V] with SortedMapLike[K, V, M]](
      map: SortedMapLike[K, V, M]): SortedMapOps[K, V, M] = new SortedMapOps[K, V, M](map)

  implicit def laterCompanion[CC[X] <: Traversable[X]](companion: GenericCompanion[CC]): CompanionOps[CC] =
    new CompanionOps[CC](companion)

  implicit def laterBuildFrom[From, A, C](bf: CanBuildFrom[From, A, C]): BuildFromOps[From, A, C] = new BuildFromOps(bf)
  implicit def laterIteratorCompanion(companion: Iterator.type): IteratorCompanionOps.type = IteratorCompanionOps

  implicit def laterMapCompanion[CC[K, V] <: scala.collection.Map[K, V] with MapLike[K, V, CC[K, V]]](
      companion: MapFactory[CC]): MapCompanionOps[CC] = new MapCompanionOps[CC](companion)

  implicit def laterSortedSetCompanion[CC[A] <: SortedSet[A] with SortedSetLike[A, CC[A]]](
      companion: SortedSetFactory[CC]): SortedSetCompanionOps[CC] = new SortedSetCompanionOps[CC](companion)

  implicit def laterSortedMapCompanion[CC[K, V] <: SortedMap[K, V] with SortedMapLike[K, V, CC[K, V]]](
      companion: SortedMapFactory[CC]): SortedMapCompanionOps[CC] = new SortedMapCompanionOps[CC](companion)

  implicit def laterBitSetCompanion[C <: BitSet with BitSetLike[C]](
      companion: BitSetFactory[C]): BitSetCompanionOps[C] = new BitSetCompanionOps[C](companion)
}
