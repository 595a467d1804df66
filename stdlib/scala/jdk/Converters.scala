package scala.jdk

import java.{lang => jl, time => jt, util => ju}
import java.util.{concurrent => juc, stream => jus}
import scala.annotation.later
import scala.collection.{Factory, JavaConversions, JavaConverters => Old, Map, Set, mutable}
import scala.collection.JavaConverters.{AsJava, AsJavaCollection, AsJavaEnumeration, AsScala}
import scala.concurrent.{ExecutionContext, Future, Promise}
import scala.concurrent.duration.{Duration, FiniteDuration}

/** `asJava` and `asScala` on collections: `JavaConverters` under its later name. */
@later object CollectionConverters {
  implicit def IteratorHasAsJava[A](it: Iterator[A]): AsJava[ju.Iterator[A]] = Old.asJavaIteratorConverter(it)
  implicit def IteratorHasAsJavaEnumeration[A](it: Iterator[A]): AsJavaEnumeration[A] = new AsJavaEnumeration(it)
  implicit def IterableHasAsJava[A](xs: Iterable[A]): AsJava[jl.Iterable[A]] = Old.asJavaIterableConverter(xs)
  implicit def IterableHasAsJavaCollection[A](xs: Iterable[A]): AsJavaCollection[A] = new AsJavaCollection(xs)
  implicit def SeqHasAsJava[A](xs: Seq[A]): AsJava[ju.List[A]] = Old.asJavaListConverter(xs)
  implicit def MutableSeqHasAsJava[A](xs: mutable.Seq[A]): AsJava[ju.List[A]] = Old.asJavaListConverter(xs)
  implicit def BufferHasAsJava[A](xs: mutable.Buffer[A]): AsJava[ju.List[A]] = Old.asJavaListConverter(xs)
  implicit def SetHasAsJava[A](set: Set[A]): AsJava[ju.Set[A]] = Old.asJavaSetConverter(set)
  implicit def MutableSetHasAsJava[A](set: mutable.Set[A]): AsJava[ju.Set[A]] = Old.asJavaSetConverter(set)
  implicit def MapHasAsJava[K, V](map: Map[K, V]): AsJava[ju.Map[K, V]] = Old.asJavaMapConverter(map)
  implicit def MutableMapHasAsJava[K, V](map: mutable.Map[K, V]): AsJava[ju.Map[K, V]] = Old.asJavaMapConverter(map)

  implicit def IteratorHasAsScala[A](it: ju.Iterator[A]): AsScala[Iterator[A]] = Old.asScalaIteratorConverter(it)
  implicit def IterableHasAsScala[A](xs: jl.Iterable[A]): AsScala[Iterable[A]] = Old.asScalaIterableConverter(xs)
  implicit def CollectionHasAsScala[A](xs: ju.Collection[A]): AsScala[Iterable[A]] = Old.asScalaIterableConverter(xs)
  implicit def ListHasAsScala[A](xs: ju.List[A]): AsScala[mutable.Buffer[A]] = Old.asScalaBufferConverter(xs)
  implicit def SetHasAsScala[A](set: ju.Set[A]): AsScala[mutable.Set[A]] = Old.asScalaSetConverter(set)
  implicit def MapHasAsScala[K, V](map: ju.Map[K, V]): AsScala[mutable.Map[K, V]] = Old.asScalaMapConverter(map)

  implicit def EnumerationHasAsScala[A](it: ju.Enumeration[A]): AsScala[Iterator[A]] =
    Old.enumerationAsScalaIteratorConverter(it)

  implicit def ConcurrentMapHasAsScala[K, V](map: juc.ConcurrentMap[K, V]): AsScala[mutable.ConcurrentMap[K, V]] =
    Old.asScalaConcurrentMapConverter(map)

  implicit def PropertiesHasAsScala(properties: ju.Properties): AsScala[mutable.Map[String, String]] =
    Old.asScalaMapConverter(properties)
}

@later final class ToJava[A](val toJava: A)
@later final class ToScala[A](val toScala: A)

@later object OptionConverters {
  implicit def RichOption[A](option: Option[A]): ToJava[ju.Optional[A]] =
    new ToJava(if (option.isEmpty) ju.Optional.empty[A] else ju.Optional.ofNullable[A](option.get))

  implicit def RichOptional[A](optional: ju.Optional[A]): ToScala[Option[A]] =
    new ToScala(if (optional.isPresent) Some(optional.get) else None)
}

@later object DurationConverters {
  implicit def ScalaDurationOps(duration: FiniteDuration): ToJava[jt.Duration] =
    new ToJava(jt.Duration.ofNanos(duration.toNanos))

  implicit def JavaDurationOps(duration: jt.Duration): ToScala[FiniteDuration] =
    new ToScala(if (duration.getNano == 0) Duration(duration.getSeconds, "s") else Duration(duration.toNanos, "ns"))
}

@later object StreamConverters {
  final class StreamToScala[A](elems: ju.Iterator[A]) {
    def toScala[C](factory: Factory[A, C]): C = factory.fromSpecific(JavaConversions.asScalaIterator(elems))
  }

  final class AsJavaStream[A](elems: TraversableOnce[A]) {
    def asJavaSeqStream: jus.Stream[A] = {
      val list = new ju.ArrayList[A]
      elems.foreach(list.add(_))
      list.stream()
    }
  }

  implicit def StreamHasToScala[A](stream: jus.Stream[A]): StreamToScala[A] = new StreamToScala(stream.iterator())
  implicit def IterableHasSeqStream[A](elems: TraversableOnce[A]): AsJavaStream[A] = new AsJavaStream(elems)

  // A boxed primitive is what generic code holds for the primitive itself.
  private def unboxed[A](stream: jus.Stream[_]): StreamToScala[A] = StreamHasToScala(stream.asInstanceOf[jus.Stream[A]])
  implicit def IntStreamHasToScala(stream: jus.IntStream): StreamToScala[Int] = unboxed[Int](stream.boxed())
  implicit def LongStreamHasToScala(stream: jus.LongStream): StreamToScala[Long] = unboxed[Long](stream.boxed())
  implicit def DoubleStreamHasToScala(stream: jus.DoubleStream): StreamToScala[Double] = unboxed[Double](stream.boxed())
}

@later object FutureConverters {
  implicit def FutureOps[A](future: Future[A]): AsJava[juc.CompletionStage[A]] = new AsJava({
    val stage = new juc.CompletableFuture[A]
    future.onComplete(_.fold(stage.completeExceptionally(_), stage.complete(_)))(ExecutionContext.parasitic)
    stage
  })

  implicit def CompletionStageOps[A](stage: juc.CompletionStage[A]): AsScala[Future[A]] = new AsScala({
    val promise = Promise[A]()
    stage.whenComplete(new ju.function.BiConsumer[A, Throwable] {
      def accept(value: A, thrown: Throwable): Unit =
        if (thrown eq null) promise.success(value) else promise.failure(thrown)
    })
    promise.future
  })
}
