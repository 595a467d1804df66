package scala.jdk.javaapi

import java.{lang => jl, util => ju}
import scala.annotation.later
import scala.collection.{JavaConversions => Wrap, Map, Set, mutable}

@later object CollectionConverters {
  def asJava[A](xs: Iterator[A]): ju.Iterator[A] = Wrap.asJavaIterator(xs)
  def asJava[A](xs: Iterable[A]): jl.Iterable[A] = Wrap.asJavaIterable(xs)
  def asJava[A](xs: mutable.Buffer[A]): ju.List[A] = Wrap.asJavaList(xs)
  def asJava[A](xs: mutable.Seq[A]): ju.List[A] = Wrap.asJavaList(xs)
  def asJava[A](xs: Seq[A]): ju.List[A] = Wrap.asJavaList(xs)
  def asJava[A](xs: mutable.Set[A]): ju.Set[A] = Wrap.asJavaSet(xs)
  def asJava[A](xs: Set[A]): ju.Set[A] = Wrap.asJavaSet(xs)
  def asJava[K, V](xs: mutable.Map[K, V]): ju.Map[K, V] = Wrap.asJavaMap(xs)
  def asJava[K, V](xs: Map[K, V]): ju.Map[K, V] = Wrap.asJavaMap(xs)
  def asJavaCollection[A](xs: Iterable[A]): ju.Collection[A] = Wrap.asJavaCollection(xs)

  def asScala[A](xs: ju.Iterator[A]): Iterator[A] = Wrap.asScalaIterator(xs)
  def asScala[A](xs: ju.Enumeration[A]): Iterator[A] = Wrap.enumerationAsScalaIterator(xs)
  def asScala[A](xs: jl.Iterable[A]): Iterable[A] = Wrap.asScalaIterable(xs)
  def asScala[A](xs: ju.List[A]): mutable.Buffer[A] = Wrap.asScalaBuffer(xs)
  def asScala[A](xs: ju.Set[A]): mutable.Set[A] = Wrap.asScalaSet(xs)
  def asScala[K, V](xs: ju.Map[K, V]): mutable.Map[K, V] = Wrap.asScalaMap(xs)
}
