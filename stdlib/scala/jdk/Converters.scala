package scala.jdk

import java.{lang => jl, time => jt, util => ju}
import java.util.{concurrent => juc}
import scala.annotation.later
import scala.collection.{JavaConverters => Old, Map, Set, mutable}
import scala.collection.JavaConverters.{AsJava, AsJavaCollection, AsJavaEnumeration, AsScala}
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
