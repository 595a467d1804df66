package scala.collection

import java.{util => ju}

/** What the wrappers that present Scala collections to Java share. */
private[collection] object JavaSide {
  /** Java looks up keys of any type. One that the collection cannot take is simply absent. */
  def keyed[T](absent: T)(lookUp: => T): T = try lookUp catch { case _: ClassCastException => absent }

  def valueOrNull[B](lookUp: => Option[B]): B = keyed[Option[B]](None)(lookUp).getOrElse(null.asInstanceOf[B])
}

private[collection] class SeqAsList[A](seq: Seq[A]) extends ju.AbstractList[A] {
  def size(): Int = seq.length
  def get(i: Int): A = seq(i)
}

private[collection] class MutableSeqAsList[A](seq: mutable.Seq[A]) extends SeqAsList[A](seq) {
  override def set(i: Int, elem: A): A = {
    val previous = seq(i)
    seq(i) = elem
    previous
  }
}

/** Goes through a copy of the elements, so that removing one cannot upset it. */
private[collection] final class RemovingIterator[A](elems: Iterable[A], discard: A => Any) extends ju.Iterator[A] {
  private[this] val rest = elems.toList.iterator
  private[this] var current: Option[A] = None

  def hasNext(): Boolean = rest.hasNext

  def next(): A = {
    current = Some(rest.next())
    current.get
  }

  override def remove(): Unit = {
    discard(current.getOrElse(throw new IllegalStateException("remove must follow next")))
    current = None
  }
}

/** An entry whose `setValue` also changes the map. */
private[collection] final class WritingEntry[A, B](map: ju.Map[A, B], key: A, value: B)
    extends ju.AbstractMap.SimpleEntry[A, B](key, value) {
  override def setValue(replacement: B): B = {
    map.put(getKey(), replacement)
    super.setValue(replacement)
  }
}
