package scala.collection

import java.{lang => jl, util => ju}
import java.util.{concurrent => juc}

/** Implicit conversions between the collections of Scala and Java. They wrap and do not copy, so a change shows on
  * both sides, and converting back gives the original.
  */
object JavaConversions {
  implicit def asJavaIterator[A](i: Iterator[A]): ju.Iterator[A] = i match {
    case wrapper: JIteratorWrapper[_] => wrapper.underlying.asInstanceOf[ju.Iterator[A]]
    case _ => new IteratorWrapper(i)
  }

  implicit def asJavaEnumeration[A](i: Iterator[A]): ju.Enumeration[A] = i match {
    case wrapper: JEnumerationWrapper[_] => wrapper.underlying.asInstanceOf[ju.Enumeration[A]]
    case _ => new IteratorWrapper(i)
  }

  implicit def asJavaIterable[A](i: Iterable[A]): jl.Iterable[A] = i match {
    case wrapper: JIterableWrapper[_] => wrapper.underlying.asInstanceOf[jl.Iterable[A]]
    case _ => new IterableWrapper(i)
  }

  implicit def asJavaCollection[A](i: Iterable[A]): ju.Collection[A] = i match {
    case wrapper: JCollectionWrapper[_] => wrapper.underlying.asInstanceOf[ju.Collection[A]]
    case _ => new IterableWrapper(i)
  }

  implicit def asJavaList[A](b: mutable.Buffer[A]): ju.List[A] = b match {
    case wrapper: JListWrapper[_] => wrapper.underlying.asInstanceOf[ju.List[A]]
    case _ => new MutableBufferWrapper(b)
  }

  implicit def asJavaList[A](b: mutable.Seq[A]): ju.List[A] = b match {
    case wrapper: JListWrapper[_] => wrapper.underlying.asInstanceOf[ju.List[A]]
    case _ => new MutableSeqWrapper(b)
  }

  implicit def asJavaList[A](b: Seq[A]): ju.List[A] = b match {
    case wrapper: JListWrapper[_] => wrapper.underlying.asInstanceOf[ju.List[A]]
    case _ => new SeqWrapper(b)
  }

  implicit def asJavaSet[A](s: mutable.Set[A]): ju.Set[A] = s match {
    case wrapper: JSetWrapper[_] => wrapper.underlying.asInstanceOf[ju.Set[A]]
    case _ => new MutableSetWrapper(s)
  }

  implicit def asJavaSet[A](s: Set[A]): ju.Set[A] = s match {
    case wrapper: JSetWrapper[_] => wrapper.underlying.asInstanceOf[ju.Set[A]]
    case _ => new SetWrapper(s)
  }

  implicit def asJavaMap[A, B](m: mutable.Map[A, B]): ju.Map[A, B] = m match {
    case wrapper: JMapWrapper[_, _] => wrapper.underlying.asInstanceOf[ju.Map[A, B]]
    case _ => new MutableMapWrapper(m)
  }

  implicit def asJavaDictionary[A, B](m: mutable.Map[A, B]): ju.Dictionary[A, B] = m match {
    case wrapper: JDictionaryWrapper[_, _] => wrapper.underlying.asInstanceOf[ju.Dictionary[A, B]]
    case _ => new DictionaryWrapper(m)
  }

  implicit def asJavaMap[A, B](m: Map[A, B]): ju.Map[A, B] = m match {
    case wrapper: JMapWrapper[_, _] => wrapper.underlying.asInstanceOf[ju.Map[A, B]]
    case _ => new MapWrapper(m)
  }

  implicit def asJavaConcurrentMap[A, B](m: mutable.ConcurrentMap[A, B]): juc.ConcurrentMap[A, B] = m match {
    case wrapper: JConcurrentMapWrapper[_, _] => wrapper.underlying.asInstanceOf[juc.ConcurrentMap[A, B]]
    case _ => new ConcurrentMapWrapper(m)
  }

  implicit def asScalaIterator[A](i: ju.Iterator[A]): Iterator[A] = i match {
    case wrapper: IteratorWrapper[_] => wrapper.underlying.asInstanceOf[Iterator[A]]
    case _ => new JIteratorWrapper(i)
  }

  implicit def enumerationAsScalaIterator[A](i: ju.Enumeration[A]): Iterator[A] = i match {
    case wrapper: IteratorWrapper[_] => wrapper.underlying.asInstanceOf[Iterator[A]]
    case _ => new JEnumerationWrapper(i)
  }

  implicit def asScalaIterable[A](i: jl.Iterable[A]): Iterable[A] = i match {
    case wrapper: IterableWrapper[_] => wrapper.underlying.asInstanceOf[Iterable[A]]
    case _ => new JIterableWrapper(i)
  }

  implicit def asScalaIterable[A](i: ju.Collection[A]): Iterable[A] = i match {
    case wrapper: IterableWrapper[_] => wrapper.underlying.asInstanceOf[Iterable[A]]
    case _ => new JCollectionWrapper(i)
  }

  implicit def asScalaBuffer[A](l: ju.List[A]): mutable.Buffer[A] = l match {
    case wrapper: MutableBufferWrapper[_] => wrapper.underlying.asInstanceOf[mutable.Buffer[A]]
    case _ => new JListWrapper(l)
  }

  implicit def asScalaSet[A](s: ju.Set[A]): mutable.Set[A] = s match {
    case wrapper: MutableSetWrapper[_] => wrapper.underlying.asInstanceOf[mutable.Set[A]]
    case _ => new JSetWrapper(s)
  }

  implicit def asScalaMap[A, B](m: ju.Map[A, B]): mutable.Map[A, B] = m match {
    case wrapper: MutableMapWrapper[_, _] => wrapper.underlying.asInstanceOf[mutable.Map[A, B]]
    case _ => new JMapWrapper(m)
  }

  implicit def asScalaConcurrentMap[A, B](m: juc.ConcurrentMap[A, B]): mutable.ConcurrentMap[A, B] = m match {
    case wrapper: ConcurrentMapWrapper[_, _] => wrapper.underlying.asInstanceOf[mutable.ConcurrentMap[A, B]]
    case _ => new JConcurrentMapWrapper(m)
  }

  implicit def dictionaryAsScalaMap[A, B](p: ju.Dictionary[A, B]): mutable.Map[A, B] = p match {
    case wrapper: DictionaryWrapper[_, _] => wrapper.underlying.asInstanceOf[mutable.Map[A, B]]
    case _ => new JDictionaryWrapper(p)
  }

  implicit def asScalaMap(p: ju.Properties): mutable.Map[String, String] = new JPropertiesWrapper(p)

  @deprecated("use asJavaIterator")
  def asIterator[A](i: Iterator[A]): ju.Iterator[A] = asJavaIterator(i)

  @deprecated("use asJavaEnumeration")
  def asEnumeration[A](i: Iterator[A]): ju.Enumeration[A] = asJavaEnumeration(i)

  @deprecated("use asJavaIterable")
  def asIterable[A](i: Iterable[A]): jl.Iterable[A] = asJavaIterable(i)

  @deprecated("use asJavaCollection")
  def asCollection[A](i: Iterable[A]): ju.Collection[A] = asJavaCollection(i)

  @deprecated("use asJavaList")
  def asList[A](b: mutable.Buffer[A]): ju.List[A] = asJavaList(b)

  @deprecated("use asJavaList")
  def asList[A](b: mutable.Seq[A]): ju.List[A] = asJavaList(b)

  @deprecated("use asJavaList")
  def asList[A](b: Seq[A]): ju.List[A] = asJavaList(b)

  @deprecated("use asJavaSet")
  def asSet[A](s: mutable.Set[A]): ju.Set[A] = asJavaSet(s)

  @deprecated("use asJavaSet")
  def asSet[A](s: Set[A]): ju.Set[A] = asJavaSet(s)

  @deprecated("use asJavaMap")
  def asMap[A, B](m: mutable.Map[A, B]): ju.Map[A, B] = asJavaMap(m)

  @deprecated("use asJavaDictionary")
  def asDictionary[A, B](m: mutable.Map[A, B]): ju.Dictionary[A, B] = asJavaDictionary(m)

  @deprecated("use asJavaMap")
  def asMap[A, B](m: Map[A, B]): ju.Map[A, B] = asJavaMap(m)

  @deprecated("use asJavaConcurrentMap")
  def asConcurrentMap[A, B](m: mutable.ConcurrentMap[A, B]): juc.ConcurrentMap[A, B] = asJavaConcurrentMap(m)

  @deprecated("use asScalaIterator")
  def asIterator[A](i: ju.Iterator[A]): Iterator[A] = asScalaIterator(i)

  @deprecated("use enumerationAsScalaIterator")
  def asIterator[A](i: ju.Enumeration[A]): Iterator[A] = enumerationAsScalaIterator(i)

  @deprecated("use asScalaIterable")
  def asIterable[A](i: jl.Iterable[A]): Iterable[A] = asScalaIterable(i)

  @deprecated("use asScalaIterable")
  def asIterable[A](i: ju.Collection[A]): Iterable[A] = asScalaIterable(i)

  @deprecated("use asScalaBuffer")
  def asBuffer[A](l: ju.List[A]): mutable.Buffer[A] = asScalaBuffer(l)

  @deprecated("use asScalaSet")
  def asSet[A](s: ju.Set[A]): mutable.Set[A] = asScalaSet(s)

  @deprecated("use asScalaMap")
  def asMap[A, B](m: ju.Map[A, B]): mutable.Map[A, B] = asScalaMap(m)

  @deprecated("use asScalaConcurrentMap")
  def asConcurrentMap[A, B](m: juc.ConcurrentMap[A, B]): mutable.ConcurrentMap[A, B] = asScalaConcurrentMap(m)

  @deprecated("use dictionaryAsScalaMap")
  def asMap[A, B](p: ju.Dictionary[A, B]): mutable.Map[A, B] = dictionaryAsScalaMap(p)

  @deprecated("use asScalaMap")
  def asMap(p: ju.Properties): mutable.Map[String, String] = asScalaMap(p)

  // Scala collections as Java sees them.

  case class IteratorWrapper[A](underlying: Iterator[A]) extends ju.Iterator[A] with ju.Enumeration[A] {
    def hasNext(): Boolean = underlying.hasNext
    def next(): A = underlying.next()
    def hasMoreElements(): Boolean = hasNext()
    def nextElement(): A = next()
    override def remove(): Unit = Fail.unsupported("remove")
  }

  class ToIteratorWrapper[A](underlying: Iterator[A]) {
    def asJava: IteratorWrapper[A] = new IteratorWrapper(underlying)
  }

  case class IterableWrapper[A](underlying: Iterable[A]) extends ju.AbstractCollection[A] {
    def iterator(): ju.Iterator[A] = new IteratorWrapper(underlying.iterator)
    def size(): Int = underlying.size
    override def isEmpty(): Boolean = underlying.isEmpty
  }

  case class SeqWrapper[A](underlying: Seq[A]) extends SeqAsList[A](underlying) {
    override def iterator(): ju.Iterator[A] = new IteratorWrapper(underlying.iterator)
  }

  case class MutableSeqWrapper[A](underlying: mutable.Seq[A]) extends MutableSeqAsList[A](underlying)

  case class MutableBufferWrapper[A](underlying: mutable.Buffer[A]) extends MutableSeqAsList[A](underlying) {
    override def add(i: Int, elem: A): Unit = underlying.insert(i, elem)
    override def remove(i: Int): A = underlying.remove(i)
  }

  class SetWrapper[A](set: Set[A]) extends ju.AbstractSet[A] {
    def size(): Int = set.size
    override def contains(elem: Any): Boolean = JavaSide.keyed(false)(set.contains(elem.asInstanceOf[A]))
    def iterator(): ju.Iterator[A] = new RemovingIterator[A](set, elem => remove(elem))
    override def remove(elem: Any): Boolean = Fail.unsupported("remove")
  }

  case class MutableSetWrapper[A](underlying: mutable.Set[A]) extends SetWrapper[A](underlying) {
    override def add(elem: A): Boolean = underlying.add(elem)
    override def remove(elem: Any): Boolean = JavaSide.keyed(false)(underlying.remove(elem.asInstanceOf[A]))
    override def clear(): Unit = underlying.clear()
  }

  class MapWrapper[A, B](map: Map[A, B]) extends ju.AbstractMap[A, B] { wrapper =>
    override def size(): Int = map.size
    override def containsKey(key: Any): Boolean = JavaSide.keyed(false)(map.contains(key.asInstanceOf[A]))
    override def get(key: Any): B = JavaSide.valueOrNull(map.get(key.asInstanceOf[A]))
    override def remove(key: Any): B = Fail.unsupported("remove")

    override def entrySet(): ju.Set[ju.Map.Entry[A, B]] = new ju.AbstractSet[ju.Map.Entry[A, B]] {
      def size(): Int = map.size

      def iterator(): ju.Iterator[ju.Map.Entry[A, B]] =
        new RemovingIterator[ju.Map.Entry[A, B]](map.toList.map(entry => new WritingEntry(wrapper, entry._1, entry._2)),
          entry => wrapper.remove(entry.getKey))
    }
  }

  case class MutableMapWrapper[A, B](underlying: mutable.Map[A, B]) extends MapWrapper[A, B](underlying) {
    override def put(key: A, value: B): B = underlying.put(key, value).getOrElse(null.asInstanceOf[B])
    override def remove(key: Any): B = JavaSide.valueOrNull(underlying.remove(key.asInstanceOf[A]))
    override def clear(): Unit = underlying.clear()
  }

  class ConcurrentMapWrapper[A, B](override val underlying: mutable.ConcurrentMap[A, B])
      extends MutableMapWrapper[A, B](underlying) with juc.ConcurrentMap[A, B] {
    override def putIfAbsent(k: A, v: B): B = underlying.putIfAbsent(k, v).getOrElse(null.asInstanceOf[B])

    override def remove(k: Any, v: Any): Boolean =
      JavaSide.keyed(false)(underlying.remove(k.asInstanceOf[A], v.asInstanceOf[B]))

    override def replace(k: A, v: B): B = underlying.replace(k, v).getOrElse(null.asInstanceOf[B])
    override def replace(k: A, oldval: B, newval: B): Boolean = underlying.replace(k, oldval, newval)
  }

  case class DictionaryWrapper[A, B](underlying: mutable.Map[A, B]) extends ju.Dictionary[A, B] {
    private def map: ju.Map[A, B] = new MutableMapWrapper(underlying)

    def size(): Int = underlying.size
    def isEmpty(): Boolean = underlying.isEmpty
    def keys(): ju.Enumeration[A] = new IteratorWrapper(underlying.keysIterator)
    def elements(): ju.Enumeration[B] = new IteratorWrapper(underlying.valuesIterator)
    def get(key: Any): B = map.get(key)
    def put(key: A, value: B): B = map.put(key, value)
    override def remove(key: Any): B = map.remove(key)
  }

  // Java collections as Scala sees them.

  case class JIteratorWrapper[A](underlying: ju.Iterator[A]) extends AbstractIterator[A] with Iterator[A] {
    def hasNext: Boolean = underlying.hasNext()
    def next(): A = underlying.next()
  }

  case class JEnumerationWrapper[A](underlying: ju.Enumeration[A]) extends AbstractIterator[A] with Iterator[A] {
    def hasNext: Boolean = underlying.hasMoreElements()
    def next(): A = underlying.nextElement()
  }

  case class JIterableWrapper[A](underlying: jl.Iterable[A]) extends Iterable[A] {
    def iterator: Iterator[A] = new JIteratorWrapper(underlying.iterator())
  }

  case class JCollectionWrapper[A](underlying: ju.Collection[A]) extends Iterable[A] {
    def iterator: Iterator[A] = new JIteratorWrapper(underlying.iterator())
    override def size: Int = underlying.size()
  }

  case class JListWrapper[A](underlying: ju.List[A]) extends mutable.Buffer[A] {
    def length: Int = underlying.size()
    override def iterator: Iterator[A] = new JIteratorWrapper(underlying.iterator())
    def apply(i: Int): A = underlying.get(i)
    def update(i: Int, elem: A): Unit = underlying.set(i, elem)
    def +=(elem: A): this.type = { underlying.add(elem); this }
    def +=:(elem: A): this.type = { underlying.add(0, elem); this }
    def insertAll(i: Int, elems: Traversable[A]): Unit = underlying.addAll(i, new IterableWrapper(elems.toList))
    def remove(i: Int): A = underlying.remove(i)
    def clear(): Unit = underlying.clear()
    def result: JListWrapper[A] = this
  }

  case class JSetWrapper[A](underlying: ju.Set[A]) extends mutable.Set[A] with mutable.SetLike[A, JSetWrapper[A]] {
    override def empty: JSetWrapper[A] = new JSetWrapper(new ju.HashSet[A])
    override def size: Int = underlying.size()
    def iterator: Iterator[A] = new JIteratorWrapper(underlying.iterator())
    def contains(elem: A): Boolean = underlying.contains(elem)
    override def add(elem: A): Boolean = underlying.add(elem)
    override def remove(elem: A): Boolean = underlying.remove(elem)
    def +=(elem: A): this.type = { add(elem); this }
    def -=(elem: A): this.type = { remove(elem); this }
    override def clear(): Unit = underlying.clear()
  }

  trait JMapWrapperLike[A, B, +Repr <: mutable.MapLike[A, B, Repr] with mutable.Map[A, B]]
      extends mutable.Map[A, B] with mutable.MapLike[A, B, Repr] {
    def underlying: ju.Map[A, B]

    /** Each wrapper supplies its own. Declared only to reconcile the types of the two that are inherited. */
    override def empty: Repr = Fail.unsupported(getClass.getName + " must define empty")

    override def size: Int = underlying.size()

    def get(k: A): Option[B] = {
      val value = underlying.get(k)
      if (value != null || underlying.containsKey(k)) Some(value) else None
    }

    def iterator: Iterator[(A, B)] =
      new JIteratorWrapper(underlying.entrySet().iterator()).map(entry => (entry.getKey, entry.getValue))

    def +=(kv: (A, B)): this.type = { underlying.put(kv._1, kv._2); this }
    def -=(key: A): this.type = { underlying.remove(key); this }
    override def put(k: A, v: B): Option[B] = Option(underlying.put(k, v))
    override def remove(k: A): Option[B] = Option(underlying.remove(k))
    override def clear(): Unit = underlying.clear()
  }

  case class JMapWrapper[A, B](underlying: ju.Map[A, B]) extends JMapWrapperLike[A, B, JMapWrapper[A, B]] {
    override def empty: JMapWrapper[A, B] = new JMapWrapper(new ju.HashMap[A, B])
  }

  case class JConcurrentMapWrapper[A, B](underlying: juc.ConcurrentMap[A, B])
      extends JMapWrapperLike[A, B, JConcurrentMapWrapper[A, B]] with mutable.ConcurrentMap[A, B] {
    override def empty: JConcurrentMapWrapper[A, B] = new JConcurrentMapWrapper(new juc.ConcurrentHashMap[A, B])
    override def get(k: A): Option[B] = Option(underlying.get(k))
    def putIfAbsent(k: A, v: B): Option[B] = Option(underlying.putIfAbsent(k, v))
    def remove(k: A, v: B): Boolean = underlying.remove(k, v)
    def replace(k: A, v: B): Option[B] = Option(underlying.replace(k, v))
    def replace(k: A, oldvalue: B, newvalue: B): Boolean = underlying.replace(k, oldvalue, newvalue)
  }

  case class JDictionaryWrapper[A, B](underlying: ju.Dictionary[A, B]) extends mutable.Map[A, B] {
    override def size: Int = underlying.size()
    def get(k: A): Option[B] = Option(underlying.get(k))
    def iterator: Iterator[(A, B)] = new JEnumerationWrapper(underlying.keys()).map(key => (key, underlying.get(key)))
    def +=(kv: (A, B)): this.type = { underlying.put(kv._1, kv._2); this }
    def -=(key: A): this.type = { underlying.remove(key); this }
  }

  case class JPropertiesWrapper(underlying: ju.Properties)
      extends mutable.Map[String, String] with mutable.MapLike[String, String, JPropertiesWrapper] {
    private def strings: mutable.Map[String, String] = new JMapWrapper(underlying.asInstanceOf[ju.Map[String, String]])

    override def empty: JPropertiesWrapper = new JPropertiesWrapper(new ju.Properties)
    override def size: Int = strings.size
    def get(k: String): Option[String] = strings.get(k)
    def iterator: Iterator[(String, String)] = strings.iterator
    def +=(kv: (String, String)): this.type = { strings += kv; this }
    def -=(key: String): this.type = { strings -= key; this }
    def getProperty(key: String): String = underlying.getProperty(key)
    def getProperty(key: String, defaultValue: String): String = underlying.getProperty(key, defaultValue)
    def setProperty(key: String, value: String): AnyRef = underlying.setProperty(key, value)
  }
}
