package scala.collection
package immutable

import scala.annotation.later
import generic.{CanBuildFrom, ImmutableMapFactory}

/** A map that iterates in the order in which its keys were first added. */
@later trait SeqMap[A, +B] extends Map[A, B] with MapLike[A, B, SeqMap[A, B]] {
  override def empty: SeqMap[A, B] = VectorMap.empty[A, B]
  def +[B1 >: B](kv: (A, B1)): SeqMap[A, B1]
  override def updated[B1 >: B](key: A, value: B1): SeqMap[A, B1] = this + ((key, value))
}

@later object SeqMap extends ImmutableMapFactory[SeqMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), SeqMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: SeqMap[A, B] = VectorMap.empty[A, B]
}

/** Keeps its bindings in a vector, and the position of each key in a hash trie. A removal leaves a null in the
  * vector, which is rebuilt once half of it is such gaps. No binding comes before position `start`.
  */
@later @serializable
final class VectorMap[A, +B] private (slots: Vector[(A, B)], positions: Map[A, Int], start: Int)
    extends SeqMap[A, B] with MapLike[A, B, VectorMap[A, B]] {
  override def empty: VectorMap[A, B] = VectorMap.empty[A, B]
  override def size: Int = positions.size
  def get(key: A): Option[B] = positions.get(key).map(at => slots(at)._2)
  def iterator: Iterator[(A, B)] = slots.drop(start).iterator.filter(_ ne null)
  override def keys: Vector[A] = (Vector.newBuilder[A] ++= keysIterator).result()

  def +[B1 >: B](kv: (A, B1)): VectorMap[A, B1] = positions.get(kv._1) match {
    case Some(at) => new VectorMap[A, B1](slots.updated(at, kv), positions, start)
    case None => new VectorMap[A, B1](slots :+ kv, positions.updated(kv._1, slots.length), start)
  }

  override def updated[B1 >: B](key: A, value: B1): VectorMap[A, B1] = this + ((key, value))
  override def ++[B1 >: B](xs: TraversableOnce[(A, B1)]): VectorMap[A, B1] = xs.foldLeft[VectorMap[A, B1]](this)(_ + _)

  def -(key: A): VectorMap[A, B] = positions.get(key) match {
    case None => this
    case Some(_) if 2 * size < slots.length => empty ++ iterator.filter(_._1 != key)
    case Some(at) => new VectorMap[A, B](slots.updated(at, null), positions - key, if (at == start) at + 1 else start)
  }

  override def stringPrefix: String = "VectorMap"
}

@later object VectorMap extends ImmutableMapFactory[VectorMap] {
  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), VectorMap[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: VectorMap[A, B] = new VectorMap[A, B](Vector.empty, Map.empty, 0)
}
