package scala.collection

import scala.annotation.later
import java.{lang => jl, util => ju}
import java.util.{concurrent => juc}

/** Adds `asJava` and `asScala` to collections: the conversions of `JavaConversions`, made explicit. */
object JavaConverters {
  class AsJava[C](op: => C) {
    def asJava: C = op
  }

  class AsScala[C](op: => C) {
    def asScala: C = op
  }

  class AsJavaCollection[A](i: Iterable[A]) {
    def asJavaCollection: ju.Collection[A] = JavaConversions.asJavaCollection(i)
  }

  class AsJavaEnumeration[A](i: Iterator[A]) {
    def asJavaEnumeration: ju.Enumeration[A] = JavaConversions.asJavaEnumeration(i)
  }

  class AsJavaDictionary[A, B](m: mutable.Map[A, B]) {
    def asJavaDictionary: ju.Dictionary[A, B] = JavaConversions.asJavaDictionary(m)
  }

  implicit def asJavaIteratorConverter[A](i: Iterator[A]): AsJava[ju.Iterator[A]] =
    new AsJava(JavaConversions.asJavaIterator(i))

  implicit def asJavaEnumerationConverter[A](i: Iterator[A]): AsJavaEnumeration[A] =
    new AsJavaEnumeration(i)

  implicit def asJavaIterableConverter[A](i: Iterable[A]): AsJava[jl.Iterable[A]] =
    new AsJava(JavaConversions.asJavaIterable(i))

  implicit def asJavaCollectionConverter[A](i: Iterable[A]): AsJavaCollection[A] =
    new AsJavaCollection(i)

  implicit def asJavaListConverter[A](b: mutable.Buffer[A]): AsJava[ju.List[A]] =
    new AsJava(JavaConversions.asJavaList(b))

  implicit def asJavaListConverter[A](b: mutable.Seq[A]): AsJava[ju.List[A]] =
    new AsJava(JavaConversions.asJavaList(b))

  implicit def asJavaListConverter[A](b: Seq[A]): AsJava[ju.List[A]] =
    new AsJava(JavaConversions.asJavaList(b))

  implicit def asJavaSetConverter[A](s: mutable.Set[A]): AsJava[ju.Set[A]] =
    new AsJava(JavaConversions.asJavaSet(s))

  implicit def asJavaSetConverter[A](s: Set[A]): AsJava[ju.Set[A]] =
    new AsJava(JavaConversions.asJavaSet(s))

  implicit def asJavaMapConverter[A, B](m: mutable.Map[A, B]): AsJava[ju.Map[A, B]] =
    new AsJava(JavaConversions.asJavaMap(m))

  implicit def asJavaDictionaryConverter[A, B](m: mutable.Map[A, B]): AsJavaDictionary[A, B] =
    new AsJavaDictionary(m)

  implicit def asJavaMapConverter[A, B](m: Map[A, B]): AsJava[ju.Map[A, B]] =
    new AsJava(JavaConversions.asJavaMap(m))

  implicit def asJavaConcurrentMapConverter[A, B](m: mutable.ConcurrentMap[A, B]): AsJava[juc.ConcurrentMap[A, B]] =
    new AsJava(JavaConversions.asJavaConcurrentMap(m))

  implicit def asScalaIteratorConverter[A](i: ju.Iterator[A]): AsScala[Iterator[A]] =
    new AsScala(JavaConversions.asScalaIterator(i))

  implicit def enumerationAsScalaIteratorConverter[A](i: ju.Enumeration[A]): AsScala[Iterator[A]] =
    new AsScala(JavaConversions.enumerationAsScalaIterator(i))

  implicit def asScalaIterableConverter[A](i: jl.Iterable[A]): AsScala[Iterable[A]] =
    new AsScala(JavaConversions.asScalaIterable(i))

  implicit def asScalaIterableConverter[A](i: ju.Collection[A]): AsScala[Iterable[A]] =
    new AsScala(JavaConversions.asScalaIterable(i))

  implicit def asScalaBufferConverter[A](l: ju.List[A]): AsScala[mutable.Buffer[A]] =
    new AsScala(JavaConversions.asScalaBuffer(l))

  implicit def asScalaSetConverter[A](s: ju.Set[A]): AsScala[mutable.Set[A]] =
    new AsScala(JavaConversions.asScalaSet(s))

  implicit def asScalaMapConverter[A, B](m: ju.Map[A, B]): AsScala[mutable.Map[A, B]] =
    new AsScala(JavaConversions.asScalaMap(m))

  implicit def asScalaConcurrentMapConverter[A, B](m: juc.ConcurrentMap[A, B]): AsScala[mutable.ConcurrentMap[A, B]] =
    new AsScala(JavaConversions.asScalaConcurrentMap(m))

  implicit def dictionaryAsScalaMapConverter[A, B](p: ju.Dictionary[A, B]): AsScala[mutable.Map[A, B]] =
    new AsScala(JavaConversions.dictionaryAsScalaMap(p))

  implicit def asScalaMapConverter(p: ju.Properties): AsScala[mutable.Map[String, String]] =
    new AsScala(JavaConversions.asScalaMap(p))

  @later def asScalaIterator[A](xs: ju.Iterator[A]): Iterator[A] = JavaConversions.asScalaIterator(xs)
  @later def iterableAsScalaIterable[A](xs: jl.Iterable[A]): Iterable[A] = JavaConversions.asScalaIterable(xs)
  @later def collectionAsScalaIterable[A](xs: ju.Collection[A]): Iterable[A] = JavaConversions.asScalaIterable(xs)
  @later def asScalaBuffer[A](xs: ju.List[A]): mutable.Buffer[A] = JavaConversions.asScalaBuffer(xs)
  @later def asScalaSet[A](xs: ju.Set[A]): mutable.Set[A] = JavaConversions.asScalaSet(xs)
  @later def mapAsScalaMap[K, V](xs: ju.Map[K, V]): mutable.Map[K, V] = JavaConversions.asScalaMap(xs)
  @later def seqAsJavaList[A](xs: Seq[A]): ju.List[A] = JavaConversions.asJavaList(xs)
  @later def bufferAsJavaList[A](xs: mutable.Buffer[A]): ju.List[A] = JavaConversions.asJavaList(xs)
  @later def setAsJavaSet[A](xs: Set[A]): ju.Set[A] = JavaConversions.asJavaSet(xs)
  @later def mapAsJavaMap[K, V](xs: Map[K, V]): ju.Map[K, V] = JavaConversions.asJavaMap(xs)
}
